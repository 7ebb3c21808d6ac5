#include "io/tables/columns.hpp"

#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"

#include <algorithm>
#include <set>

namespace alga::detail {
namespace {

/// The columns with exactly this name, or else those with it in another case.
std::vector<std::size_t> columns_called(const Row& header, std::string_view name) {
    std::vector<std::size_t> exact;
    std::vector<std::size_t> alike;
    for (std::size_t column = 0; column < header.fields.size(); ++column) {
        const std::string& bytes = header.fields[column].text;
        const std::string text = is_utf8(bytes) ? bytes : from_windows_1252(bytes).value_or(bytes);
        if (text == name) exact.push_back(column);
        if (lower_case(text) == lower_case(name)) alike.push_back(column);
    }
    return exact.empty() ? alike : exact;
}

std::vector<std::string_view> joined_words(const Row& header, std::string_view word) {
    const std::size_t plus = word.find('+');
    if (plus == std::string_view::npos || !columns_called(header, word).empty()) return {word};
    return {word.substr(0, plus), word.substr(plus + 1)};
}

/// The first name among `chosen` that `header` lacks.
std::optional<std::string_view> first_lacking(const Row& header,
                                              std::span<const std::string> chosen) {
    for (const std::string& choice : chosen) {
        for (const std::string_view word : joined_words(header, choice)) {
            if (!is_plain_integer(word) && columns_called(header, word).empty()) return word;
        }
    }
    return std::nullopt;
}

/// "a, b and c", shortened if it is long.
std::string listed_in_words(std::vector<std::string> items) {
    constexpr std::size_t most_listed = 12;
    if (items.size() > most_listed) {
        items[most_listed - 1] = std::to_string(items.size() - most_listed + 1) + " more";
        items.resize(most_listed);
    }
    std::string text;
    for (std::size_t i = 0; i < items.size(); ++i)
        text.append(i == 0 ? "" : i + 1 == items.size() ? " and " : ", ").append(items[i]);
    return text;
}

}  // namespace

std::optional<Header> find_header(const Table& table,
                                  const std::function<bool(const Row&)>& suits) {
    const std::span<const Row> rows = table.upcoming();
    for (std::size_t i = 0; i < std::min(rows.size(), most_heading_rows); ++i) {
        if (suits(rows[i])) return Header{i + 1, rows[i]};
    }
    const std::optional<Row> comment = table.commented_names();
    return comment && suits(*comment) ? std::optional(Header{0, *comment}) : std::nullopt;
}

std::optional<Header> header_with(const Table& table, std::span<const std::string> chosen) {
    if (!first_lacking({}, chosen)) return std::nullopt;
    auto header = find_header(table, [&](const Row& row) { return !first_lacking(row, chosen); });
    if (header) return header;
    const std::span<const Row> rows = table.upcoming();
    const Row top = rows.empty() ? Row() : *std::ranges::max_element(rows, {}, &Row::filled);
    std::vector<std::string> names;
    names.reserve(top.fields.size());
    for (const Field& field : top.fields) names.push_back(cite(field.text));
    Place{table.place().file, top.line}.fail(
        "no column is named " + cite(first_lacking(top, chosen).value_or(chosen[0])) +
        (names.empty() ? ", since the table is empty"
                       : "; the names here are " + listed_in_words(std::move(names)) +
                             ", and a number from 1 chooses a column too"));
}

void skip_heading(Table& table, const Header& header) {
    for (std::size_t i = 1; i <= header.rows && table.next(); ++i) {
        if (i < header.rows) table.note_skipped("a title", "put # before it to say so");
    }
}

bool are_distinct(std::span<const Row> rows, std::size_t column) {
    std::set<std::string_view> seen;
    return std::ranges::all_of(rows,
                               [&](const Row& row) { return seen.insert(row[column]).second; });
}

bool holds_row_ids(std::span<const Row> rows, std::size_t column) {
    return rows.size() > 1 && is_id_name(rows[0][column]) && are_distinct(rows.subspan(1), column);
}

Columns::Columns(const Table& table, std::optional<Row> header)
    : table_(&table), header_(std::move(header).value_or(Row())), rows_(table.upcoming()) {
    // R's write.table has no name above the row names, which it quotes.
    const auto has_row_name = [&](const Row& row) {
        return row.fields.size() == header_.fields.size() + 1 && row.fields[0].quoted;
    };
    if (!rows_.empty() && std::ranges::all_of(rows_, has_row_name))
        header_.fields.emplace(header_.fields.begin());
    width_ = header_.fields.size();
    for (const Row& row : rows_) width_ = std::max(width_, row.fields.size());
}

std::size_t Columns::find(std::string_view word) const {
    const auto number = parse_integer<std::uint32_t>(word);
    if (number > 0U) return *number - 1;
    const std::vector<std::size_t> found = columns_called(header_, word);
    if (found.size() == 1) return found[0];
    Place{table_->place().file, header_.line}.fail(
        (found.empty() ? "no column is named " : "several columns are named ") + cite(word) +
        "; choose one by its number, counted from 1");
}

std::vector<std::size_t> Columns::find_joined(std::string_view word) const {
    std::vector<std::size_t> found;
    for (const std::string_view part : joined_words(header_, word)) found.push_back(find(part));
    return found;
}

std::optional<std::size_t> Columns::named(Vocabulary names) const {
    for (const std::size_t column : free()) {
        if (is_named(name(column), names)) return column;
    }
    return std::nullopt;
}

std::vector<std::size_t> Columns::free() const {
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < width_; ++column) {
        const auto is_filled = [&](const Row& row) { return !row[column].empty(); };
        if (!is_taken(column) && (is_filled(header_) || std::ranges::any_of(rows_, is_filled)))
            columns.push_back(column);
    }
    return columns;
}

