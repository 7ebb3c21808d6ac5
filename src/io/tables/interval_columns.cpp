#include "io/tables/interval_columns.hpp"

#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"
#include "io/tables/dates.hpp"

#include <algorithm>

namespace alga::detail {
namespace {

using EndKind = EndPoint::Kind;

constexpr Vocabulary begin_names =
    "begin start from starttime startdate begintime begindate fromdate chromstart checkin";
constexpr Vocabulary end_names =
    "end stop finish to until endtime enddate todate chromend checkout";

bool is_duration_name(std::string_view name) {
    return lower_case(name).starts_with("duration") ||
           is_named(name,
                    "dur length len runtime elapsed seconds minutes mins hours days nights weeks");
}

std::optional<Moment> moment_in_either_order(std::string text) {
    if (has_one_comma(text)) std::ranges::replace(text, ',', '.');
    const std::optional<Moment> moment = parse_moment(text, true);
    return moment ? moment : parse_moment(text, false);
}

/// Without known names, the header is the fullest row of words above the first row that has an end.
std::optional<Header> find_wordy_header(const Table& table, const ReadOptions& options) {
    std::vector<std::size_t> ends;
    for (std::size_t i = options.columns.size() == 3 ? 1 : 0; i < options.columns.size(); ++i)
        ends.push_back(Columns(table, std::nullopt).find_joined(options.columns[i]).back());
    const auto is_end = [](std::string_view text) {
        return !text.empty() && (is_digit(text[0]) || parse_entry(text) ||
                                 moment_in_either_order(std::string(text)));
    };
    const std::span<const Row> rows = table.upcoming();
    std::optional<Header> header;
    for (std::size_t i = 0; i < std::min(rows.size(), most_heading_rows); ++i) {
        const Row& row = rows[i];
        const auto has_end = [&](std::size_t column) { return is_end(row[column]); };
        const auto is_blank = [&](std::size_t column) { return row[column].empty(); };
        if (row.filled() > 1 &&
            (ends.empty() ? std::ranges::any_of(row.fields, is_end, &Field::text)
                          : std::ranges::any_of(ends, has_end))) {
            break;
        }
        const bool is_full = ends.empty()
                                 ? row.filled() >= std::min<std::size_t>(3, row.fields.size())
                                 : std::ranges::none_of(ends, is_blank);
        if ((is_full || row.fields.size() == 1) && !(row.fields.size() == 1 && is_number(row[0])) &&
            (!header || row.filled() >= header->names.filled())) {
            header = Header{i + 1, row};
        }
    }
    if (!header && options.header == true && !rows.empty()) return Header{1, rows[0]};
    return header;
}

std::optional<Row> read_interval_header(Table& table, const ReadOptions& options) {
    if (options.header == false) return std::nullopt;
    std::vector<std::string> chosen = options.columns;
    chosen.insert(chosen.end(), options.within.begin(), options.within.end());
    if (!options.duration.empty()) chosen.push_back(options.duration);
    std::optional<Header> header = header_with(table, chosen);
    if (!header) {
        header = find_header(table, [](const Row& row) {
            return column_named(row, begin_names) &&
                   (column_named(row, end_names) ||
                    std::ranges::any_of(row.fields, is_duration_name, &Field::text));
        });
    }
    const bool is_guess = !header && !options.header;
    if (!header) header = find_wordy_header(table, options);
    if (!header) return std::nullopt;
    skip_heading(table, *header);
    if (header->names.fields.size() == 1 && header->rows != 0) {
        table.note_skipped("a title", "put # before it to say so");
        return std::nullopt;
    }
    if (is_guess) table.note_skipped("the header", "--header says so");
    return std::move(header->names);
}

class IntervalColumnChooser {
public:
    IntervalColumnChooser(Table& table, const ReadOptions& options)
        : table_(table),
          options_(options),
          chosen_{Columns(table, read_interval_header(table, options))} {}

    IntervalColumns choose() && {
        for (const std::string& word : options_.within) take_within(all().find(word));
        options_.columns.empty() ? follow_table() : follow_user();
        return std::move(chosen_);
    }

private:
    Columns& all() { return chosen_.all; }

    /// What the first cell of a column that is not blank or infinite holds. Nothing means text.
    std::optional<EndKind> kind_of(std::size_t column) {
        for (const Row& row : all().rows()) {
            if (row[column].empty()) continue;
            const auto moment = moment_in_either_order(std::string(row[column]));
            if (!moment) return std::nullopt;
            if (moment->point.kind != EndKind::infinite) return moment->point.kind;
        }
        return EndKind::infinite;
    }

