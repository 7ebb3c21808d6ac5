#include "io/bytes/numbers.hpp"

#include "io/bytes/utf8.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>

namespace alga::detail {
namespace {

std::string_view take_digits(std::string_view& text) {
    const auto count = std::find_if_not(text.begin(), text.end(), is_digit) - text.begin();
    const std::string_view digits = text.substr(0, count);
    text.remove_prefix(count);
    return digits;
}

bool take(std::string_view& text, char c) {
    if (!text.starts_with(c)) return false;
    text.remove_prefix(1);
    return true;
}

/// Returns whether the sign was a minus.
bool take_sign(std::string_view& text) { return !take(text, '+') && take(text, '-'); }

}  // namespace

std::optional<Decimal> parse_decimal(std::string_view text) {
    Decimal number;
    number.negative = take_sign(text);
    number.whole = take_digits(text);
    if (take(text, '.')) number.fraction = take_digits(text);
    if (number.whole.empty() && number.fraction.empty()) return std::nullopt;
    if (take(text, 'e') || take(text, 'E')) {
        number.negative_exponent = take_sign(text);
        number.exponent = take_digits(text);
        if (number.exponent.empty()) return std::nullopt;
    }
    if (!text.empty()) return std::nullopt;
    return number;
}

bool is_plain_integer(std::string_view text) {
    if (text == "0") return true;
    take(text, '-');
    return !text.starts_with('0') && !take_digits(text).empty() && text.empty();
}

bool is_number(std::string_view text) { return parse_decimal(text).has_value(); }

bool is_zero(std::string_view number) {
    return number.find_first_of("123456789") >= number.find_first_of("eE");
}

std::optional<std::string> as_plain_integer(std::string_view text) {
    const std::optional<Decimal> number = parse_decimal(text);
    if (!number) return std::nullopt;
    if (is_zero(text)) return "0";
    const auto exponent = number->exponent.empty() ? std::optional<std::uint8_t>(0)
                                                   : parse_integer<std::uint8_t>(number->exponent);
    if (!exponent) return std::nullopt;

    std::string digits = std::string(number->whole).append(number->fraction);
    std::int64_t shift = (number->negative_exponent ? -*exponent : *exponent) -
                         static_cast<std::int64_t>(number->fraction.size());
    for (; shift < 0 && digits.back() == '0'; ++shift) digits.pop_back();
    if (shift < 0) return std::nullopt;
    digits.append(shift, '0');
    return std::string(number->negative ? "-" : "").append(digits, digits.find_first_not_of('0'));
}

std::optional<double> parse_real(std::string_view text) {
    if (!is_number(text)) return std::nullopt;
    // Not every standard library has from_chars for doubles, and strtod reads the locale's point.
    const Decimal number = *parse_decimal(text);
    if (is_zero(text)) return number.negative ? -0.0 : 0.0;
    const auto exponent =
        number.exponent.empty() ? 0 : parse_integer<std::int32_t>(number.exponent);
    if (!exponent) return std::nullopt;
    const std::int64_t shift = (number.negative_exponent ? -*exponent : *exponent) -
                               static_cast<std::int64_t>(number.fraction.size());
    const std::string digits = std::string(number.whole).append(number.fraction);
    const double value = std::strtod((digits + 'e' + std::to_string(shift)).c_str(), nullptr);
    if (value == 0 || std::isinf(value)) return std::nullopt;
    return number.negative ? -value : value;
}

bool has_one_comma(std::string_view text) {
    const std::size_t comma = text.find(',');
    return comma != std::string_view::npos && is_number(std::string(text).replace(comma, 1, "."));
}

std::optional<MatrixEntry> parse_entry(std::string_view word) {
    if (word == "0") return MatrixEntry::zero;
    if (word == "1") return MatrixEntry::one;
    std::string text = lower_case(word);
    const std::string_view bare =
        std::string_view(text).substr(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
    if (bare == "inf" || bare == "infinity" || bare == "nan") return MatrixEntry::not_finite;
    std::replace(text.begin(), text.end(), 'd', 'e');
    if (!is_number(text)) return std::nullopt;
    return is_zero(text)                   ? MatrixEntry::zero
           : as_plain_integer(text) == "1" ? MatrixEntry::one
                                           : MatrixEntry::weight;
}

}  // namespace alga::detail
