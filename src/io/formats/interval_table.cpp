#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"
#include "io/formats/formats.hpp"
#include "io/look_alikes.hpp"
#include "io/tables/dates.hpp"
#include "io/tables/endpoints.hpp"
#include "io/tables/interval_columns.hpp"

#include <alga/construct/from_intervals.hpp>

#include <algorithm>
#include <numeric>
#include <unordered_set>

// Tables whose rows are intervals. BED and GFF are such tables with fixed columns.

namespace alga::detail {
namespace {

class IntervalReader {
public:
    /// `format` is BED, GFF, or `automatic` for a table that says where its columns are.
    IntervalReader(Input input, const Reading& reading, Format format)
        : options_(reading.options),
          format_(format),
          table_(reading.lines(std::move(input)), options_,
                 format == Format::gff   ? "\t"
                 : format == Format::bed ? "\t "
                                         : separators_for(options_)),
          file_{table_.place().file},
          vertices_(options_, reading.range, file_),
          columns_(choose_columns()) {}

    Listing read() && {
        while (table_.next_line() && !(format_ == Format::gff && table_.line().starts_with('>'))) {
            if (is_browser_line() || !table_.split_line()) continue;
            const Row& row = table_.row();
            if (is_header_again(row)) {
                table_.note_skipped("a second header", "remove it");
                continue;
            }
            columns_.all.check(row);
            // A row such as 01/02/2024 waits until a later one shows which number is the day.
            if (!day_first_) settle_date_order(row);
            if (!day_first_ && !open_date_.empty()) {
                if (waiting_.size() == waiting_.capacity())
                    require_memory(waiting_.size(), 512, "room for", "more rows");
                waiting_.push_back(row);
                continue;
            }
            for (const Row& earlier : std::exchange(waiting_, {})) add_row(earlier);
            add_row(row);
        }
        if (!waiting_.empty()) {
            Place{file_.file, waiting_[0].line}.fail(
                cite(open_date_) +
                " may have its day or its month first, and no date in the file shows which; give "
                "--day-first or --month-first, or write ISO 8601 dates such as 2024-03-01");
        }
        return finish();
    }

private:
    IntervalColumns choose_columns() {
        if (format_ == Format::automatic) {
            table_.note_rival_separator();
            return read_interval_columns(table_, options_);
        }
        // Some programs put names above a BED file's columns.
        const auto header = find_header(table_, [](const Row& row) {
            return is_named(row[1], "start chromstart") && is_named(row[2], "end stop chromend");
        });
        if (header) skip_heading(table_, *header);
        IntervalColumns columns{
            Columns(table_, header ? std::optional(header->names) : std::nullopt)};
        if (format_ == Format::gff) columns = {columns.all, {}, {3}, {4}};
        const std::vector<std::string>& words = options_.columns;
        if (words.size() == 3) columns.label = columns.all.find(words[0]);
        if (words.size() >= 2) {
            columns.begin.value = columns.all.find(words.end()[-2]);
            columns.end.value = columns.all.find(words.back());
        }
        columns.within = {0};
        for (const std::string& word : options_.within)
            columns.within.push_back(columns.all.find(word));
        return columns;
    }

    [[nodiscard]] bool is_browser_line() const {
        return format_ == Format::bed &&
               (table_.line().starts_with("track ") || table_.line().starts_with("browser "));
    }

    [[nodiscard]] bool is_header_again(const Row& row) const {
        const auto is_name = [&](std::size_t column) {
            return !row[column].empty() && !is_digit(row[column][0]) &&
                   row[column] == columns_.all.name(column);
        };
        return is_name(columns_.begin.value) && is_name(columns_.end.value);
    }

    /// A date without its time stands for the whole day, and an end without a date has the begin's.
    [[nodiscard]] std::string text_of(const Row& row, bool is_begin) const {
        const IntervalColumns::End& end = is_begin ? columns_.begin : columns_.end;
        if (end.value >= row.fields.size()) {
            place_of(row).fail("column " + std::to_string(end.value + 1) +
                               " is missing, with the separator " +
                               separator_name(table_.dialect().separator) +
                               "; write inf for an end that is unbounded");
        }
        if (!end.date) return table_.number(row, end.value);
        const std::string_view time = row[end.value];
        std::string_view date = row[*end.date];
        if (date.empty() && !time.empty()) date = row[columns_.begin.date.value_or(*end.date)];
        if (date.empty()) return std::string(time);
        return date_with_time(date, !time.empty() ? time : is_begin ? "00:00" : "24:00");
    }