std::size_t Columns::take(std::size_t column, const std::string& part) {
    const bool is_counter = parts_.empty() && numbers_rows(column);
    is_due_ = is_due_ || (is_counter && is_id_name(name(column)));
    parts_.push_back(title(column) + (is_counter ? ", which only numbers the rows," : "") + " as " +
                     part);
    if (column < most_fields) {
        is_taken_.resize(std::max(is_taken_.size(), column + 1));
        is_taken_[column] = true;
    }
    return column;
}

void Columns::take_all(const std::vector<bool>& marked, const std::string& part) {
    is_taken_.resize(std::max(is_taken_.size(), marked.size()));
    for (std::size_t column = 0; column < marked.size(); ++column) {
        if (marked[column]) is_taken_[column] = true;
    }
    parts_.push_back(counted(std::ranges::count(marked, true), "column") + " as " + part);
}

void Columns::watch(std::string cure, bool is_guess) {
    cure_ = std::move(cure);
    is_due_ = is_due_ || is_guess;
}

bool Columns::numbers_rows(std::size_t column) const {
    if (rows_.size() < (is_id_name(name(column)) ? 2 : 3)) return false;
    // Such as 0, 1, 2 or r1, r2, r3.
    const std::string_view top = rows_[0][column];
    const std::string prefix(top.substr(0, top.size() - 1));
    const std::size_t first = top.ends_with('1') ? 1 : 0;
    if (!prefix.empty() && !is_id_name(name(column))) return false;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        if (rows_[i][column] != prefix + std::to_string(first + i)) return false;
    }
    return true;
}

std::string Columns::title(std::size_t column) const {
    return name(column).empty() ? "column " + std::to_string(column + 1) : cite(name(column));
}

void Columns::note_if_due(const Row& row) {
    std::vector<std::size_t> left_out;
    for (std::size_t column = 0; column < row.fields.size(); ++column) {
        if (!row[column].empty() && !is_taken(column)) left_out.push_back(column);
    }
    if (left_out.empty() && !is_due_) return;
    std::set<std::size_t> all(left_out.begin(), left_out.end());
    for (const std::size_t column : free()) all.insert(column);

    std::vector<std::string> others;
    others.reserve(all.size());
    for (const std::size_t column : all) others.push_back(title(column));
    table_->note({table_->place().file, row.line},
                 "took " + listed_in_words(parts_) +
                     (all.empty() ? "" : ", and ignored " + listed_in_words(std::move(others))) +
                     "; " + std::exchange(cure_, {}));
}

}  // namespace alga::detail
