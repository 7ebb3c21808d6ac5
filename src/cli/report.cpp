#include "cli/report.hpp"

#include "io/bytes/quoting.hpp"

#include <utility>

namespace alga::cli {

Report::Report(bool json, Progress& progress) : json_(json), progress_(progress), out_("-") {
    progress.show({});
    if (json_) out_ << "{";
}

std::string Report::spell(const std::string& label) const {
    return json_ ? detail::json_string(label) : detail::table_field(label, '\t');
}

std::string Report::spell(std::int64_t label) const { return integer(std::to_string(label)); }

std::string Report::integer(std::string digits) const {
    constexpr std::string_view limit = "9007199254740992";
    const std::string_view size = std::string_view(digits).substr(digits.starts_with('-') ? 1 : 0);
    has_huge_integer_ |=
        size.size() > limit.size() || (size.size() == limit.size() && size > limit);
    return digits;
}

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
    if (!json_ || !has_huge_integer_) return;
    progress_.note(
        "the JSON holds integers above 2^53, which JavaScript and jq round; for labels, --labels "
        "text writes strings");
}

}  // namespace alga::cli
