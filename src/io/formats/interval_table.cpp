#include "io/bytes/numbers.hpp"
#include "io/formats/formats.hpp"
#include "io/tables/column_names.hpp"
#include "io/tables/end_point.hpp"
#include "io/tables/endpoints.hpp"

#include <alga/construct/from_intervals.hpp>

#include <algorithm>

namespace alga::detail {
namespace {

class IntervalReader {
public:
    IntervalReader(Input input, const Reading& reading)
        : options_(reading.options),
          table_(reading.lines(std::move(input)), options_, separators_for(options_)),
          file_{table_.place().file},
          vertices_(options_, reading.range, file_) {
        table_.note_rival_separator();
        choose_columns();
    }

    Listing read() && {
        while (table_.next()) add_row();
        if (ids_.empty()) file_.note(options_.on_note, "no rows, so there are no intervals");
        Listing listing;
        listing.undirected = true;
        listing.format = table_format(table_.dialect().separator);
        listing.labels = std::move(vertices_).finish(ids_, file_);

        std::vector<std::uint64_t> line_of(listing.labels.size(), 0);
        for (std::size_t i = 0; i < ids_.size(); ++i) {
            const std::uint64_t earlier = std::exchange(line_of[ids_[i]], lines_[i]);
            if (earlier == 0) continue;
            Place{file_.file, lines_[i]}.fail(
                "vertex " + cite(listing.labels.spell(ids_[i])) + " has an interval on line " +
                std::to_string(earlier) +
                " already; give each its own label, or number the rows with --columns " +
                std::to_string(begin_ + 1) + "," + std::to_string(end_ + 1));
        }
        for (Id rank = 0; rank < line_of.size(); ++rank) {
            if (line_of[rank] != 0) continue;
            ids_.push_back(rank);
            intervals_.emplace_back(EndPoint{}, EndPoint{});
        }
        listing.build = [ranks = std::move(ids_),
                         sorted =
                             sort_intervals(intervals_, describe<std::size_t>)](LabelArray labels) {
            return from_intervals({std::move(labels), ranks}, sorted);
        };
        return listing;
    }

private:
    /// No cell where an end belongs has the start of a number or a date.
    [[nodiscard]] bool is_heading(const Row& row) const {
        const auto is_word = [](std::string_view text) {
            return !text.empty() && !is_digit(text[0]) && !parse_end_point(text) &&
                   parse_entry(text) != MatrixEntry::not_finite;
        };
        const bool is_title =
            row.fields.size() <= std::min(begin_, end_) ||
            (row.fields.size() <= std::max(begin_, end_) && is_word(row[std::min(begin_, end_)]));
        return is_title || (is_word(row[begin_]) && is_word(row[end_]));
    }

    void choose_columns() {
        const std::span<const Row> rows = table_.dialect().sample;
        const bool is_chosen = options_.source_column != 0;
        if (is_chosen) {
            label_ = options_.label_column == 0 ? std::nullopt
                                                : std::optional(options_.label_column - 1);
            begin_ = options_.source_column - 1;
            end_ = options_.target_column - 1;
        }
        std::size_t heading = 0;
        bool is_named = false;
        const std::size_t most =
            options_.header == false ? 0 : std::min(rows.size(), most_heading_rows);
        for (std::size_t i = 0; i < most && !is_named; ++i) {
            const auto begin = column_named(rows[i], {"begin", "start", "from", "starttime",
                                                      "startdate", "begintime", "begindate"});
            const auto end = column_named(
                rows[i], {"end", "stop", "finish", "to", "until", "endtime", "enddate"});
            is_named = begin && end;
            if (is_named && !is_chosen) name_columns(rows[i], *begin, *end);
            if (is_named || (heading == i && is_heading(rows[i]))) heading = i + 1;
        }
        if (options_.header == true) heading = std::max<std::size_t>(heading, 1);
        if (!is_chosen && !is_named && !rows.empty() &&
            std::ranges::all_of(rows, [](const Row& row) { return row.fields.size() <= 2; })) {
            file_.fail(
                "--intervals wants rows of label, begin and end; for rows without a label, give "
                "--columns 1,2");
        }
        for (std::size_t i = 0; i < heading && table_.next(); ++i) {
            if (i + 1 < heading) {
                table_.note_skipped("a title", "put # before it to say so");
            } else if (!is_named && !options_.header) {
                table_.note_skipped("the header", "--header says so");
            }
        }
        notes_extra_columns_ = !is_chosen && !is_named;
    }

    void name_columns(const Row& header, std::size_t begin, std::size_t end) {
        begin_ = begin;
        end_ = end;
        label_ = column_named(header, {"label", "name", "id", "vertex", "node"});
        for (std::size_t column = 0; !label_ && column < header.fields.size(); ++column) {
            if (column != begin && column != end && !header[column].empty()) label_ = column;
        }
    }

    EndPoint end_point(std::size_t column, bool is_begin) {
        const std::string_view text = table_.row()[column];
        const Place place = table_.place();
        if (column >= table_.row().fields.size()) {
            place.fail("column " + std::to_string(column + 1) + " is missing, with the separator " +
                       separator_name(table_.dialect().separator) +
                       "; write inf for an end that is unbounded");
        }
        if (text.empty()) {
            if (!std::exchange(noted_blank_, true))
                table_.note("a blank end of an interval is taken to be unbounded");
            return EndPoint::infinity(is_begin);
        }
        const std::optional<EndPoint> point = parse_end_point(text);
        if (!point) {
            place.fail(cite(text) +
                       " is no end of an interval; write a number such as -1234.5, with up to 36 "
                       "digits and no grouping, or an ISO 8601 date such as 2024-03-01 or "
                       "2024-03-01T09:30:00Z");
        }
        if (point->kind == EndPoint::Kind::infinite) return *point;
        if (!kind_) {
            kind_ = point->kind;
            first_end_ = text;
        }
        if (point->kind != kind_) {
            place.fail(cite(text) + " cannot be compared with " + cite(first_end_) +
                       "; write all ends as numbers, as times, or as dates, and those all with a "
                       "time zone or all without");
        }
        return *point;
    }

    void add_row() {
        const Row& row = table_.row();
        const EndPoint begin = end_point(begin_, true);
        const EndPoint end = end_point(end_, false);
        if (end < begin) {
            table_.place().fail(
                "the interval from " + cite(row[begin_]) + " to " + cite(row[end_]) +
                " ends before it begins; swap its ends, or choose others with --columns");
        }
        make_room(intervals_, "intervals");
        intervals_.emplace_back(begin, end);
        ids_.push_back(label_
                           ? vertices_.id_of(table_, *label_)
                           : vertices_.id_of(std::to_string(ids_.size()), false, table_.place()));
        lines_.push_back(row.line);
        if (row.filled() > 3 && std::exchange(notes_extra_columns_, false)) {
            table_.note(
                "the columns after the third are ignored; --columns chooses label, begin and end");
        }
    }

    const ReadOptions& options_;
    Table table_;
    Place file_;
    Endpoints vertices_;
    std::optional<std::size_t> label_ = 0;
    std::size_t begin_ = 1;
    std::size_t end_ = 2;

    Buffer<Id> ids_;
    Buffer<std::pair<EndPoint, EndPoint>> intervals_;
    Buffer<std::uint64_t> lines_;
    std::optional<EndPoint::Kind> kind_;
    std::string first_end_;
    bool noted_blank_ = false;
    bool notes_extra_columns_ = false;
};

}  // namespace

Listing read_interval_table(Input input, const Reading& reading) {
    return IntervalReader(std::move(input), reading).read();
}

}  // namespace alga::detail
