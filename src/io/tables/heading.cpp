#include "io/tables/heading.hpp"

#include "io/bytes/numbers.hpp"
#include "io/tables/weight_column.hpp"

#include <algorithm>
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
        if (row.filled() > 2 && row[source_].size() > 1 &&
            holds_row_ids(rows_.subspan(top), source_))
            return true;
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

constexpr Vocabulary measure_names =
    "weight w cost value score length distance count time timestamp date rating age year";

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
    if (!holds_row_ids(rows, first)) return std::nullopt;
    const std::size_t source = first + 1;
    for (std::size_t target = source + 1; target < std::min(top.fields.size(), source + 3);
         ++target) {
        const bool may_be_target = !is_named(top[target], measure_names) &&
                                   (target == source + 1 || !is_number(below[0][target]));
        if (may_be_target && (share_a_label(below, source, target) ||
                              (is_key_name(top[source]) && is_key_name(top[target])))) {
            return NamedHeader{0, source, target};
        }
    }
    return std::nullopt;
}

std::optional<NamedHeader> names_endpoints(const std::optional<Row>& row) {
    if (!row) return std::nullopt;
    const auto named = find_named_header({&*row, 1});
    return named ? named : find_paired_header(*row);
}

constexpr std::string_view keep_it = "--no-header reads it as data";

/// Whether a column's integers ascend, as a database gives them out.
bool counts_rows(Rows rows, std::size_t column) {
    const auto number = [&](const Row& row) { return parse_integer<std::uint64_t>(row[column]); };
    return number(rows[0]) && std::ranges::is_sorted(rows, {}, number);
}

/// The member and the group, if `rows[0]` names both or has a column of row ids before them.
std::optional<NamedHeader> find_membership_header(Rows rows, std::size_t first) {
    if (rows.empty() || has_number(rows[0])) return std::nullopt;
    Row top = rows[0];
    const Rows below = rows.subspan(1);
    const auto group = column_named(top, group_names);
    const std::size_t next = first + 1;
    // "enrolment_id" is the rows' own id only if a later column names the members.
    const bool has_id_name =
        top[first].empty() || is_id_name(top[first]) ||
        (is_key_name(top[first]) && group != first && column_named(top, member_names) > first);
    if (has_id_name && !top[next + 1].empty() && !below.empty() && are_distinct(below, first)) {
        top.fields[first].text.clear();
        const std::size_t member = column_named(top, member_names).value_or(next);
        const std::size_t other = group.value_or(top[member + 1].empty() ? next : member + 1);
        // In a list of people with a row each, the id is theirs, and their names need not differ.
        const bool is_member = is_key_name(top[member]) || (is_named(top[member], member_names) &&
                                                            !is_named(top[member], "name"));
        const bool is_joined = rows[0][first].empty() || is_member ||
                               (group ? !are_distinct(below, member)
                                      : counts_rows(below, first) && (is_key_name(top[other]) ||
                                                                      !is_number(below[0][other])));
        if (is_joined && member != other && !is_named(top[other], measure_names) &&
            !is_named(top[member], measure_names)) {
            return NamedHeader{0, member, other};
        }
    }
    const auto member = column_named(rows[0], member_names);
    return member && group ? std::optional(NamedHeader{0, *member, *group}) : std::nullopt;
}

/// Whether a row has a name for members, groups or a key, and no label that comes again below it.
bool has_membership_name(Rows rows, const Heading& heading) {
    if (rows.size() < 2 || has_number(rows[0])) return false;
    const auto comes_again = [&](const Row& row) {
        return row[heading.source] == rows[0][heading.source] ||
               row[heading.target] == rows[0][heading.target];
    };
    return (column_named(rows[0], member_names) || column_named(rows[0], group_names) ||
            (is_key_name(rows[0][heading.source]) && is_number(rows[1][heading.source]))) &&
           std::ranges::none_of(rows.subspan(1), comes_again);
}

}  // namespace

bool Heading::is_repeated_by(const Row& row) const {
    const auto same = [&](std::size_t column) {
        return !row[column].empty() && row[column] == (*header)[column] &&
               row.fields[column].quoted == header->fields[column].quoted;
    };
    return header && !is_number(row[source]) && same(source) && same(target);
}

Heading read_heading(Table& table, const ReadOptions& options, std::string weight_column) {
    const bool is_chosen = !options.columns.empty();
    // The name may also be that of an attribute in each row.
    if (has_attributes(table.upcoming())) weight_column.clear();
    const auto chosen_in = [&](const std::optional<Row>& header) {
        const Columns columns(table, header);
        Heading heading{columns.find(options.columns[0]), columns.find(options.columns[1]), header,
                        true};
        if (heading.source != heading.target) return heading;
        throw InvalidArgument("--columns names one column twice");
    };
    if (const std::optional<Header> header = header_with(table, options.columns)) {
        skip_heading(table, *header);
        return chosen_in(header->names);
    }
    if (options.counts) return is_chosen ? chosen_in(std::nullopt) : Heading{};

    const Rows rows = table.upcoming();
    const std::size_t first = first_used_column(rows);
    Heading heading = is_chosen ? chosen_in(std::nullopt) : Heading{first, first + 1};
    std::optional<NamedHeader> named;
    if (options.header != false) {
        named = find_named_header(rows);
        if (!named && options.groups) {
            const std::size_t top = Judge(rows, heading).lone_titles();
            named = find_membership_header(rows.subspan(top), first);
            if (named) named->row = top;
        } else if (!named && !is_chosen) {
            named = find_shifted_header(rows, first);
        }
    }
    const std::optional<Row> comment = named ? std::nullopt : table.commented_names();
    if (const auto placed = named ? named : names_endpoints(comment); placed && !is_chosen) {
        heading = {placed->source, placed->target, comment,
                   std::max(placed->source, placed->target) > 1};
    }
    if (options.header == false) return heading;
    if (const auto header = weight_column.empty() || named
                                ? std::nullopt
                                : header_with(table, {&weight_column, 1})) {
        skip_heading(table, *header);
        heading.header = header->names;
        return heading;
    }

    const Judge judge(rows, heading);
    std::size_t titles = named ? named->row : judge.lone_titles();
    if (!is_chosen && judge.heads_row_names(titles, named.has_value())) {
        Place{table.place().file}.fail(
            "the header has no name for column " + std::to_string(first + 1) +
            ", which may only number the rows; choose the columns, as in --header --columns " +
            std::to_string(first + 2) + "," + std::to_string(first + 3) +
            ", or for a matrix give --format matrix");
    }
    bool has_header = named || options.header;
    const bool guessed = !has_header;
    if (guessed) {
        const std::size_t words = judge.words_above_numbers(titles);
        has_header = words != 0 || judge.heads_text(titles) ||
                     (options.groups && has_membership_name(rows.subspan(titles), heading));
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
