#include "io/tables/dates.hpp"

#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <span>

namespace alga::detail {
namespace {

/// Takes the pieces of a text in lower case from its start. Once one is wrong, `is_whole` is false.
class TimeText {
public:
    explicit TimeText(std::string_view text) : rest_(text) {}

    [[nodiscard]] bool is_whole() const { return is_sound_ && rest_.empty(); }
    [[nodiscard]] bool has_more() const { return is_sound_ && !rest_.empty(); }
    void require(bool holds) { is_sound_ = is_sound_ && holds; }

    bool take(std::string_view start) {
        if (!rest_.starts_with(start)) return false;
        rest_.remove_prefix(start.size());
        return true;
    }

    /// Spreadsheets put no-break spaces before AM and PM.
    bool take_blanks() {
        bool has_any = false;
        while (take(" ") || take("\u00A0") || take("\u202F")) has_any = true;
        return has_any;
    }

    std::string_view take_all(std::string_view characters) {
        const std::string_view run = rest_.substr(0, rest_.find_first_not_of(characters));
        rest_.remove_prefix(run.size());
        return run;
    }
    std::string_view take_letters() { return take_all("abcdefghijklmnopqrstuvwxyz"); }

    [[nodiscard]] std::size_t digits() const {
        return std::find_if_not(rest_.begin(), rest_.end(), is_digit) - rest_.begin();
    }

    /// A number of `fewest` to `most` digits that is at most `greatest`.
    int take_number(std::size_t fewest, std::size_t most, int greatest) {
        const std::size_t length = std::min(digits(), most);
        const int value = parse_integer<int>(rest_.substr(0, length)).value_or(0);
        rest_.remove_prefix(length);
        require(length >= fewest && value <= greatest);
        return value;
    }

