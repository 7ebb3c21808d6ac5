#include "io/tables/heading.hpp"

#include "io/bytes/numbers.hpp"
#include "io/tables/column_names.hpp"

#include <algorithm>
#include <set>
#include <span>
#include <string>

namespace alga::detail {
namespace {

using Rows = std::span<const Row>;

bool has_number(const Row& row) {
    return std::any_of(row.fields.begin(), row.fields.end(),
                       [](const Field& field) { return is_number(field.text); });
}

/// A table that was moved to the right in a spreadsheet has empty columns before it.
std::size_t first_used_column(Rows rows) {
    std::size_t first = rows.empty() ? 0 : SIZE_MAX;
    for (const Row& row : rows) {
        std::size_t column = 0;
        while (row[column].empty()) ++column;
        first = std::min(first, column);
    }
    return first;
}

/// Weighs the sample of a table whose endpoint columns are known.
class Judge {
public:
    Judge(Rows rows, const Heading& heading)
        : rows_(rows), source_(heading.source), target_(heading.target) {}

    /// Whether a row has the looks of an edge, or names a vertex of a later row.
    [[nodiscard]] bool may_be_edge(std::size_t i) const {
        const Row& row = rows_[i];
        if (row.filled() < 2) return has_number(row);
        const auto shares_label = [&](const Row& other) {
            // A copy of the row may be the header of a second file that was appended.
            if (other[source_] == row[source_] && other[target_] == row[target_]) return false;
            return names(other, row[source_]) || names(other, row[target_]);
        };
        return is_number(row[source_]) ||
               std::any_of(rows_.begin() + i + 1, rows_.end(), shares_label);
    }

    /// The rows at the top that hold one piece of text each, if something follows them.
    [[nodiscard]] std::size_t lone_titles() const {
        for (std::size_t i = 0; i < std::min(rows_.size(), most_heading_rows); ++i) {
            if (rows_[i].filled() >= 2) return i;
            if (has_number(rows_[i])) break;
        }
        return 0;
    }

    /// How many rows from `top` on are words above nothing but pairs of numbers.
    [[nodiscard]] std::size_t words_above_numbers(std::size_t top) const {
        std::size_t end = top;
        while (end < rows_.size() && !is_number(rows_[end][source_]) &&
               !is_number(rows_[end][target_])) {
            ++end;
        }
        const auto is_numeric = [&](const Row& row) {
            return is_number(row[source_]) && is_number(row[target_]);
        };
        const Rows below = rows_.subspan(end);
        // A few odd rows below are for the reader to report, at their own lines.
        const std::size_t numeric = std::count_if(below.begin(), below.end(), is_numeric);
        const bool convincing =
            end <= most_heading_rows && numeric >= end - top && 2 * numeric > below.size();
        return convincing ? end - top : 0;
    }

    /// Whether row `top` of a table of text labels is its header.
    [[nodiscard]] bool heads_text(std::size_t top) const {
        if (top + 1 >= rows_.size() || may_be_edge(top) || has_number(rows_[top])) return false;
        const Row& row = rows_[top];
        const Row& next = rows_[top + 1];
        if (is_column_name(row[source_]) && is_column_name(row[target_])) {
            const std::string_view stem = row[source_].substr(0, row[source_].size() - 1);
            return !next[source_].starts_with(stem) && !is_column_name(next[source_]);
        }
        for (std::size_t column = 0; column < row.fields.size(); ++column) {
            if (column == source_ || column == target_ || row[column].empty()) continue;
            const auto has_weight = [&](const Row& other) { return is_number(other[column]); };
            if (std::all_of(rows_.begin() + top + 1, rows_.end(), has_weight)) return true;
        }
        return false;
    }

    /// Whether row `top` names all columns but a first one of row names. pandas and R's write.csv
    /// leave an empty cell above those; R's write.table leaves none, and quotes them.
    [[nodiscard]] bool heads_row_names(std::size_t top, bool is_named) const {
        if (top + 1 >= rows_.size() || rows_[top].filled() < 2) return false;
        const Row& row = rows_[top];
        const Rows below = rows_.subspan(top + 1);
        if (!is_named && row[source_].empty()) return below.front().filled() > 2;
        const auto has_row_number = [&](const Row& other) {
            return other.fields.size() == row.fields.size() + 1 && other.fields[0].quoted &&
                   other[0] == std::to_string(&other - &row);
        };
        return !row[0].empty() && std::all_of(below.begin(), below.end(), has_row_number);
    }

private:
    [[nodiscard]] bool names(const Row& row, std::string_view label) const {
        return row[source_] == label || row[target_] == label;
    }

