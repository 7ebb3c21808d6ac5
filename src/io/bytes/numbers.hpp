#pragma once

#include <charconv>
#include <concepts>
#include <optional>
#include <string>
#include <string_view>

namespace alga::detail {

[[nodiscard]] inline bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// All of `text` as a decimal T, if it is one and fits.
template <std::integral T>
[[nodiscard]] std::optional<T> parse_integer(std::string_view text) {
    T value{};
    const char* const end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, value);
    if (error != std::errc() || stop != end) return std::nullopt;
    return value;
}

/// Whether `text` is an integer as a program prints one: 7 and -7, but not 007, +7 or -0.
[[nodiscard]] bool is_plain_integer(std::string_view text);

/// The parts of a number as it is written.
struct Decimal {
    bool negative = false;
    std::string_view whole;
    std::string_view fraction;
    bool negative_exponent = false;
    std::string_view exponent;
};
[[nodiscard]] std::optional<Decimal> parse_decimal(std::string_view text);

/// Whether `text` is a decimal number of any size, with an optional sign, point and exponent.
[[nodiscard]] bool is_number(std::string_view text);

/// Whether a text that `is_number` is exactly zero, which 1e-999 is not.
[[nodiscard]] bool is_zero(std::string_view number);

/// The plain spelling of a whole number: 7 for 007, +7, 7.0 and 0.7e1. Exact at any size.
[[nodiscard]] std::optional<std::string> as_plain_integer(std::string_view text);

/// A whole number in any spelling, if it fits T.
template <std::integral T>
[[nodiscard]] std::optional<T> parse_whole(std::string_view text) {
    return parse_integer<T>(as_plain_integer(text).value_or(""));
}

/// A text that `is_number` and lies in the range of double.
[[nodiscard]] std::optional<double> parse_real(std::string_view text);

/// Whether `text` would be a number with a point in place of its one comma.
[[nodiscard]] bool has_one_comma(std::string_view text);

enum class MatrixEntry { zero, one, weight, not_finite };

/// Also takes Fortran's exponents, such as 1.0D+00. Nothing if it is no number.
[[nodiscard]] std::optional<MatrixEntry> parse_entry(std::string_view word);

}  // namespace alga::detail