    void settle_date_order(const Row& row) {
        for (const bool is_begin : {true, false}) {
            if (day_first_ || (!is_begin && columns_.end_is_duration)) return;
            const std::string text = text_of(row, is_begin);
            const std::optional<Moment> by_day = parse_moment(text, true);
            if (by_day && !by_day->needs_order) continue;
            if (by_day.has_value() != parse_moment(text, false).has_value()) {
                day_first_ = by_day.has_value();
                order_line_ = row.line;
            } else if (by_day && open_date_.empty()) {
                open_date_ = text;
            }
        }
    }

    [[noreturn]] void reject_end(const std::string& text, const Place& place) const {
        if (day_first_ && parse_moment(text, !*day_first_)) {
            place.fail(
                cite(text) + " cannot have its " + (*day_first_ ? "day" : "month") + " first, as " +
                (order_line_ == 0 ? "the flag says"
                                  : "the dates of line " + std::to_string(order_line_) + " do") +
                "; write all dates in one order");
        }
        place.fail(
            cite(text) +
            " is no end of an interval; write a number such as -1234.5, with up to 36 digits "
            "and no grouping, or a date or time such as 2024-03-01, 9:30 AM or "
            "2024-03-01T09:30Z; --columns chooses other columns, and --missing names a text "
            "that stands for a blank");
    }

    EndPoint end_point(const Row& row, bool is_begin) {
        const std::string text = text_of(row, is_begin);
        const Place place = place_of(row);
        if (text.empty()) return unbounded(place, is_begin);
        const std::optional<Moment> moment = parse_moment(text, day_first_.value_or(true));
        if (!moment) reject_end(text, place);
        const EndPoint point = moment->point;
        if (point.kind == EndPoint::Kind::infinite) return point;
        if (!kind_) {
            kind_ = point.kind;
            first_end_ = text;
        }
        if (point.kind != kind_) {
            place.fail(cite(text) + " cannot be compared with " + cite(first_end_) +
                       "; write all ends as numbers, as times, or as dates, and those all with a "
                       "time zone or all without; if this is a length, name it with --duration");
        }
        if (moment->has_short_year)
            note_once(place,
                      "a year of two digits is taken to come last, and to lie in 1969 to 2068");
        are_whole_days_ = are_whole_days_ && moment->is_whole_day;
        if (is_begin || !options_.closed || !moment->is_whole_day) return point;
        return point.plus(*EndPoint::of_number("86399.999999999999"), 1).value();
    }

    EndPoint unbounded(const Place& place, bool is_begin) {
        note_once(place, "a blank end of an interval is taken to be unbounded");
        return EndPoint::infinity(is_begin);
    }

    /// The seconds that a duration without a unit counts, or 1 if the begins are plain numbers.
    std::int32_t duration_unit(const std::string& text, const Place& place) {
        if (kind_.value_or(EndPoint::Kind::number) == EndPoint::Kind::number) return 1;
        if (!unit_) {
            unit_ = options_.duration_unit.empty()
                        ? unit_in_name(columns_.all.name(columns_.end.value))
                        : seconds_in(options_.duration_unit);
        }
        if (unit_) return *unit_;
        if (!are_whole_days_) {
            place.fail("the duration " + cite(text) +
                       " has no unit; give --duration-unit, such as minutes or hours");
        }
        note_once(place, "took the durations to be days; --duration-unit names another unit");
        return seconds_a_day;
    }

