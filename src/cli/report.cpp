#include "cli/report.hpp"

#include <alga/io/text.hpp>

#include <array>
#include <charconv>
#include <utility>

namespace alga::cli {

std::string counted(std::uint64_t count, const std::string& one, const std::string& many) {
    return std::to_string(count) + ' ' + (count == 1 ? one : many.empty() ? one + 's' : many);
}

std::string spell_real(double value) {
    std::array<char, 32> text{};
    return {text.data(), std::to_chars(text.data(), text.data() + text.size(), value).ptr};
}

Report::Report(const Request& request, Progress& progress)
    : json_(request.json), verbatim_(request.read.verbatim), progress_(progress) {
    progress.show({});
    if (json_) print({"{"});
}

void Report::print(std::initializer_list<std::string_view> pieces) {
    for (const std::string_view piece : pieces) unwritten_ += piece;
    if (unwritten_.size() >= std::size_t{1} << 18) write_text(std::exchange(unwritten_, {}), "-");
}

std::string Report::spell(const std::string& label) const {
    if (json_) return json_string(label);
    std::string cell = table_cell(label, '\t', verbatim_);
    has_marked_label_ =
        has_marked_label_ || (cell != label && cell != table_cell(label, '\t', true));
    return cell;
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
    print({name, ": ", value, "\n"});
}

void Report::json_field(std::string_view name, std::string_view value) {
    if (json_) print({std::exchange(has_members_, true) ? ", \"" : "\"", name, "\": ", value});
}

void Report::remark(std::string_view text) {
    if (!json_) print({"# ", text, "\n"});
}

std::string Report::entry(const std::string& vertex, const std::string& value) const {
    if (!json_) return vertex + '\t' + value;
    return "{\"vertex\": " + vertex + ", \"value\": " + (value.empty() ? "null" : value) + '}';
}

void Report::finish() {
    write_text(unwritten_ + (json_ ? "}\n" : ""), "-");
    if (has_marked_label_) {
        progress_.note(
            "put ' into labels that a spreadsheet could run as formulas; alga drops it when "
            "reading, "
            "and --verbatim or --json leaves it out");
    }
    if (!json_ || !has_huge_integer_) return;
    progress_.note(
        "the JSON holds integers above 2^53, which JavaScript and jq round; for labels, --labels "
        "text writes strings");
}

}  // namespace alga::cli
