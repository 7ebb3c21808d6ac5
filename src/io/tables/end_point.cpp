#include "io/tables/end_point.hpp"

#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"

#include <algorithm>
#include <chrono>

namespace alga::detail {
namespace {

std::optional<EndPoint> from_decimal(const Decimal& number, EndPoint::Kind kind) {
    constexpr std::size_t most_digits = 36;
    std::string digits = std::string(number.whole).append(number.fraction);
    const std::size_t zeros = digits.find_first_not_of('0');
    if (zeros == std::string::npos) return EndPoint{kind};
    digits = digits.substr(zeros, digits.find_last_not_of('0') + 1 - zeros);
    const auto exponent =
        number.exponent.empty() ? 0 : parse_integer<std::int32_t>(number.exponent);
    if (!exponent || digits.size() > most_digits) return std::nullopt;
    digits.resize(most_digits, '0');
    EndPoint point{kind, (std::int64_t{1} << 60) +
                             (number.negative_exponent ? -*exponent : *exponent) +
                             static_cast<std::int64_t>(number.whole.size()) -
                             static_cast<std::int64_t>(zeros)};
    for (const char digit : digits) point.digits = 10 * point.digits + (digit - '0');
    return number.negative ? EndPoint{kind, -point.magnitude, -point.digits} : point;
}

/// Counts seconds from a day long before the year 0, so that they are never negative.
class DateParser {
public:
    explicit DateParser(std::string_view text) : rest_(text) {}

    std::optional<EndPoint> parse() {
        const bool has_date =
            rest_.size() > 2 && rest_[0] != 'T' && rest_[2] != ':' && rest_[1] != ':';
        auto kind = has_date ? EndPoint::Kind::local_date : EndPoint::Kind::time_of_day;
        if (has_date) take_date();
        if (take("Tt ") || !has_date) {
            take_time();
            if (has_date && take_zone()) kind = EndPoint::Kind::zoned_date;
        }
        if (!is_sound_ || !rest_.empty()) return std::nullopt;
        const std::string whole = std::to_string(seconds_);
        return from_decimal({.whole = whole, .fraction = fraction_, .exponent = {}}, kind);
    }

private:
    bool take(std::string_view any) {
        if (rest_.empty() || any.find(rest_[0]) == std::string_view::npos) return false;
        rest_.remove_prefix(1);
        return true;
    }

    [[nodiscard]] bool is_at_digit() const { return !rest_.empty() && is_digit(rest_[0]); }

    int take_number(std::size_t length, unsigned most) {
        const auto value = parse_integer<unsigned>(rest_.substr(0, length));
        is_sound_ = is_sound_ && rest_.size() >= length && value && *value <= most;
        rest_.remove_prefix(std::min(length, rest_.size()));
        return is_sound_ ? static_cast<int>(*value) : 0;
    }

    void take_date() {
        const int year = take_number(4, 9999);
        const bool has_dashes = take("-");
        const int month = take_number(2, 12);
        const int day = !has_dashes || take("-") ? take_number(2, 31) : 1;
        const auto date = std::chrono::year(year) / month / day;
        is_sound_ = is_sound_ && date.ok();
        if (!is_sound_) return;
        seconds_ = 86'400 * (std::int64_t{std::chrono::sys_days(date).time_since_epoch().count()} +
                             1'000'000);
    }

    void take_time() {
        int time = 3600 * take_number(rest_.size() > 1 && rest_[1] == ':' ? 1 : 2, 24);
        if (take(":") || is_at_digit()) {
            time += 60 * take_number(2, 59);
            if (take(":") || is_at_digit()) {
                time += take_number(2, 60);
                if (take(".,")) {
                    fraction_ = rest_.substr(0, rest_.find_first_not_of("0123456789"));
                    rest_.remove_prefix(fraction_.size());
                }
            }
        }
        is_sound_ = is_sound_ && time <= 86'400;
        seconds_ += time;
    }

    bool take_zone() {
        take(" ");
        if (rest_ == "UTC") rest_ = "Z";
        if (take("Zz")) return true;
        const int sign = take("+") ? 1 : take("-") ? -1 : 0;
        if (sign == 0) return false;
        seconds_ -= sign * 3600 * take_number(2, 23);
        if (take(":") || is_at_digit()) seconds_ -= sign * 60 * take_number(2, 59);
        return true;
    }

    std::string_view rest_;
    bool is_sound_ = true;
    std::int64_t seconds_ = 0;
    std::string_view fraction_;
};

}  // namespace

std::optional<EndPoint> parse_end_point(std::string_view text) {
    if (const auto number = parse_decimal(text))
        return from_decimal(*number, EndPoint::Kind::number);
    const std::string word =
        lower_case(text.substr(text.starts_with('-') || text.starts_with('+') ? 1 : 0));
    if (word == "inf" || word == "infinity") return EndPoint::infinity(text.starts_with('-'));
    return DateParser(text).parse();
}

}  // namespace alga::detail
