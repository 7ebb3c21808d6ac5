#include "io/tables/text_mark.hpp"

#include "io/tables/row.hpp"

#include <optional>

namespace alga::detail {
namespace {

/// If a cell that starts at `at` would be a formula but for its apostrophes, how many it has.
std::optional<std::size_t> marks_before_formula(std::string_view label, std::size_t at) {
    const auto is_among = [&](std::size_t i, std::string_view characters) {
        return i < label.size() && characters.find(label[i]) != std::string_view::npos;
    };
    if (at != 0 && !is_among(at - 1, ",;\t\r\n")) return std::nullopt;
    const std::size_t after_marks = label.find_first_not_of('\'', at);
    const bool is_formula = at == 0 ? is_among(after_marks, "=+-@\t\r")
                                    : is_among(label.find_first_not_of('"', after_marks), "=+-@");
    return is_formula ? std::optional(after_marks - at) : std::nullopt;
}

}  // namespace

std::string with_text_marks(std::string_view label, char separator) {
    std::string marked;
    for (std::size_t at = 0; at < label.size(); ++at) {
        const std::optional<std::size_t> marks = marks_before_formula(label, at);
        const bool may_start_cell =
            separator != blanks_separator && (at == 0 || label[at - 1] != separator);
        if (marks && (*marks != 0 || may_start_cell)) marked += '\'';
        marked += label[at];
    }
    return marked;
}

std::string without_text_marks(std::string label) {
    if (label.find('\'') == std::string::npos) return label;
    std::string plain;
    for (std::size_t at = 0; at < label.size(); ++at) {
        if (marks_before_formula(label, at).value_or(0) == 0) plain += label[at];
    }
    return plain;
}

}  // namespace alga::detail
