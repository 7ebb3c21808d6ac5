#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"
#include "io/formats/formats.hpp"
#include "io/look_alikes.hpp"
#include "io/tables/declarations.hpp"
#include "io/tables/group_collector.hpp"
#include "io/tables/table_shape.hpp"

#include <algorithm>
#include <unordered_map>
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

/// A label that looks like a list, if enough of them do. A strong sign is that each of its pieces
/// is a label too, and a weak one that it shares a piece with another. Blanks and commas are also
/// part of names, so they need more signs.
const std::string* find_listing_label(std::span<const std::string> labels, char mark,
                                      bool are_groups) {
    const auto has_mark = [&](const std::string& label) { return label.find(mark) != label.npos; };
    if (std::ranges::none_of(labels, has_mark)) return nullptr;
    const std::unordered_set<std::string_view> whole(labels.begin(), labels.end());
    std::unordered_map<std::string, std::size_t> uses;
    for (const std::string& label : labels) {
        for (std::string& piece : labels_in_cell(label, mark)) ++uses[std::move(piece)];
    }
    const auto is_whole = [&](const std::string& piece) { return whole.contains(piece); };
    const auto is_shared = [&](const std::string& piece) {
        return mark != ' ' && (mark == ',' && !are_groups ? is_whole(piece) : uses[piece] > 1);
    };
    std::size_t signs = 0;
    for (const std::string& label : labels) {
        const std::vector<std::string> pieces = labels_in_cell(label, mark);
        if (pieces.size() < 2) continue;
        const std::size_t strong = mark == ' ' || mark == ',' ? 20 : labels.size();
        signs += std::ranges::all_of(pieces, is_whole)    ? strong
                 : std::ranges::any_of(pieces, is_shared) ? 1
                                                          : 0;
        if (20 * signs >= labels.size()) return &label;
    }
    return nullptr;
}

