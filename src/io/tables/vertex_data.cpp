#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"
#include "io/tables/columns.hpp"
#include "io/tables/vertex_lookup.hpp"

#include <alga/io/vertex_data.hpp>

#include <algorithm>
#include <optional>

namespace alga::detail {
namespace {

enum class Second { absent, number, duration, label };

/// The rows of a table of vertices, without its title and header.
class VertexRows {
public:
    VertexRows(const LabelColumn& vertices, const Source& source, const ReadOptions& options,
               Second second)
        : vertices_(vertices),
          second_(second),
          table_(open_side_table(source, options, second == Second::absent ? 1 : 2)),
          chosen_(second == Second::absent ? std::vector<std::string>() : options.value_columns) {
        std::optional<Header> header = header_with(table_, chosen_);
        if (!header && chosen_.empty() && second == Second::duration)
            header = find_header(table_,
                                 [&](const Row& row) { return duration_column(row).has_value(); });
        if (header) {
            skip_heading(table_, *header);
            header_ = std::move(header->names);
            heading_rows_left_ = 0;
        }
        const Columns columns(table_, header_);
        if (header && chosen_.empty()) value_ = *duration_column(*header_);
        if (!chosen_.empty()) value_ = columns.find(chosen_.back());
        vertex_ = chosen_.size() == 2 ? columns.find(chosen_[0]) : value_ == 0 ? 1 : 0;
        if (chosen_.size() == 2 || !header || columns.rows().empty()) return;
        // Beside a value that was found by its name, the vertices may stand anywhere.
        const std::vector<std::size_t> free = columns.free();
        const auto found = std::ranges::find_if(free, [&](std::size_t column) {
            return column != value_ && find_vertex(vertices_, columns.rows()[0][column]) != none;
        });
        if (found != free.end()) vertex_ = *found;
    }

    /// The rank that the next row names, or `none` at the end.
    Id next() {
        while (table_.next()) {
            const bool may_be_heading = heading_rows_left_ != 0;
            const std::string label =
                may_be_heading && table_.row().filled() == 1 && table_.row()[vertex_].empty()
                    ? table_.label(0)
                    : table_.label(vertex_);
            if (const Id rank = find_vertex(vertices_, label); rank != none) {
                heading_rows_left_ = 0;
                if (!columns_) take_columns();
                columns_->check(table_.row());
                return rank;
            }
            if (!may_be_heading || !is_heading(label)) {
                table_.place().fail("vertex " + cite(label) +
                                    " is not in the graph; correct the row, or put # before it" +
                                    (second_ != Second::absent && table_.row().filled() > 2
                                         ? ", or choose the columns with --value-columns"
                                         : ""));
            }
            --heading_rows_left_;
            header_ = table_.row();
            if (!is_column_name(label) && (table_.row().filled() <= 2 || !chosen_.empty()))
                table_.note_skipped("a heading", "it names no vertex");
        }
        return none;
    }

    /// The value or new label of each vertex that has a row.
    std::vector<std::optional<std::string>> read_second_column() {
        std::vector<std::optional<std::string>> texts(vertices_.size());
        for (Id rank = next(); rank != none; rank = next()) {
            std::string text = table_.label(value_);
            if (second_ != Second::label) {
                if (has_one_comma(text) || is_number(table_.row()[value_]))
                    text = table_.number(table_.row(), value_);
                if (!parse_real(text)) {
                    table_.place().fail(cite(text) +
                                        " is not a number in the range of a double; write one like "
                                        "-1234.5, without grouping, or choose the column with "
                                        "--value-columns");
                }
            }
            if (texts[rank] && texts[rank] != text) {
                table_.place().fail("vertex " + cite(vertices_.spell(rank)) + " already has " +
                                    cite(*texts[rank]) + "; remove one of the rows");
            }
            texts[rank] = std::move(text);
        }
        return texts;
    }

    /// The number in this row, which must be a whole one from 0 on.
    [[nodiscard]] std::uint64_t colour() {
        const std::string text = table_.label(value_);
        if (const auto colour = parse_whole<std::uint64_t>(text)) return *colour;
        table_.place().fail(cite(text) + " is no colour; number the colours from 0");
    }