    Rows rows_;
    std::size_t source_;
    std::size_t target_;
};

bool share_a_label(Rows rows, std::size_t first, std::size_t second) {
    return std::ranges::any_of(rows, [&](const Row& a) {
        return std::ranges::any_of(rows, [&](const Row& b) { return a[first] == b[second]; });
    });
}

/// A first row whose names are less telling than "source" and "target", and put the endpoints
/// elsewhere than in the first two columns.
std::optional<NamedHeader> find_shifted_header(Rows rows, std::size_t first) {
    if (rows.size() < 2 || has_number(rows[0]) || rows[0].filled() < 3 || rows[0][first].empty())
        return std::nullopt;
    const Row& top = rows[0];
    const Rows below = rows.subspan(1);
    if (const auto paired = find_paired_header(top)) {
        const auto is_used = [&](const Row& row) {
            return row[paired->source] == top[paired->source] ||
                   row[paired->target] == top[paired->source];
        };
        return paired->source == first || std::ranges::any_of(below, is_used) ? std::nullopt
                                                                              : paired;
    }
    std::set<std::string_view> ids;
    for (const Row& row : below) ids.insert(row[first]);
    const auto weight = column_named(top, {"weight", "w", "cost", "value", "score", "length",
                                           "distance", "count", "time", "timestamp"});
    const bool is_behind_id = is_id_name(top[first]) && ids.size() == below.size() &&
                              weight != first + 2 && share_a_label(below, first + 1, first + 2);
    return is_behind_id ? std::optional(NamedHeader{0, first + 1, first + 2}) : std::nullopt;
}

/// The comment just above the rows, if it has a name for each of their columns.
std::optional<NamedHeader> find_commented_header(const Table& table) {
    const Rows rows = table.dialect().sample;
    if (table.top_comments().empty() || rows.empty()) return std::nullopt;
    const std::string_view text = table.top_comments().back().text;
    const std::string_view names = text.substr(std::min(text.find_first_not_of("#%"), text.size()));
    const Row row = split_alone(names, table.dialect().separator);
    if (row.fields.size() != rows[0].fields.size()) return std::nullopt;
    const auto named = find_named_header({&row, 1});
    return named ? named : find_paired_header(row);
}

constexpr std::string_view keep_it = "--no-header reads it as an edge";

/// Whether the row at `top` names a column of groups, which is then made the target.
bool heads_memberships(Rows rows, std::size_t top, Heading& heading) {
    if (top >= rows.size() || has_number(rows[top])) return false;
    const auto group =
        column_named(rows[top], {"group", "team", "club", "tag", "category", "feature", "class",
                                 "project", "department", "paper", "event"});
    const auto member =
        column_named(rows[top], {"member", "person", "user", "name", "author", "student",
                                 "employee", "page", "item", "node", "vertex", "id"});
    if (!group || !member) return false;
    if (!heading.chosen) heading = {*member, *group, {}, true};
    return true;
}

}  // namespace

bool Heading::is_repeated_by(const Row& row) const {
    const auto same = [&](std::size_t column) {
        return !row[column].empty() && row[column] == (*header)[column] &&
               row.fields[column].quoted == header->fields[column].quoted;
    };
    return header && !is_number(row[source]) && same(source) && same(target);
}

Heading read_heading(Table& table, const ReadOptions& options) {
    const Rows rows = table.dialect().sample;
    const std::size_t first = first_used_column(rows);
    auto named = options.header == false ? std::nullopt : find_named_header(rows);
    if (!named && options.header != false && options.source_column == 0 && !options.groups) {
        named = find_shifted_header(rows, first);
        if (named && !find_paired_header(rows[0])) {
            Place{table.place().file}.note(options.on_note,
                                           "took column " + std::to_string(first + 1) +
                                               " for the edges' own ids, and the next two for the "
                                               "endpoints; --columns chooses");
        }
    }
    const auto columns = named ? named : find_commented_header(table);
    Heading heading{.source = first, .target = first + 1};
    if (options.source_column != 0) {
        heading = {options.source_column - 1, options.target_column - 1, {}, true};
    } else if (columns) {
        heading = {
            columns->source, columns->target, {}, std::max(columns->source, columns->target) > 1};
    }
    if (options.header == false) return heading;

    const Judge judge(rows, heading);
    std::size_t titles = named ? named->row : judge.lone_titles();
    if (options.source_column == 0 && judge.heads_row_names(titles, named.has_value())) {
        Place{table.place().file}.fail(
            "the header has no name for column " + std::to_string(first + 1) +
            ", which may only number the rows; choose the endpoints, as in --header --columns " +
            std::to_string(first + 2) + "," + std::to_string(first + 3) +
            ", or for an adjacency matrix give --format matrix");
    }
    bool has_header =
        named || options.header || (options.groups && heads_memberships(rows, titles, heading));
    const bool guessed = !has_header;
    if (guessed) {
        const std::size_t words = judge.words_above_numbers(titles);
        has_header = words != 0 || judge.heads_text(titles);
        if (words != 0) titles += words - 1;
    }
    for (std::size_t i = 0; i < titles && table.next(); ++i) {
        if (named && judge.may_be_edge(i)) {
            table.place().fail(
                "this row looks like an edge, but a later one looks like the header; use "
                "--skip-lines to drop a title, or --no-header to read every row as an edge");
        }
        table.note_skipped("a title", "put # before it to say so");
    }
    if (has_header && table.next()) {
        if (guessed || (named && !options.header && judge.may_be_edge(titles))) {
            table.note_skipped("the header", keep_it);
        }
        heading.header = table.row();
    }
    return heading;
}

}  // namespace alga::detail
