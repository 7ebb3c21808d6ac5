#pragma once

#include <optional>
#include <string>
#include <string_view>

// How a text label is written so that it stays that label, and stays text.

namespace alga::detail {

/// As a field of any table.
[[nodiscard]] std::string quoted_field(std::string_view label);

/// As a field of a table that is split at `separator`, in quotes unless it is plainly a word.
[[nodiscard]] std::string table_field(std::string_view label, char separator);

/// As a quoted DOT string that Graphviz shows literally.
[[nodiscard]] std::string dot_string(std::string_view label);

/// As the value of an XML attribute, in quotes. Nothing if XML cannot hold it.
[[nodiscard]] std::optional<std::string> xml_string(std::string_view label);

/// As a JSON string. Bytes that are not UTF-8 become U+FFFD.
[[nodiscard]] std::string json_string(std::string_view label);

}  // namespace alga::detail
