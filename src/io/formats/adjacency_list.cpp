#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"
#include "io/formats/formats.hpp"
#include "io/tables/endpoints.hpp"

#include <algorithm>
#include <set>

// Each row is a vertex and its successors: "a b c", "a,b,c" or "a: b, c".

namespace alga::detail {
namespace {

bool has_colon_head(std::string_view line) {
    const Words words = words_of(line, 2);
    return !words.empty() && words[0].find_first_of("\"{,") == std::string_view::npos &&
           (words[0].ends_with(':') || (words.size() > 1 && words[1] == ":"));
}

/// Where the vertex ends, in a row of integers such as "0 1,2" or "0 -> 1, 2".
std::optional<std::size_t> end_of_number_head(std::string_view line) {
    const std::size_t end = std::min(line.find_first_not_of("0123456789"), line.size());
    if (end == 0 || (end < line.size() && line[end] != ' ' && line[end] != '\t'))
        return std::nullopt;
    std::string_view rest = trim(line.substr(end));
    if (rest.starts_with("->")) rest.remove_prefix(2);
    const Row row = split_alone(rest, ',');
    if (rest.starts_with(',')) return std::nullopt;
    const auto is_vertex = [](const Field& field) {
        return field.text.empty() || is_plain_integer(field.text);
    };
    return std::ranges::all_of(row.fields, is_vertex) ? std::optional(end) : std::nullopt;
}

/// Splits "a: b, c", where `separator` stands between the successors. Brackets may enclose those.
Row split_colon_row(std::string_view line, char separator) {
    std::size_t colon = std::min(line.find(": "), line.find(":\t"));
    if (colon == std::string_view::npos) colon = line.rfind(':');
    if (colon == std::string_view::npos) colon = end_of_number_head(line).value_or(colon);
    if (colon >= line.size()) return split_alone(line, blanks_separator);
    std::string_view rest = trim(line.substr(colon + 1));
    if (line[colon] != ':' && rest.starts_with("->")) rest = trim(rest.substr(2));
    if (rest.starts_with('[') && rest.ends_with(']')) rest = rest.substr(1, rest.size() - 2);
    Row row = split_alone(rest, separator);
    if (rest.empty() || !row.fields.empty())
        row.fields.insert(row.fields.begin(), {std::string(trim(line.substr(0, colon)))});
    return row;
}

bool has_one_colon(std::string_view line) { return std::ranges::count(line, ':') == 1; }

/// What stands between the successors, if the rows are like "a: b, c", "a:b c" or "0 1,2".
std::optional<char> colon_list_separator(std::string_view start) {
    std::optional<bool> is_first_plain;
    bool have_colons = true;
    bool have_number_heads = true;
    char separator = blanks_separator;
    if (start.find('\n') != std::string_view::npos && start.size() >= 1 << 16)
        start = start.substr(0, start.rfind('\n'));
    for (LineReader lines(Input(start, {}), UINT64_MAX); lines.next();) {
        if (is_blank_or_comment(lines.line())) continue;
        if (!is_first_plain) is_first_plain = has_colon_head(lines.line());
        have_colons = have_colons && has_one_colon(lines.line()) && !lines.line().starts_with('"');
        have_number_heads = have_number_heads && end_of_number_head(lines.line());
        if (lines.line().find(',') != std::string_view::npos) separator = ',';
    }
    return is_first_plain == true || have_colons || (have_number_heads && separator == ',')
               ? std::optional(separator)
               : std::nullopt;
}

/// Rows of two words may as well be edges between labels that end in a colon, as IPv6 prefixes do.
/// Without a blank after the colon, every successor must head a row.
bool are_colon_rows(std::span<const Glimpse::Line> lines, bool is_whole) {
    const bool are_plain = std::ranges::all_of(lines, has_colon_head, &Glimpse::Line::text);
    if (!are_plain && !std::ranges::all_of(lines, has_one_colon, &Glimpse::Line::text))
        return false;
    std::set<std::string> heads;
    std::set<std::string> targets;
    bool are_pairs = true;
    for (const Glimpse::Line& line : lines) {
        const Words words = words_of(line.text, 3);
        if (are_plain && words.size() != 2) return true;
        if (are_plain && words[1].ends_with(':')) return words[1] == ":";
        are_pairs = are_pairs && words.size() == 2;
        const Row row =
            split_colon_row(line.text, line.text.find(',') == line.text.npos ? ' ' : ',');
        if (row.fields.empty() || (!heads.emplace(row[0]).second && !are_plain)) return false;
        for (const Field& field : std::span(row.fields).subspan(1)) targets.insert(field.text);
    }
    if (are_plain) {
        return std::ranges::any_of(heads, [&](const std::string& v) {
            return targets.contains(v) || is_plain_integer(v);
        });
    }
    return !are_pairs && std::ranges::all_of(targets, [&](const std::string& v) {
        return heads.contains(v) || (!is_whole && is_plain_integer(v));
    });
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
    if (are_colon_rows(lines, glimpse.is_whole)) return true;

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
    const std::string_view start = lines.peek(1 << 16);
    const char separator = list_separator(start, options);
    const std::optional<char> after_colon = colon_list_separator(start);
    Table table(std::move(lines), options, {&separator, 1});
    const Place file{table.place().file};
    Endpoints endpoints(options, reading.range, file);
    if (options.header == true) static_cast<void>(table.next());

    Listing listing;
    Positions positions;
    Buffer<Id> targets;
    Row row;
    for (std::vector<bool> has_row; table.next_line();) {
        if (after_colon) {
            row = split_colon_row(table.line(), options.separator.value_or(*after_colon));
            row.line = table.line_place().line;
            if (row.fields.empty()) table.line_place().fail("the quotes of this row do not match");
        } else {
            if (!table.split_line()) continue;
            row = table.row();
        }
        const auto position_at = [&](std::size_t column) {
            const auto small = is_plain_integer(row[column]) && !row.fields[column].quoted
                                   ? parse_integer<Id>(row[column])
                                   : std::nullopt;
            const Id id = small ? endpoints.id_of_small(*small) : none;
            return positions.of(id == none ? endpoints.id_of(table, row, column) : id);
        };
        const Id source = position_at(0);
        targets.clear();
        for (std::size_t column = 1; column < row.fields.size(); ++column) {
            if (!row[column].empty()) targets.push_back(position_at(column));
        }
        std::ranges::sort(targets);
        for (const Id target : targets) listing.add_to_row(source, target);
        has_row.resize(positions.ids.size());
        if (!has_row[source]) table.vouch_for(row.fields.size());
        has_row[source] = true;
    }
    if (positions.ids.empty()) file.note(options.on_note, "no rows, so the list is empty");
    listing.labels = std::move(endpoints).finish(positions.ids, file);
    listing.rank_at = std::move(positions.ids);
    return listing;
}

}  // namespace alga::detail
