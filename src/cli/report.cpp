#include "cli/report.hpp"

#include "io/bytes/quoting.hpp"

#include <utility>

namespace alga::cli {

Report::Report(bool json, Progress& progress) : json_(json), out_("-") {
    progress.show({});
    if (json_) out_ << "{";
}

std::string Report::spell(const std::string& label) const {
    return json_ ? detail::json_string(label) : detail::table_field(label, '\t');
}

std::string Report::spell(std::int64_t label) const { return std::to_string(label); }

void Report::field(std::string_view name, std::string_view value) {
    if (json_) return json_field(name, value);
    out_ << name << ": " << value << "\n";
}

void Report::json_field(std::string_view name, std::string_view value) {
    if (json_)
        out_ << (std::exchange(has_members_, true) ? ", \"" : "\"") << name << "\": " << value;
}

void Report::remark(std::string_view text) {
    if (!json_) out_ << "# " << text << "\n";
}

std::string Report::entry(const std::string& vertex, const std::string& value) const {
    if (!json_) return vertex + '\t' + value;
    return "{\"vertex\": " + vertex + ", \"value\": " + (value.empty() ? "null" : value) + '}';
}

void Report::finish() {
    if (json_) out_ << "}\n";
    out_.commit();
}

}  // namespace alga::cli