void note_listed_labels(const Table& table, std::span<const std::string> labels, bool are_groups) {
    for (const char mark : std::string_view(are_groups ? ",;| " : ",;|")) {
        const std::string* label = find_listing_label(labels, mark, are_groups);
        if (label == nullptr) continue;
        return table.note(Place{table.place().file},
                          "took " + cite(*label) + " for one " + (are_groups ? "group" : "member") +
                              "; if such a cell lists several, give --split '" + mark + "'");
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
    std::vector<bool> is_group;
};

/// Unless the format is insisted on, a mark is a yes or a no.
std::optional<MatrixEntry> incidence_mark(std::string_view text, const ReadOptions& options) {
    const std::optional<MatrixEntry> entry = incidence_cell(text);
    const bool is_insisted = options.format == Format::adjacency_matrix;
    return entry <= (is_insisted ? MatrixEntry::weight : MatrixEntry::one) ? entry : std::nullopt;
}

/// By itself, a table must have a row for each member, and marks where the group would be.
std::optional<IncidenceLayout> find_incidence_layout(const Table& table,
                                                     const ReadOptions& options) {
    const bool is_insisted = options.format == Format::adjacency_matrix;
    std::span<const Row> rows = table.upcoming();
    if (!options.columns.empty() || rows.empty()) return std::nullopt;
    const auto is_mark = [&](const Field& field) {
        return incidence_mark(field.text, options).has_value();
    };
    const std::size_t titles = matrix_titles(rows);
    rows = rows.subspan(titles);
    const Row& top = rows[0];
    IncidenceLayout layout;
    if (options.header.value_or(top[0].empty() ||
                                !std::all_of(top.fields.begin() + 1, top.fields.end(), is_mark))) {
        if (!is_insisted && (is_key_name(top[1]) || is_named(top[1], group_names)) &&
            top.fields.size() < 5)
            return std::nullopt;
        layout.header = Header{titles + 1, top};
        rows = rows.subspan(1);
    }
    if (rows.empty()) return std::nullopt;
    const bool has_ids = layout.header && (top[0].empty() || is_id_name(top[0]));
    std::size_t filled_groups = 0;
    for (std::size_t column = 0; column < std::max(top.fields.size(), rows[0].fields.size());
         ++column) {
        // A last row of totals, or one odd cell among many, is for the reader to report.
        const auto odd = std::ranges::count_if(
            rows, [&](const Row& row) { return !incidence_mark(row[column], options); });
        const bool is_group =
            odd <= (rows.size() > 15 || (rows.size() > 3 && layout.header &&
                                         !incidence_mark(rows.back()[column], options))
                        ? 1
                        : 0) &&
            !(column == 0 && has_ids);
        layout.is_group.push_back(is_group);
        if (!is_group && (!layout.member || (has_ids && column == 1))) layout.member = column;
        if (is_group &&
            std::ranges::any_of(rows, [&](const Row& row) { return !row[column].empty(); }))
            ++filled_groups;
    }
    if (is_insisted) return layout;
    const std::size_t next = layout.member == 0U ? 1 : layout.member == 1U && has_ids ? 2 : 0;
    const bool fits = rows.size() > 1 &&
                      filled_groups >= (layout.header ? 2U : 3U) + (layout.member ? 0U : 1U) &&
                      layout.is_group[next] && (layout.header || !layout.member || next == 1) &&
                      (!layout.member || are_distinct(rows, *layout.member));
    return fits ? std::optional(layout) : std::nullopt;
}

Listing read_incidence_table(Table& table, const Reading& reading, const IncidenceLayout& layout) {
    const ReadOptions& options = reading.options;
    if (layout.header) skip_heading(table, *layout.header);
    Columns columns(table, layout.header ? std::optional(layout.header->names) : std::nullopt);
    if (layout.member) columns.take(*layout.member, "the member");
    columns.take_all(layout.is_group,
                     layout.member ? "its groups" : "the groups of rows numbered from 0");
    columns.watch(
        "--format matrix takes each column of numbers for a group, and --columns 1,2 reads rows of "
        "member and group",
        options.format != Format::adjacency_matrix);
    GroupCollector collector(table, reading);
    for (std::uint64_t rows = 0; table.next(); ++rows) {
        const Row& row = table.row();
        columns.check(row);
        const Id member = layout.member ? collector.member(*layout.member)
                                        : collector.member(std::to_string(rows), false);
        for (Id column = 0; column < layout.is_group.size(); ++column) {
            const std::optional<MatrixEntry> entry =
                layout.is_group[column] ? incidence_mark(row[column], options) : MatrixEntry::zero;
            if (!entry) {
                table.place().fail(
                    cite(row[column]) +
                    " does not say whether this member is in the group; write 1 or 0, put # before "
                    "a row of totals, or give --format matrix to take any number but 0 for yes");
            }
            if (entry == MatrixEntry::zero) continue;
            std::optional<double> value;
            if (reading.weights)
                value = entry == MatrixEntry::one
                            ? 1
                            : parse_weight(table.number(row, column), table.place());
            collector.add(member, column, value);
        }
        table.vouch_for(row.fields.size());
    }
    return std::move(collector).finish(layout.is_group.size());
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
    const Heading heading = read_heading(table, options, reading.weights.value_or(""));
    Columns columns(table, heading.header);
    columns.take(heading.source, "the member");
    columns.take(heading.target, "the group");
    std::optional<std::size_t> value_column;
    if (!reading.weights.value_or("").empty())
        value_column = columns.take(columns.find(*reading.weights), "the value");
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
        std::optional<double> value;
        if (value_column && has_group)
            value = parse_weight(table.number(row, *value_column), table.place());
        if (!options.split) {
            const Id member = collector.member(heading.source);
            if (has_group) collector.add(member, groups.id_of(table, heading.target), value);
            continue;
        }
        Buffer<Id> ids;
        for (auto& label : has_group ? labels_at(heading.target) : std::vector<std::string>())
            ids.push_back(groups.id_of(std::move(label), true, table.place()));
        for (std::string& label : labels_at(heading.source)) {
            const Id member = collector.member(std::move(label), false);
            for (const Id group : ids) collector.add(member, group, value);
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
    note_look_alikes(names.texts, file, options.on_note, "spell them alike if they are one group");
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
        declared.has_optional_columns() || !reading.weights.value_or("").empty()
            ? std::nullopt
            : find_incidence_layout(table, options);
    Listing listing = layout ? read_incidence_table(table, reading, *layout)
                             : read_membership_rows(table, reading, declared);
    listing.format = table_format(table.dialect().separator);
    return listing;
}

}  // namespace alga::detail
