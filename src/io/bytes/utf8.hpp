#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace alga::detail {

inline constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

/// The bytes in the first character of `text`, which is not empty; 0 if they are not UTF-8.
[[nodiscard]] std::size_t utf8_length(std::string_view text);

[[nodiscard]] bool is_ascii(std::string_view text);
[[nodiscard]] bool is_utf8(std::string_view text);

/// Whether it has a character of several bytes, as text in a code page hardly ever does.
[[nodiscard]] bool has_utf8_sequence(std::string_view text);

/// Empty if `code` is no character.
[[nodiscard]] std::string utf8_of(char32_t code);

/// With U+FFFD for each byte that is not UTF-8.
[[nodiscard]] std::string to_valid_utf8(std::string_view text);

/// Whether `text`, which is not empty, starts with a C0 or C1 control character.
[[nodiscard]] bool starts_with_control(std::string_view text);

/// Without spaces, tabs, no-break spaces, zero-width spaces and byte-order marks at its ends.
[[nodiscard]] std::string_view trim_front(std::string_view text);
[[nodiscard]] std::string_view trim(std::string_view text);

/// Changes ASCII letters only, whatever the locale.
[[nodiscard]] std::string lower_case(std::string_view text);

}  // namespace alga::detail
