#include "io/bytes/numbers.hpp"

#include <algorithm>
#include <cstdint>

namespace alga::detail {
namespace {

struct Decimal {
    bool negative = false;
    std::string_view whole;
    std::string_view fraction;
    bool negative_exponent = false;
    std::string_view exponent;
};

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

}  // namespace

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
    take(text, '+');
    double value = 0;
    const auto result = std::from_chars(text.data(), text.data() + text.size(), value);
    if (result.ec != std::errc()) return std::nullopt;
    return value;
}

}  // namespace alga::detail