    /// The free columns that hold times of day, or else those that hold dates without a time.
    std::vector<std::size_t> free_columns_of(bool times) {
        std::vector<std::size_t> columns = all().free();
        std::erase_if(columns, [&](std::size_t column) {
            if (times) return kind_of(column) != EndKind::time_of_day;
            const auto is_date = [&](const Row& row) {
                return row[column].empty() || row[column] == all().name(column) ||
                       moment_in_either_order(date_with_time(row[column], "0:00"));
            };
            return kind_of(column) == EndKind::infinite ||
                   !std::ranges::all_of(all().rows(), is_date);
        });
        return columns;
    }

    void take_within(std::size_t column) {
        chosen_.within.push_back(all().take(column, "the column of --within"));
    }

    void follow_user() {
        std::vector<std::string> words = options_.columns;
        if (!options_.duration.empty() &&
            all().find_joined(words.back()) != all().find_joined(options_.duration)) {
            words.push_back(options_.duration);
        }
        if (words.size() != 2 && words.size() != 3) {
            throw InvalidArgument(
                "with --intervals, --columns takes the label, the begin and the end, of which the "
                "label may be left out, and --duration may stand for the end");
        }
        const auto end_at = [&](const std::string& word, const char* part) {
            const std::vector<std::size_t> found = all().find_joined(word);
            IntervalColumns::End end{all().take(found.back(), part)};
            if (found.size() == 2) end.date = all().take(found[0], "a date");
            return end;
        };
        if (words.size() == 3) chosen_.label = all().take(all().find(words[0]), "the label");
        chosen_.begin = end_at(words.end()[-2], "the begin");
        chosen_.end = end_at(words.back(), "the end");
        chosen_.end_is_duration =
            !options_.duration.empty() || is_duration_name(all().name(chosen_.end.value));
        if (!chosen_.begin.date && kind_of(chosen_.begin.value) == EndKind::time_of_day &&
            !free_columns_of(false).empty()) {
            all().watch(
                "so times on different days overlap, unless --columns joins each to its date, as "
                "in "
                "date+start,date+end");
        }
    }

    /// The second and third free columns, or if those cannot be compared, the first two that can.
    std::optional<std::pair<std::size_t, std::size_t>> comparable_columns(
        std::optional<std::size_t> except) {
        std::vector<std::size_t> free = all().free();
        std::erase(free, except);
        free.resize(std::min<std::size_t>(free.size(), 64));
        for (std::size_t turn = 1; turn <= free.size(); ++turn) {
            const std::size_t i = turn % free.size();
            for (std::size_t j = i + 1; j < free.size() && kind_of(free[i]); ++j) {
                if (kind_of(free[i]) == kind_of(free[j]) || kind_of(free[j]) == EndKind::infinite ||
                    (kind_of(free[i]) == EndKind::infinite && kind_of(free[j]))) {
                    return std::pair(free[i], free[j]);
                }
            }
        }
        return std::nullopt;
    }

    /// The first column of ends with one of `names`, or else with a name that starts like one of
    /// `stems`. Among those, "start_time" goes before "start_station".
    std::optional<std::size_t> named_end(Vocabulary names,
                                         std::initializer_list<std::string_view> stems) {
        std::optional<std::size_t> best;
        int best_rank = 0;
        for (const std::size_t column : all().free()) {
            const std::string name = lower_case(all().name(column));
            const auto starts_it = [&](std::string_view stem) { return name.starts_with(stem); };
            const bool is_exact = is_named(name, names);
            if ((!is_exact && std::ranges::none_of(stems, starts_it)) || !kind_of(column)) continue;
            const int rank = is_exact ? 3 : kind_of(column) == EndKind::number ? 1 : 2;
            if (rank > best_rank) best = column;
            best_rank = std::max(best_rank, rank);
        }
        return best;
    }

    void find_ends() {
        const std::vector<std::size_t> free = all().free();
        std::optional<std::size_t> begin = named_end(begin_names, {"start", "begin"});
        std::optional<std::size_t> end = named_end(end_names, {"end", "finish", "stop"});
        // Named columns that hold something else are for the reader to report.
        if ((!begin || !end) && !comparable_columns(std::nullopt)) {
            if (!begin) begin = all().named(begin_names);
            if (!end) end = all().named(end_names);
        }
        std::optional<std::size_t> duration;
        if (!options_.duration.empty()) duration = all().find(options_.duration);
        for (const std::size_t column : free) {
            if (!duration && !end && is_duration_name(all().name(column))) duration = column;
        }
        const auto pair = comparable_columns(duration);
        if (duration && (begin || !pair || !options_.duration.empty())) {
            // The first column may be a number too, but is more likely the label.
            std::optional<std::size_t> first;
            for (const std::size_t column : free) {
                if ((!first || first == free[0]) && column != duration && kind_of(column))
                    first = column;
            }
            chosen_.begin.value = begin.value_or(first.value_or(1));
            chosen_.end.value = *duration;
            chosen_.end_is_duration = true;
        } else if (begin && end) {
            chosen_.begin.value = *begin;
            chosen_.end.value = *end;
        } else if (all().width() <= 2 && !all().rows().empty()) {
            Place{table_.place().file}.fail(
                "--intervals wants rows of label, begin and end; for rows without a label, give "
                "--columns 1,2");
        } else if (pair && (free.size() > 2 || !chosen_.within.empty())) {
            std::tie(chosen_.begin.value, chosen_.end.value) = *pair;
            is_guess_ = pair->first != 1 || pair->second != 2;
        }
    }

