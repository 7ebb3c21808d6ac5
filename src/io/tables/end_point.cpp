#include "io/tables/end_point.hpp"

#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"

#include <algorithm>

namespace alga::detail {
namespace {

constexpr std::size_t most_end_digits = 36;
constexpr std::int64_t unit_magnitude = std::int64_t{1} << 60;
constexpr EndPoint::Digits end_digits_limit =
    EndPoint::Digits{1'000'000'000'000'000'000} * 1'000'000'000'000'000'000;

/// A value as `digits` times 10^`exponent`.
struct ScaledEnd {
    EndPoint::Digits digits;
    std::int64_t exponent;

    explicit ScaledEnd(const EndPoint& point)
        : digits(point.digits),
          exponent(std::abs(point.magnitude) - unit_magnitude - std::int64_t{most_end_digits}) {
        for (; digits != 0 && digits % 1'000'000 == 0; exponent += 6) digits /= 1'000'000;
        for (; digits != 0 && digits % 10 == 0; ++exponent) digits /= 10;
    }

    [[nodiscard]] bool is_below(EndPoint::Digits limit) const {
        return -limit < digits && digits < limit;
    }

    /// Adds zeros until the exponent is `wanted` or the digits are full.
    void lower_to(std::int64_t wanted) {
        for (; exponent > wanted && is_below(end_digits_limit / 10); --exponent) digits *= 10;
    }
};

}  // namespace

std::optional<EndPoint> EndPoint::of_number(std::string_view text, Kind kind) {
    const std::optional<Decimal> number = parse_decimal(text);
    if (!number) {
        const std::string word =
            lower_case(text.substr(text.starts_with('-') || text.starts_with('+') ? 1 : 0));
        if (word == "inf" || word == "infinity") return infinity(text.starts_with('-'));
        return std::nullopt;
    }
    std::string all = std::string(number->whole).append(number->fraction);
    const std::size_t zeros = all.find_first_not_of('0');
    if (zeros == std::string::npos) return EndPoint{kind};
    all = all.substr(zeros, all.find_last_not_of('0') + 1 - zeros);
    const auto exponent =
        number->exponent.empty() ? 0 : parse_integer<std::int32_t>(number->exponent);
    if (!exponent || all.size() > most_end_digits) return std::nullopt;
    all.resize(most_end_digits, '0');
    EndPoint point{kind, unit_magnitude + (number->negative_exponent ? -*exponent : *exponent) +
                             static_cast<std::int64_t>(number->whole.size()) -
                             static_cast<std::int64_t>(zeros)};
    for (const char digit : all) point.digits = 10 * point.digits + (digit - '0');
    return number->negative ? EndPoint{kind, -point.magnitude, -point.digits} : point;
}

std::optional<EndPoint> EndPoint::plus(const EndPoint& other, std::int32_t times) const {
    if (other.kind == Kind::infinite) return other;
    if (kind == Kind::infinite || other.digits == 0) return *this;
    ScaledEnd sum(*this);
    ScaledEnd added(other);
    if (!added.is_below(end_digits_limit / times)) return std::nullopt;
    added.digits *= times;
    if (digits == 0) sum.exponent = added.exponent;
    sum.lower_to(added.exponent);
    added.lower_to(sum.exponent);
    sum.digits += added.digits;
    if (sum.exponent != added.exponent || !sum.is_below(end_digits_limit)) return std::nullopt;
    if (sum.digits == 0) return EndPoint{kind};
    sum.lower_to(INT64_MIN);
    const std::int64_t size = unit_magnitude + sum.exponent + std::int64_t{most_end_digits};
    return EndPoint{kind, sum.digits < 0 ? -size : size, sum.digits};
}

}  // namespace alga::detail
