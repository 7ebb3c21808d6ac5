#pragma once

#include <string>
#include <string_view>

// A spreadsheet runs a cell that starts with = + - or @ as a formula, unless an apostrophe marks it
// as text. It may split a table at another separator than was meant, so a cell can also start after
// a comma, a semicolon, a tab or a line end inside a label. Writers add the mark and readers drop
// it. So that this loses nothing, a place that already looks marked gets one more.

namespace alga::detail {

/// As a table that is split at `separator` holds it. Among blanks, only marks are marked again.
[[nodiscard]] std::string with_text_marks(std::string_view label, char separator);

[[nodiscard]] std::string without_text_marks(std::string label);

}  // namespace alga::detail
