#include "io/bytes/numbers.hpp"
#include "io/tables/column_names.hpp"
#include "io/tables/table.hpp"
#include "io/tables/vertex_lookup.hpp"

#include <alga/io/vertex_data.hpp>

#include <algorithm>
#include <optional>

namespace alga::detail {
namespace {

enum class Second { absent, number, label };

/// The rows of a table whose first column names vertices, without its title and header.
class VertexRows {
public:
    VertexRows(const LabelColumn& vertices, const Source& source, const ReadOptions& options,
               Second second)
        : vertices_(vertices),
          second_(second),
          table_(open_side_table(source, options, second == Second::absent ? 1 : 2)) {}

    /// The rank that the next row names, or `none` at the end.
    Id next() {
        while (table_.next()) {
            const std::string label = table_.label(0);
            if (const Id rank = find_vertex(vertices_, label); rank != none) {
                heading_rows_left_ = 0;
                return rank;
            }
            if (heading_rows_left_-- == 0 || !is_heading(label)) {
                table_.place().fail("vertex " + cite(label) +
                                    " is not in the graph; correct the row, or put # before it");
            }
            if (!is_column_name(label)) table_.note_skipped("a heading", "it names no vertex");
        }
        return none;
    }

    /// The second column of each vertex that has a row.
    std::vector<std::optional<std::string>> read_second_column() {
        std::vector<std::optional<std::string>> texts(vertices_.size());
        bool noted_extra_columns = false;
        for (Id rank = next(); rank != none; rank = next()) {
            std::string text = table_.label(1);
            if (second_ == Second::number && !parse_real(text)) {
                table_.place().fail(cite(text) + " is not a number in the range of a double; " +
                                    "write one like -1234.5, with a point and no grouping");
            }
            if (texts[rank] && texts[rank] != text) {
                table_.place().fail("vertex " + cite(vertices_.spell(rank)) + " already has " +
                                    cite(*texts[rank]) + "; remove one of the rows");
            }
            if (table_.row().filled() > 2 && !std::exchange(noted_extra_columns, true)) {
                table_.note("the columns after the second are ignored");
            }
            texts[rank] = std::move(text);
        }
        return texts;
    }

    [[nodiscard]] Place file() const { return {table_.place().file}; }

private:
    [[nodiscard]] bool is_heading(const std::string& label) const {
        if (is_number(label)) return false;
        const std::string_view value = table_.row()[1];
        return !vertices_.is_text() || is_column_name(label) ||
               (second_ == Second::label && value.empty()) ||
               (second_ == Second::number && !is_number(value));
    }

    const LabelColumn& vertices_;
    Second second_;
    Table table_;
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
                                 const ReadOptions& options) {
    VertexRows rows(vertices, source, options, Second::number);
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