    /// Times of day take their dates from the columns beside them.
    void join_dates_and_times() {
        IntervalColumns::End& begin = chosen_.begin;
        IntervalColumns::End& end = chosen_.end;
        const std::vector<std::size_t> times = free_columns_of(true);
        std::vector<std::size_t> dates = free_columns_of(false);
        const auto holds_dates = [&](std::size_t column) {
            return std::ranges::count(dates, column) > 0;
        };
        if (holds_dates(begin.value) && !times.empty()) {
            const auto time_for = [&](Vocabulary names, std::size_t place) {
                for (const std::size_t column : times) {
                    if (is_named(all().name(column), names)) return std::optional(column);
                }
                return place < times.size() ? std::optional(times[place]) : std::nullopt;
            };
            const auto begin_time = time_for(begin_names, 0);
            const auto end_time = time_for(end_names, 1);
            if (chosen_.end_is_duration) {
                if (begin_time != end.value) begin = {*begin_time, begin.value};
            } else if (end_time && end_time != begin_time) {
                begin = {*begin_time, begin.value};
                end = {*end_time, holds_dates(end.value) ? end.value : begin.date};
            }
        } else if (kind_of(begin.value) == EndKind::time_of_day && !dates.empty()) {
            const auto date_for = [&](Vocabulary names) -> std::optional<std::size_t> {
                const auto found = std::ranges::find_if(
                    dates, [&](std::size_t column) { return is_named(all().name(column), names); });
                return found == dates.end() ? std::nullopt : std::optional(*found);
            };
            const auto named = date_for(begin_names) ? date_for(begin_names) : date_for("date day");
            is_guess_ |= !named;
            begin.date = named.value_or(dates[0]);
            if (chosen_.end_is_duration || holds_dates(end.value)) return;
            const bool has_own = !named && dates.size() > 1 && dates[1] < end.value;
            end.date = date_for(end_names).value_or(has_own ? dates[1] : *begin.date);
        }
    }

    /// Clock times on different days never meet, and neither do places on different chromosomes.
    void find_within() {
        const auto is_small = [&](const Row& row) {
            return parse_real(row[chosen_.begin.value]).value_or(0) <= 2400;
        };
        const auto kind = kind_of(chosen_.begin.value);
        const bool is_clock =
            !chosen_.begin.date &&
            (kind == EndKind::time_of_day ||
             (kind == EndKind::number && std::ranges::all_of(all().rows(), is_small)));
        auto column = all().named("chrom chr chromosome seq contig");
        if (!column && is_clock) column = all().named("date day weekday");
        if (!column) return;
        take_within(*column);
        is_guess_ = true;
    }

    void follow_table() {
        find_ends();
        join_dates_and_times();
        const IntervalColumns::End& begin = chosen_.begin;
        const IntervalColumns::End& end = chosen_.end;
        const bool has_one_date = begin.date == end.date || chosen_.end_is_duration;
        if (begin.date) all().take(*begin.date, has_one_date ? "the date" : "the first date");
        all().take(begin.value, "the begin");
        if (end.date && !has_one_date) all().take(*end.date, "the last date");
        all().take(end.value, chosen_.end_is_duration ? "the duration" : "the end");
        find_within();
        const std::vector<std::size_t> free = all().free();
        chosen_.label = all().named("label name id vertex node");
        for (const std::size_t column : free) {
            const bool is_nameless = all().name(column).empty() && !all().name(end.value).empty();
            if (!chosen_.label && !is_nameless) chosen_.label = column;
        }
        if (chosen_.label) all().take(*chosen_.label, "the label");
        all().watch(
            "--columns chooses the label, begin and end, and --within a column such as a room that "
            "overlapping intervals must share",
            is_guess_);
    }

    const Table& table_;
    const ReadOptions& options_;
    IntervalColumns chosen_;
    bool is_guess_ = false;
};

}  // namespace

IntervalColumns read_interval_columns(Table& table, const ReadOptions& options) {
    return IntervalColumnChooser(table, options).choose();
}

std::optional<std::int32_t> unit_in_name(std::string_view name) {
    constexpr std::string_view letters = "abcdefghijklmnopqrstuvwxyz";
    std::string word = lower_case(name);
    word.erase(word.find_last_of(letters) + 1);
    word.erase(0, word.find_last_not_of(letters) + 1);
    constexpr std::string_view prefix = "duration";
    return seconds_in(word.starts_with(prefix) ? word.substr(prefix.size()) : word);
}

}  // namespace alga::detail
