#pragma once

#include <string_view>

// A spreadsheet runs a cell that starts with = + - or @ as a formula, unless an apostrophe marks it
// as text. Writers add the mark and readers drop it. So that this loses nothing, a label that
// already looks marked gets one more.

namespace alga::detail {

[[nodiscard]] inline bool starts_like_formula(std::string_view text) {
    return !text.empty() && std::string_view("=+-@\t\r").find(text[0]) != std::string_view::npos;
}

[[nodiscard]] inline bool has_text_mark(std::string_view text) {
    const std::size_t marks = text.find_first_not_of('\'');
    return marks != 0 && marks != std::string_view::npos && starts_like_formula(text.substr(marks));
}

}  // namespace alga::detail