    /// The place from 1 of the name that the next word starts, or 0 if there is none.
    int take_name(std::span<const std::string_view> names) {
        TimeText after = *this;
        const std::string_view word = after.take_letters();
        const auto found = std::ranges::find_if(names, [&](std::string_view name) {
            return word.size() > 2 && name.starts_with(word);
        });
        if (found == names.end()) return 0;
        *this = after;
        return static_cast<int>(found - names.begin()) + 1;
    }

private:
    std::string_view rest_;
    bool is_sound_ = true;
};

constexpr std::array<std::string_view, 12> month_names{
    "january", "february", "march",     "april",   "may",      "june",
    "july",    "august",   "september", "october", "november", "december"};
constexpr std::array<std::string_view, 7> weekday_names{
    "monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"};

/// Gives the seconds from a day long before the year 0, so that they are never negative.
std::int64_t take_date(TimeText& text, bool day_first, Moment& moment) {
    const auto take_mark = [&] { return !text.take_all("-/., ").empty(); };
    const auto take_two = [&] { return text.take_number(1, 2, 31); };
    if (text.take_name(weekday_names) != 0) take_mark();
    int year = 0;
    int month = 0;
    int day = 1;
    if (text.digits() == 8) {
        year = text.take_number(4, 4, 9999);
        month = take_two();
        day = take_two();
    } else if (text.digits() == 4) {
        year = text.take_number(4, 4, 9999);
        const bool is_iso = text.take("-");
        text.require(is_iso || take_mark());
        month = text.take_name(month_names);
        if (month == 0) month = take_two();
        if (is_iso ? text.take("-") : take_mark()) day = take_two();
    } else {
        month = text.take_name(month_names);
        if (month != 0) take_mark();
        day = take_two();
        if (month == 0) {
            take_mark();
            month = text.take_name(month_names);
        }
        if (month == 0) {
            month = take_two();
            moment.needs_order = day != month;
            if (!day_first) std::swap(day, month);
        }
        text.require(take_mark() && (text.digits() == 2 || text.digits() == 4));
        moment.has_short_year = text.digits() == 2;
        year = text.take_number(2, 4, 9999);
        if (moment.has_short_year) year += year < 69 ? 2000 : 1900;
    }
    const auto date = std::chrono::year(year) / month / day;
    text.require(date.ok());
    if (!date.ok()) return 0;
    return (std::int64_t{std::chrono::sys_days(date).time_since_epoch().count()} + 1'000'000) *
           seconds_a_day;
}

int take_time(TimeText& text, std::string_view& fraction) {
    int hour = text.take_number(1, 2, 24);
    int seconds = 0;
    if (text.take(":") || text.digits() != 0) {
        seconds = 60 * text.take_number(2, 2, 59);
        if (text.take(":") || text.digits() != 0) {
            seconds += text.take_number(2, 2, 60);
            if (text.take(".") || text.take(",")) fraction = text.take_all("0123456789");
        }
    }
    text.take_blanks();
    const bool is_morning = text.take("am") || text.take("a.m.");
    if (is_morning || text.take("pm") || text.take("p.m.")) {
        text.require(hour <= 12);
        hour = hour % 12 + (is_morning ? 0 : 12);
        text.take_blanks();
    }
    text.require(3600 * hour + seconds <= seconds_a_day);
    return 3600 * hour + seconds;
}

/// The seconds by which the zone is ahead of UTC.
std::optional<int> take_zone(TimeText& text) {
    const bool is_utc = text.take("utc") || text.take("gmt") || text.take("z");
    const int sign = text.take("+") ? 1 : text.take("-") ? -1 : 0;
    if (sign == 0) return is_utc ? std::optional(0) : std::nullopt;
    const int hours = text.take_number(2, 2, 23);
    const int minutes = text.take(":") || text.digits() != 0 ? text.take_number(2, 2, 59) : 0;
    return sign * (3600 * hours + 60 * minutes);
}

}  // namespace

std::optional<Moment> parse_moment(std::string_view written, bool day_first) {
    if (const auto number = EndPoint::of_number(written)) return Moment{*number};
    if (is_number(written)) return std::nullopt;
    const std::string lower = lower_case(written);
    Moment moment;
    std::string_view fraction;
    auto kind = EndPoint::Kind::time_of_day;
    TimeText text(lower);
    if (text.take("t")) text.require(lower.size() > 2);
    std::int64_t seconds = take_time(text, fraction);
    if (!text.is_whole()) {
        text = TimeText(lower);
        fraction = {};
        kind = EndPoint::Kind::local_date;
        seconds = take_date(text, day_first, moment);
        moment.is_whole_day = !text.has_more();
        if (!moment.is_whole_day) {
            text.take(",");
            text.require(text.take_blanks() || text.take("t"));
            seconds += take_time(text, fraction);
        }
        if (const std::optional<int> offset = take_zone(text)) {
            kind = EndPoint::Kind::zoned_date;
            seconds -= *offset;
        }
    }
    const auto point = EndPoint::of_number((std::to_string(seconds) + '.').append(fraction), kind);
    if (!text.is_whole() || !point) return std::nullopt;
    moment.point = *point;
    return moment;
}

std::string date_with_time(std::string_view date, std::string_view time) {
    for (const std::string_view midnight : {" 00:00:00", "T00:00:00", " 00:00", " 0:00"}) {
        if (date.ends_with(midnight)) date.remove_suffix(midnight.size());
    }
    return std::string(date).append(" ").append(time);
}

std::optional<std::int32_t> seconds_in(std::string_view unit) {
    constexpr std::array<std::pair<std::string_view, std::int32_t>, 6> units{
        {{" s sec secs second seconds ", 1},
         {" m min mins minute minutes ", 60},
         {" h hr hrs hour hours ", 3600},
         {" d day days ", seconds_a_day},
         {" night nights ", seconds_a_day},
         {" w week weeks ", 7 * seconds_a_day}}};
    for (const auto& [names, seconds] : units) {
        if (names.find(' ' + lower_case(unit) + ' ') != std::string_view::npos) return seconds;
    }
    return std::nullopt;
}

std::optional<EndPoint> parse_time_span(std::string_view written) {
    const std::string lower = lower_case(written);
    TimeText text(lower);
    // In ISO 8601, M before the T means months, which have no fixed length.
    bool is_before_t = text.take("p");
    std::optional<EndPoint> total = EndPoint{};
    const auto add = [&](std::string_view number, std::optional<std::int32_t> unit) {
        const auto count = EndPoint::of_number(number);
        total = total && count && unit ? total->plus(*count, *unit) : std::nullopt;
    };
    do {
        if (text.take("t")) is_before_t = false;
        const std::string_view number = text.take_all("0123456789.");
        if (text.take(":")) {
            add(number, 3600);
            add(std::to_string(text.take_number(2, 2, 59)), 60);
            if (text.take(":")) add(text.take_all("0123456789."), 1);
            break;
        }
        text.take_blanks();
        std::string_view unit = text.take_letters();
        text.require(!is_before_t || !unit.starts_with('m'));
        if (is_before_t && unit.ends_with('t')) {
            unit.remove_suffix(1);
            is_before_t = false;
        }
        add(number, seconds_in(unit));
        text.take_all(", ");
    } while (total && text.has_more());
    return text.is_whole() ? total : std::nullopt;
}

}  // namespace alga::detail