    [[nodiscard]] Place file() const { return {table_.place().file}; }

private:
    [[nodiscard]] std::optional<std::size_t> duration_column(const Row& row) const {
        const auto found = std::ranges::find_if(row.fields, [&](const Field& field) {
            return lower_case(field.text).starts_with("duration") &&
                   find_vertex(vertices_, field.text) == none;
        });
        if (found == row.fields.end() || row.filled() < 2) return std::nullopt;
        return found - row.fields.begin();
    }

    void take_columns() {
        columns_.emplace(table_, header_);
        columns_->take(vertex_, "the vertex");
        if (second_ != Second::absent) {
            columns_->take(value_, second_ == Second::label      ? "the new label"
                                   : second_ == Second::duration ? "the duration"
                                                                 : "the value");
        }
        if (!chosen_.empty() || table_.row().filled() <= (second_ == Second::absent ? 1 : 2))
            return;
        columns_->watch(second_ == Second::absent ? "the vertices must stand in the first column"
                                                  : "--value-columns chooses others");
    }

    [[nodiscard]] bool is_heading(const std::string& label) const {
        if (is_number(label)) return false;
        const std::string_view value = table_.row()[value_];
        return !vertices_.is_text() || is_column_name(label) ||
               (second_ == Second::label
                    ? value.empty()
                    : second_ != Second::absent && !is_number(value) && !has_one_comma(value));
    }

    const LabelColumn& vertices_;
    Second second_;
    Table table_;
    std::vector<std::string> chosen_;
    std::optional<Row> header_;
    std::optional<Columns> columns_;
    std::size_t vertex_ = 0;
    std::size_t value_ = 1;
    std::size_t heading_rows_left_ = most_heading_rows;
};

/// All of `texts` as integers, if they are all written as plain ones.
std::optional<std::vector<std::int64_t>> as_integers(const std::vector<std::string>& texts) {
    std::vector<std::int64_t> integers;
    for (const std::string& text : texts) {
        const auto value = parse_integer<std::int64_t>(text);
        if (!value || !is_plain_integer(text)) return std::nullopt;
        integers.push_back(*value);
    }
    return integers;
}

}  // namespace

std::vector<Id> read_ranks(const LabelColumn& vertices, const Source& source,
                           const ReadOptions& options, bool keeps_order) {
    VertexRows rows(vertices, source, options, Second::absent);
    std::vector<bool> is_listed(vertices.size());
    std::vector<Id> ranks;
    for (Id rank = rows.next(); rank != none; rank = rows.next()) {
        if (!is_listed[rank]) ranks.push_back(rank);
        is_listed[rank] = true;
    }
    if (!keeps_order) std::ranges::sort(ranks);
    return ranks;
}

VertexValues read_values_by_rank(const LabelColumn& vertices, const Source& source,
                                 const ReadOptions& options, bool are_durations) {
    VertexRows rows(vertices, source, options, are_durations ? Second::duration : Second::number);
    std::vector<std::string> texts;
    for (std::optional<std::string>& text : rows.read_second_column()) {
        if (!text) {
            rows.file().fail("vertex " + cite(vertices.spell(texts.size())) +
                             " has no value; give each vertex a row");
        }
        texts.push_back(std::move(*text));
    }
    if (auto integers = as_integers(texts)) return std::move(*integers);
    std::vector<double> reals(texts.size());
    std::transform(texts.begin(), texts.end(), reals.begin(),
                   [](const std::string& text) { return parse_real(text).value(); });
    return reals;
}

std::vector<std::pair<Id, std::uint64_t>> read_colours_by_rank(const LabelColumn& vertices,
                                                               const Source& source,
                                                               const ReadOptions& options) {
    VertexRows rows(vertices, source, options, Second::number);
    std::vector<std::pair<Id, std::uint64_t>> colours;
    for (Id rank = rows.next(); rank != none; rank = rows.next())
        colours.emplace_back(rank, rows.colour());
    return colours;
}

VertexLabels read_labels_by_rank(const LabelColumn& vertices, const Source& source,
                                 const ReadOptions& options) {
    std::vector<std::string> texts;
    for (auto& text : VertexRows(vertices, source, options, Second::label).read_second_column()) {
        texts.push_back(text ? std::move(*text) : vertices.spell(texts.size()));
    }
    if (auto integers = as_integers(texts)) return std::move(*integers);
    return texts;
}

}  // namespace alga::detail
