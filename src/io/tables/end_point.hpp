#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <tuple>

namespace alga::detail {

/// An end of an interval in a table, held exactly: as a double, 2^53 + 1 nanoseconds would not be.
/// Dates and times count seconds.
struct EndPoint {
    /// Only two of one kind can be compared, but for the infinities.
    enum class Kind { infinite, number, local_date, zoned_date, time_of_day };
    __extension__ using Digits = __int128;

    Kind kind = Kind::number;
    /// Has the sign of the value, and grows with its decimal exponent.
    std::int64_t magnitude = 0;
    Digits digits = 0;  ///< The first 36, with the sign.

    [[nodiscard]] static EndPoint infinity(bool negative) {
        return {Kind::infinite, negative ? INT64_MIN : INT64_MAX};
    }

    /// A decimal number of up to 36 digits, or "inf".
    [[nodiscard]] static std::optional<EndPoint> of_number(std::string_view text,
                                                           Kind kind = Kind::number);

    /// This and `times` times `other`, or nothing if the sum needs more than 36 digits.
    [[nodiscard]] std::optional<EndPoint> plus(const EndPoint& other, std::int32_t times) const;

    friend bool operator==(const EndPoint& a, const EndPoint& b) {
        return a.magnitude == b.magnitude && a.digits == b.digits;
    }
    friend bool operator<(const EndPoint& a, const EndPoint& b) {
        return std::tie(a.magnitude, a.digits) < std::tie(b.magnitude, b.digits);
    }
};

}  // namespace alga::detail
