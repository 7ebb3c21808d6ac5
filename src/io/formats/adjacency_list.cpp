#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"
#include "io/formats/formats.hpp"
#include "io/tables/endpoints.hpp"

#include <algorithm>
#include <set>

// Each row is a vertex and its successors: "a b c" or "a: b, c".

namespace alga::detail {
namespace {

bool has_colon_head(std::string_view line) {
    const Words words = words_of(line, 2);
    return !words.empty() && words[0].find_first_of("\"{,") == std::string_view::npos &&
           (words[0].ends_with(':') || (words.size() > 1 && words[1] == ":"));
}

/// Rows of two words may as well be edges between labels that end in a colon, as IPv6 prefixes do.
bool are_colon_rows(std::span<const Glimpse::Line> lines) {
    if (!std::ranges::all_of(lines, has_colon_head, &Glimpse::Line::text)) return false;
    std::set<std::string_view> heads;
    std::set<std::string_view> targets;
    for (const Glimpse::Line& line : lines) {
        const Words words = words_of(line.text, 3);
        if (words.size() != 2) return true;
        if (words[1].ends_with(':')) return words[1] == ":";
        heads.insert(words[0].substr(0, words[0].size() - 1));
        targets.insert(words[1]);
    }
    return std::ranges::any_of(
        heads, [&](std::string_view v) { return targets.contains(v) || is_plain_integer(v); });
}

/// Most rows of a sparse list may be lone vertices, so a separator shows by being there at all.
char list_separator(std::string_view start, const ReadOptions& options) {
    if (options.separator) return *options.separator;
    std::string rows;
    for (LineReader lines(Input(start, {}), UINT64_MAX); lines.next();) {
        if (is_blank_or_comment(lines.line())) continue;
        if (rows.empty() && has_colon_head(lines.line())) return blanks_separator;
        if (split_alone(lines.line(), blanks_separator).fields.size() > 1 ||
            lines.line().find_first_of(",;") != std::string_view::npos) {
            rows.append(lines.line()).append("\n");
        }
    }
    return sniff_dialect(rows, separators_for(options)).separator;
}

/// Drops the punctuation of "a: b, c".
void strip_punctuation(Row& row) {
    if (row[1] == ":") row.fields.erase(row.fields.begin() + 1);
    for (Field& field : row.fields) {
        const char mark = &field == row.fields.data() ? ':' : ',';
        if (!field.quoted && field.text.ends_with(mark)) field.text.pop_back();
    }
}

/// Numbers the labels as they are first met, which keeps the rows of a dense list in few runs.
class Positions {
public:
    Id of(Id id) {
        Id position = table_.find(IdTable::tag_of(id));
        if (position == none) {
            table_.insert(IdTable::tag_of(id), position = static_cast<Id>(ids.size()));
            ids.push_back(id);
        }
        return position;
    }

    Buffer<Id> ids;

private:
    IdTable table_;
};

}  // namespace

// By content, each vertex must head one row, and the rows must not be edges with or without a
// weight.
bool is_adjacency_list(const Glimpse& glimpse) {
    if (!glimpse.may_guess_at_table()) return false;
    if (glimpse.named == Format::adjacency_list) return true;
    const auto& statements = glimpse.statements;
    if (statements.size() < 2) return false;
    const auto lines = std::span(statements)
                           .first(glimpse.is_whole ? statements.size()
                                                   : std::min<std::size_t>(statements.size(), 256));
    if (are_colon_rows(lines)) return true;

    const char separator = list_separator(glimpse.bytes.substr(0, 1 << 16), glimpse.options);
    std::set<std::string> heads;
    std::set<std::pair<std::string, std::string>> edges;
    std::set<std::size_t> widths;
    for (const Glimpse::Line& line : lines) {
        const Row row = split_alone(line.text, separator);
        if (row[0].empty() || !heads.emplace(row[0]).second) return false;
        widths.insert(row.filled());
        for (const Field& field : std::span(row.fields).subspan(1)) {
            if (is_number(field.text) && !is_plain_integer(field.text)) return false;
            if (!field.text.empty()) edges.emplace(row[0], field.text);
        }
    }
    const std::size_t widest = *widths.rbegin();
    if (widest < 3) return false;
    if (!glimpse.is_whole) return widths.size() > 2 && is_plain_integer(*heads.begin());
    if (std::ranges::all_of(edges, [&](const auto& edge) {
            return edges.contains({edge.second, edge.first});
        }))
        return true;
    return widths.size() > 1 && (widest > 3 || widths.contains(1)) &&
           std::ranges::all_of(edges,
                               [&](const auto& edge) { return heads.contains(edge.second); });
}

Listing read_adjacency_list(Input input, const Reading& reading) {
    const ReadOptions& options = reading.options;
    LineReader lines = reading.lines(std::move(input));
    const char separator = list_separator(lines.peek(1 << 16), options);
    Table table(std::move(lines), options, {&separator, 1});
    const Place file{table.place().file};
    Endpoints endpoints(options, reading.range, file);
    if (options.header == true) static_cast<void>(table.next());

    Listing listing;
    Positions positions;
    Buffer<Id> targets;
    Row row;
    for (std::optional<bool> has_colons; table.next_line();) {
        if (!has_colons) has_colons = separator == blanks_separator && has_colon_head(table.line());
        if (!table.split_line()) continue;
        row = table.row();
        if (*has_colons) strip_punctuation(row);
        const auto position_at = [&](std::size_t column) {
            const auto small = is_plain_integer(row[column]) && !row.fields[column].quoted
                                   ? parse_integer<Id>(row[column])
                                   : std::nullopt;
            Id id = small ? endpoints.id_of_small(*small) : none;
            if (id == none) {
                std::string label = table.label(row, column);
                id = endpoints.id_of(std::move(label), row.fields[column].quoted, table.place());
            }
            return positions.of(id);
        };
        const Id source = position_at(0);
        targets.clear();
        for (std::size_t column = 1; column < row.fields.size(); ++column) {
            if (!row[column].empty()) targets.push_back(position_at(column));
        }
        std::ranges::sort(targets);
        for (const Id target : targets) listing.add_to_row(source, target);
    }
    if (positions.ids.empty()) file.note(options.on_note, "no rows, so the list is empty");
    listing.labels = std::move(endpoints).finish(positions.ids, file);
    listing.rank_at = std::move(positions.ids);
    return listing;
}

}  // namespace alga::detail
