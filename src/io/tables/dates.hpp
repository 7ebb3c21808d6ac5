#pragma once

#include "io/tables/end_point.hpp"

#include <string>

// Dates, times and lengths of time, as people and their programs write them.

namespace alga::detail {

inline constexpr std::int32_t seconds_a_day = 86'400;

struct Moment {
    EndPoint point;
    bool is_whole_day = false;
    /// It starts with a day and a month that differ, so that their order matters.
    bool needs_order = false;
    bool has_short_year = false;
};

/// A number, "inf", a date, a time of day, or a date and a time.
[[nodiscard]] std::optional<Moment> parse_moment(std::string_view text, bool day_first);

/// The two cells as one text for `parse_moment`. A midnight after the date gives way to the time.
[[nodiscard]] std::string date_with_time(std::string_view date, std::string_view time);

/// The seconds in a unit such as "min", "h" or "Days".
[[nodiscard]] std::optional<std::int32_t> seconds_in(std::string_view unit);

/// The seconds in a length of time such as 1:30, 90 min, 1h30m, PT1H30M or "2 days 01:30:00".
[[nodiscard]] std::optional<EndPoint> parse_time_span(std::string_view text);

}  // namespace alga::detail