    EndPoint after_duration(const Row& row, const EndPoint& begin) {
        const std::string text = text_of(row, false);
        const Place place = place_of(row);
        if (text.empty()) return unbounded(place, false);
        std::optional<EndPoint> length = EndPoint::of_number(text);
        const std::int32_t unit = length ? duration_unit(text, place) : 1;
        if (!length && kind_ != EndPoint::Kind::number) length = parse_time_span(text);
        if (!length || *length < EndPoint{}) {
            place.fail(cite(text) + " is no duration; write a number from 0 on" +
                       (kind_ == EndPoint::Kind::number
                            ? ", in the unit of the begins"
                            : ", or a length of time such as 1:30, 90 min or PT1H30M"));
        }
        const std::optional<EndPoint> end = begin.plus(*length, unit);
        if (!end) place.fail("this interval's end would need more than 36 digits; round its parts");
        return *end;
    }

    void add_row(const Row& row) {
        const Place place = place_of(row);
        const EndPoint begin = end_point(row, true);
        EndPoint end =
            columns_.end_is_duration ? after_duration(row, begin) : end_point(row, false);
        const auto& date = columns_.end.date;
        if (end < begin && date && (date == columns_.begin.date || row[*date].empty())) {
            note_once(place, "an end before its begin is taken to be on the next day");
            end = end.plus(*EndPoint::of_number("1"), seconds_a_day).value_or(end);
        }
        if (end < begin) {
            place.fail("the interval from " + cite(text_of(row, true)) + " to " +
                       cite(text_of(row, false)) +
                       " ends before it begins; swap its ends, choose others with --columns, or "
                       "name a length with --duration");
        }
        make_room(intervals_, "intervals");
        intervals_.emplace_back(begin, end);
        lines_.push_back(row.line);
        std::string key;
        for (std::size_t i = 0; i < columns_.within.size(); ++i) {
            if (row[columns_.within[i]].empty()) {
                place.fail("column " + std::to_string(columns_.within[i] + 1) +
                           " is empty or missing, and --within needs it; fill it in, or put # "
                           "before the row");
            }
            key.append(i == 0 ? "" : "\t").append(table_.label(row, columns_.within[i]));
        }
        keys_.push_back(key_index_.add(key));
        if (columns_.label) {
            ids_.push_back(vertices_.id_of(table_, row, *columns_.label));
        } else if (format_ != Format::automatic && options_.columns.empty()) {
            names_.push_back(feature_name(row));
        }
    }

    /// BED's name, or GFF's ID. Empty if there is none.
    std::string feature_name(const Row& row) {
        if (format_ == Format::bed)
            return row[3].empty() || row[3] == "." ? "" : table_.label(row, 3);
        const std::string attributes = ';' + std::string(row[8]);
        const std::size_t at = attributes.find(";ID=");
        if (at == std::string::npos) return {};
        return to_valid_utf8(attributes.substr(at + 4, attributes.find(';', at + 1) - at - 4));
    }

    void name_rows_without_labels() {
        const std::unordered_set<std::string_view> distinct(names_.begin(), names_.end());
        const bool has_names = distinct.size() == lines_.size() && !distinct.contains("");
        if (!has_names && !names_.empty())
            note_once(file_,
                      "not every row has a name of its own, so the rows are numbered from 0");
        for (std::size_t i = 0; i < lines_.size(); ++i) {
            ids_.push_back(vertices_.id_of(has_names ? names_[i] : std::to_string(i), has_names,
                                           {file_.file, lines_[i]}));
        }
    }

    [[nodiscard]] std::string ends_as_flag() const {
        const auto spell = [](const IntervalColumns::End& end) {
            return (end.date ? std::to_string(*end.date + 1) + '+' : "") +
                   std::to_string(end.value + 1);
        };
        std::string text = "--columns " + spell(columns_.begin) + ',' + spell(columns_.end);
        for (std::size_t i = options_.within.size(); i < columns_.within.size(); ++i)
            text += " --within " + std::to_string(columns_.within[i] + 1);
        return text;
    }

