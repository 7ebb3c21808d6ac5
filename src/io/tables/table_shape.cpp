#include "io/tables/table_shape.hpp"

#include "io/bytes/utf8.hpp"

#include <algorithm>
#include <set>

namespace alga::detail {
namespace {

using LabelSet = std::set<std::string_view>;

LabelSet column_of(std::span<const Row> rows, std::size_t column) {
    LabelSet labels;
    for (const Row& row : rows) {
        if (!row[column].empty()) labels.insert(row[column]);
    }
    return labels;
}

bool overlap(const LabelSet& a, const LabelSet& b) {
    return std::ranges::any_of(a, [&](std::string_view label) { return b.contains(label); });
}

bool has_arrows(std::span<const Row> rows) {
    const auto has_arrow = [](const Row& row) {
        const std::string_view text = row[1];
        const bool is_arrow = text.find_first_not_of("<>-=") == std::string_view::npos ||
                              text == "\u2192" || text == "\u2190" || text == "\u2194" ||
                              text == "\u2014";
        return row.filled() > 2 && !text.empty() && !row.fields[1].quoted && is_arrow;
    };
    return 2 * static_cast<std::size_t>(std::ranges::count_if(rows, has_arrow)) > rows.size();
}

/// The second column has a few words, and the third is more like the first.
bool has_relations(std::span<const Row> rows) {
    const LabelSet subjects = column_of(rows, 0);
    const LabelSet relations = column_of(rows, 1);
    const LabelSet objects = column_of(rows, 2);
    if (objects.empty() || std::ranges::any_of(relations, is_number) ||
        overlap(subjects, relations))
        return false;
    const auto are_numbers = [](const LabelSet& labels) {
        return std::ranges::all_of(labels, is_number);
    };
    if (are_numbers(objects) != are_numbers(subjects)) return false;
    if (relations.size() == 1 && rows.size() > 2 && 2 * objects.size() > rows.size()) return true;
    return relations.size() < rows.size() && overlap(subjects, objects);
}

/// Such as "v 1" and "e 1 2".
bool has_tagged_records(std::span<const Row> rows) {
    const auto is_tag = [](std::string_view text) {
        return text.size() == 1 &&
               std::string_view("acenptvAENV").find(text[0]) != std::string_view::npos;
    };
    const auto is_edge = [](const Row& row) {
        return (row[0] == "e" || row[0] == "E" || row[0] == "a" || row[0] == "A") &&
               row.filled() > 2;
    };
    const LabelSet tags = column_of(rows, 0);
    return std::ranges::all_of(tags, is_tag) && !overlap(tags, column_of(rows, 1)) &&
           std::ranges::count_if(rows, is_edge) > 1 &&
           overlap(column_of(rows, 1), column_of(rows, 2));
}

}  // namespace

void check_edge_shape(const Table& table) {
    const std::span<const Row> rows = table.dialect().sample;
    const Place file{table.place().file};
    if (has_arrows(rows)) {
        file.fail(
            "the rows have an arrow between their vertices; --columns 1,3 reads one edge a row");
    }
    if (has_tagged_records(rows)) {
        file.fail(
            "the rows are records tagged by a letter, and no edge list; keep the edges, as with "
            "grep -i '^[ea]', and read those with --format edges --columns 2,3");
    }
    if (has_relations(rows)) {
        file.fail(
            "column 2 looks like the name of a relation, as in SIF or RDF triples; --columns 1,3 "
            "reads what it joins, and --columns 1,2 says that it is a vertex");
    }
}

void reject_leading_count(const Table& table) {
    const std::span<const Row> rows = table.dialect().sample;
    if (rows.empty() || rows[0].fields.size() != 1 || !parse_integer<std::uint64_t>(rows[0][0]))
        return;
    const auto is_pair = [](const Row& row) { return row.filled() >= 2; };
    if (!std::ranges::all_of(rows.subspan(std::min<std::size_t>(2, rows.size())), is_pair)) return;
    Place{table.place().file}.fail(
        "the first row is a single number, and no edge; if it is the number of vertices, give "
        "--counts");
}

std::optional<MatrixEntry> matrix_cell(std::string_view text) {
    if (text.empty()) return MatrixEntry::zero;
    if (const auto entry = parse_entry(text)) return entry;
    std::string word = lower_case(text);
    if (word == "true" || word == "false")
        return word == "true" ? MatrixEntry::one : MatrixEntry::zero;
    std::ranges::replace(word, ',', '.');
    return parse_entry(word);
}

bool are_cells(const Row& row, std::size_t from) {
    return std::all_of(row.fields.begin() + std::min(from, row.fields.size()), row.fields.end(),
                       [](const Field& field) { return matrix_cell(field.text).has_value(); });
}

std::size_t matrix_titles(std::span<const Row> rows) {
    constexpr std::size_t most_titles = 3;
    if (rows.size() < 3) return 0;
    const std::size_t width = rows[std::min(rows.size() - 1, most_titles)].fields.size();
    const auto is_odd = [&](const Row& row) {
        return row.fields.size() + 1 < width || row.fields.size() > width;
    };
    std::size_t titles = 0;
    while (titles < most_titles && titles + 2 < rows.size() && !rows[titles][0].empty() &&
           !are_cells(rows[titles], 0) && (rows[titles].filled() == 1 || is_odd(rows[titles]))) {
        ++titles;
    }
    // Among labelled rows, a label with blanks after it is a vertex without edges.
    const bool are_labelled = !matrix_cell(rows[titles][0]) && are_cells(rows[titles], 1);
    while (are_labelled && titles > 0 && !is_odd(rows[titles - 1])) --titles;
    return titles;
}

}  // namespace alga::detail
