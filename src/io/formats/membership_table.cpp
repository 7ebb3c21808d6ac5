#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"
#include "io/formats/formats.hpp"
#include "io/look_alikes.hpp"
#include "io/tables/declarations.hpp"
#include "io/tables/group_collector.hpp"
#include "io/tables/table_shape.hpp"

#include <algorithm>
#include <unordered_set>

// Tables of memberships: a row for each, or a row for each member and a column for each group.

namespace alga::detail {
namespace {

/// The labels that a cell lists, as in "red, blue" or "['red', 'blue']".
std::vector<std::string> labels_in_cell(std::string_view cell, char mark) {
    const auto is_between = [](std::string_view text, char first, char last) {
        return text.size() > 1 && text.front() == first && text.back() == last;
    };
    const bool is_list = is_between(cell, '[', ']') || is_between(cell, '{', '}');
    if (is_list) cell = cell.substr(1, cell.size() - 2);
    std::vector<std::string> labels;
    for (std::size_t start = 0, end = 0; start < cell.size(); start = end + 1) {
        end = std::min(cell.find(mark, start), cell.size());
        std::string_view label = trim(cell.substr(start, end - start));
        if (is_list && (is_between(label, '\'', '\'') || is_between(label, '"', '"')))
            label = label.substr(1, label.size() - 2);
        if (!label.empty()) labels.emplace_back(label);
    }
    return labels;
}

/// Notes the first label that looks like a list and shares a piece with another label.
void note_listed_labels(const Table& table, std::span<const std::string> labels, bool are_groups) {
    for (const char mark : {',', ';', '|', ' '}) {
        // The names of people have commas and blanks, and often share a piece.
        if (!are_groups && mark == ' ') continue;
        const auto has_mark = [&](const std::string& label) {
            return label.find(mark) != label.npos;
        };
        if (std::ranges::none_of(labels, has_mark)) continue;
        std::unordered_set<std::string> seen(labels.begin(), labels.end());
        const bool needs_whole = mark == ' ' || (mark == ',' && !are_groups);
        for (const std::string& label : labels) {
            const std::vector<std::string> pieces = labels_in_cell(label, mark);
            const auto is_seen = [&](const std::string& piece) { return seen.contains(piece); };
            if (pieces.size() > 1 && (mark == ' ' ? std::ranges::all_of(pieces, is_seen)
                                                  : std::ranges::any_of(pieces, is_seen))) {
                return table.note(
                    Place{table.place().file},
                    "took " + cite(label) + " for one " + (are_groups ? "group" : "member") +
                        "; if such a cell lists several, give --split '" + mark + "'");
            }
            if (!needs_whole && has_mark(label)) seen.insert(pieces.begin(), pieces.end());
            if (!needs_whole && pieces.size() == 1) seen.insert(pieces[0]);
        }
    }
}

std::optional<MatrixEntry> incidence_cell(std::string_view text) {
    if (const auto entry = matrix_cell(text)) return entry;
    if (is_named(text, "x y yes")) return MatrixEntry::one;
    return is_named(text, "n no") ? std::optional(MatrixEntry::zero) : std::nullopt;
}

/// A table with a column for each group.
struct IncidenceLayout {
    std::optional<Header> header;
    std::optional<std::size_t> member;  ///< Without one, the rows are numbered from 0.
    std::size_t first_group = 0;
};

/// By itself, a table must have nothing but marks of yes and no after the member's column.
std::optional<IncidenceLayout> find_incidence_layout(const Table& table,
                                                     const ReadOptions& options) {
    const bool is_insisted = options.format == Format::adjacency_matrix;
    std::span<const Row> rows = table.upcoming();
    if (!options.columns.empty() || rows.empty()) return std::nullopt;
    const auto has_marks_from = [&](const Row& row, std::size_t column) {
        return std::all_of(row.fields.begin() + std::min(column, row.fields.size()),
                           row.fields.end(), [&](const Field& field) {
                               const auto entry = incidence_cell(field.text);
                               return entry && (is_insisted || entry <= MatrixEntry::one);
                           });
    };
    const std::size_t titles = matrix_titles(rows);
    rows = rows.subspan(titles);
    IncidenceLayout layout;
    if (options.header.value_or(rows[0][0].empty() || !has_marks_from(rows[0], 1))) {
        if (!is_insisted && column_named(rows[0], group_names) && rows[0].fields.size() < 5)
            return std::nullopt;
        layout.header = Header{titles + 1, rows[0]};
        rows = rows.subspan(1);
    }
    const auto all_have_marks_from = [&](std::size_t column) {
        return std::ranges::all_of(rows,
                                   [&](const Row& row) { return has_marks_from(row, column); });
    };
    const bool has_id_name =
        layout.header && (layout.header->names[0].empty() || is_id_name(layout.header->names[0]));
    if (has_id_name || !all_have_marks_from(0)) {
        layout.member = has_id_name && !all_have_marks_from(1) ? 1 : 0;
        layout.first_group = *layout.member + 1;
    }
    if (is_insisted) return layout;
    const std::size_t fewest = layout.first_group + (layout.header && layout.member ? 2 : 3);
    const auto has_width = [&](const Row& row) { return row.fields.size() >= fewest; };
    const auto has_later_mark = [&](const Row& row) {
        return row.filled() > layout.first_group + (row[layout.first_group].empty() ? 0 : 1);
    };
    const bool fits = rows.size() > 1 && all_have_marks_from(layout.first_group) &&
                      std::ranges::all_of(rows, has_width) &&
                      std::ranges::any_of(rows, has_later_mark) &&
                      (layout.member ? are_distinct(rows, *layout.member)
                                     : layout.header || rows[0].fields.size() > 3);
    return fits ? std::optional(layout) : std::nullopt;
}

Listing read_incidence_table(Table& table, const Reading& reading, const IncidenceLayout& layout) {
    if (layout.header) skip_heading(table, *layout.header);
    GroupCollector collector(table, reading);
    std::size_t width = 0;
    for (std::uint64_t rows = 0; table.next(); ++rows) {
        const Row& row = table.row();
        if (rows == 0 && reading.options.format != Format::adjacency_matrix) {
            table.note(
                (layout.member ? "took column " + std::to_string(*layout.member + 1) +
                                     " as the member, and each later column"
                               : "numbered the rows from 0 as members, and took each column") +
                " as a group that it is in or not; --format matrix says so, and --columns 1,2 "
                "reads rows of member and group");
        }
        const Id member = layout.member ? collector.member(*layout.member)
                                        : collector.member(std::to_string(rows), false);
        for (std::size_t column = layout.first_group; column < row.fields.size(); ++column) {
            const std::optional<MatrixEntry> entry = incidence_cell(row[column]);
            if (!entry || entry == MatrixEntry::not_finite) {
                table.place().fail(cite(row[column]) +
                                   " does not say whether this member is in the group; write 1 or "
                                   "0, or name it with --missing");
            }
            if (entry != MatrixEntry::zero) collector.add(member, static_cast<Id>(column));
        }
        width = std::max(width, row.fields.size());
        table.vouch_for(row.fields.size());
    }
    return std::move(collector).finish(width);
}

/// Words that only some rows have are the sign of a list, or of a label without its quotes.
void check_membership_width(const Table& table, const Heading& heading) {
    const Row& row = table.row();
    const Row& model = heading.header ? *heading.header : table.dialect().sample.front();
    if (row.filled() <= 2 || row.fields.size() <= model.fields.size() ||
        is_number(row[heading.target + 1])) {
        return;
    }
    table.place().fail(
        "this row has more fields than the first; if each line lists a group, give --group-lines, "
        "and otherwise put labels that hold the separator in double quotes, or give --columns 1,2");
}

Listing read_membership_rows(Table& table, const Reading& reading, const Declarations& declared) {
    const ReadOptions& options = reading.options;
    const Place file{table.place().file};
    const Heading heading = read_heading(table, options);
    Columns columns(table, heading.header);
    columns.take(heading.source, "the member");
    columns.take(heading.target, "the group");
    const auto is_ragged = [&](const Row& row) {
        return row.fields.size() != columns.rows()[0].fields.size();
    };
    if (options.columns.empty()) {
        columns.watch(
            heading.header ? "--columns chooses others"
            : std::ranges::any_of(columns.rows(), is_ragged)
                ? "the rows differ in length, so if each lists a group, give --group-lines"
                : "--columns chooses others, and --group-lines reads each line as a group");
    }

    // A member and a group with one name are different things, so each has its own labels.
    GroupCollector collector(table, reading);
    const ReadOptions group_options{.on_note = options.on_note};
    const bool is_text = options.labels == Labels::text || (reading.range && reading.range->text);
    Endpoints groups(group_options,
                     is_text ? std::optional(LabelRange{.text = true}) : std::nullopt, file);
    const auto labels_at = [&](std::size_t column) {
        std::vector<std::string> labels = labels_in_cell(table.label(column), *options.split);
        std::erase_if(labels, [&](const std::string& label) {
            return std::ranges::count(options.missing, label) > 0;
        });
        return labels;
    };
    std::uint64_t rows = 0;
    bool has_extra_columns = false;
    bool starts_with_words = false;
    while (table.next()) {
        const Row& row = table.row();
        if (heading.is_repeated_by(row)) {
            table.note_skipped("a second header", "remove it");
            continue;
        }
        if (rows++ == 0)
            starts_with_words = !is_number(row[heading.source]) && !is_number(row[heading.target]);
        if (!heading.is_placed) check_membership_width(table, heading);
        columns.check(row);
        has_extra_columns |= row.fields.size() > 2;
        if (row[heading.source].empty() && !options.missing.empty()) continue;
        const bool has_group = heading.target >= row.fields.size() || !row[heading.target].empty();
        if (!options.split) {
            const Id member = collector.member(heading.source);
            if (has_group) collector.add(member, groups.id_of(table, heading.target));
            continue;
        }
        Buffer<Id> ids;
        for (auto& label : has_group ? labels_at(heading.target) : std::vector<std::string>())
            ids.push_back(groups.id_of(std::move(label), true, table.place()));
        for (std::string& label : labels_at(heading.source)) {
            const Id member = collector.member(std::move(label), false);
            for (const Id group : ids) collector.add(member, group);
        }
    }
    declared.check_rows(rows, has_extra_columns);
    Buffer<Id>& group_ids = collector.groups();
    if (!heading.header && !options.header && starts_with_words && !group_ids.empty() &&
        collector.are_first_alone(1) && std::ranges::count(group_ids, group_ids[0]) == 1) {
        table.note(file,
                   "the first row was read as a membership, though no other row names its labels; "
                   "--header skips it, and --no-header says that it is one");
    }
    const LabelColumn names = std::move(groups).finish(group_ids, file);
    note_look_alikes(names.texts, file, options.on_note);
    note_missing_word(table, names.texts, "a group");
    Listing listing = std::move(collector).finish(names.size());
    if (!options.split) {
        note_listed_labels(table, names.texts, true);
        note_listed_labels(table, listing.labels.texts, false);
    }
    return listing;
}

}  // namespace

Listing read_membership_table(Input input, const Reading& reading) {
    const ReadOptions& options = reading.options;
    Table table(reading.lines(std::move(input)), options, separators_for(options));
    const Declarations declared(table, options);
    if (table.dialect().rival != options.split) table.note_rival_separator();
    const std::optional<IncidenceLayout> layout =
        declared.has_optional_columns() ? std::nullopt : find_incidence_layout(table, options);
    Listing listing = layout ? read_incidence_table(table, reading, *layout)
                             : read_membership_rows(table, reading, declared);
    listing.format = table_format(table.dialect().separator);
    return listing;
}

}  // namespace alga::detail