    Listing finish() {
        if (lines_.empty()) note_once(file_, "no rows, so there are no intervals");
        note_look_alikes(std::move(key_index_).finish(LabelKind::text, {}).texts, file_,
                         options_.on_note, "spell them alike if they are the same");
        if (!columns_.label) name_rows_without_labels();
        Listing listing;
        listing.undirected = true;
        if (format_ == Format::automatic) listing.format = table_format(table_.dialect().separator);
        listing.labels = std::move(vertices_).finish(ids_, file_);

        std::vector<std::uint64_t> line_of(listing.labels.size(), 0);
        for (std::size_t i = 0; i < ids_.size(); ++i) {
            const std::uint64_t earlier = std::exchange(line_of[ids_[i]], lines_[i]);
            if (earlier == 0) continue;
            Place{file_.file, lines_[i]}.fail(
                "vertex " + cite(listing.labels.spell(ids_[i])) + " has an interval on line " +
                std::to_string(earlier) +
                " already; if that column is a room or the like, name it with --within, and "
                "otherwise give each row its own label, or number the rows with " +
                ends_as_flag());
        }
        // A vertex that only --vertices names has a key of its own, and so meets nothing.
        for (Id rank = 0; rank < line_of.size(); ++rank) {
            if (line_of[rank] != 0) continue;
            ids_.push_back(rank);
            intervals_.emplace_back(EndPoint{}, EndPoint{});
            keys_.push_back(none - rank);
        }
        const auto sorted_if = [&](bool closed) {
            return sort_intervals(intervals_, describe<std::size_t>, {keys_, closed});
        };
        SortedIntervals sorted = sorted_if(options_.closed || format_ == Format::gff);
        if (kind_ && are_whole_days_ && !options_.closed && !columns_.end_is_duration) {
            const auto reach = [](const SortedIntervals& all) {
                return std::accumulate(all.reach.begin(), all.reach.end(), std::uint64_t{0});
            };
            if (const std::uint64_t more = reach(sorted_if(true)) - reach(sorted); more != 0) {
                note_once(file_,
                          "the ends are whole days, and an interval was taken to end before its "
                          "last one; --closed includes that day, which adds " +
                              counted(more, "edge"));
            }
        }
        listing.build = [ranks = std::move(ids_), sorted = std::move(sorted)](LabelArray labels) {
            return from_intervals({std::move(labels), ranks}, sorted);
        };
        return listing;
    }

    [[nodiscard]] Place place_of(const Row& row) const { return {file_.file, row.line}; }

    void note_once(const Place& place, std::string_view text) {
        if (std::ranges::count(noted_, text) == 0) table_.note(place, noted_.emplace_back(text));
    }

    const ReadOptions& options_;
    Format format_;
    Table table_;
    Place file_;
    Endpoints vertices_;
    IntervalColumns columns_;

    // One of each for every row.
    Buffer<std::pair<EndPoint, EndPoint>> intervals_;
    Buffer<std::uint64_t> lines_;
    Buffer<Id> keys_;
    Buffer<Id> ids_;
    std::vector<std::string> names_;
    LabelIndex key_index_;

    std::optional<EndPoint::Kind> kind_;
    std::string first_end_;
    bool are_whole_days_ = true;
    std::optional<std::int32_t> unit_;
    std::optional<bool> day_first_ = options_.day_first;
    std::uint64_t order_line_ = 0;  ///< The line that settled it.
    std::string open_date_;         ///< The first that could be read either way.
    std::vector<Row> waiting_;
    std::vector<std::string> noted_;
};

/// Flags that choose columns for something else make these files plain tables.
bool may_be_features(const Glimpse& glimpse) {
    return glimpse.options.intervals || glimpse.may_guess_at_table();
}

}  // namespace

Listing read_interval_table(Input input, const Reading& reading) {
    return IntervalReader(std::move(input), reading, Format::automatic).read();
}

bool is_bed(const Glimpse& glimpse) {
    return glimpse.named == Format::bed && may_be_features(glimpse);
}

Listing read_bed(Input input, const Reading& reading) {
    return IntervalReader(std::move(input), reading, Format::bed).read();
}

bool is_gff(const Glimpse& glimpse) {
    return (glimpse.named == Format::gff || glimpse.bytes.starts_with("##gff-version")) &&
           may_be_features(glimpse);
}

Listing read_gff(Input input, const Reading& reading) {
    return IntervalReader(std::move(input), reading, Format::gff).read();
}

}  // namespace alga::detail
