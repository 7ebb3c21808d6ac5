#include "io/tables/dialect.hpp"

#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"
#include "io/tables/column_names.hpp"

#include <algorithm>

namespace alga::detail {
namespace {

std::vector<Row> sample_rows(std::string_view start, char separator) {
    LineReader lines(Input(start, {}), UINT64_MAX);
    std::vector<Row> rows;
    while (rows.size() < most_sampled_rows && lines.next()) {
        if (is_blank_or_comment(lines.line())) continue;
        Row row;
        if (split_row(lines, separator, UINT64_MAX, row) != RowFault::no_fault)
            row.fields = {{"?"}};
        if (row.filled() != 0) rows.push_back(std::move(row));
    }
    return rows;
}

/// A lone quote in a field shows that the separator cut through a quoted label, and an open brace
/// that it cut through the attributes that NetworkX writes.
bool splits(const Row& row) {
    const auto is_cut = [](const Field& field) {
        const std::string& text = field.text;
        return !field.quoted && (std::count(text.begin(), text.end(), '"') % 2 != 0 ||
                                 (text.find(" {'") != text.npos && !text.ends_with('}')));
    };
    return row.fields.size() >= 2 && std::none_of(row.fields.begin(), row.fields.end(), is_cut);
}

enum class Fit { poor, splits, numbers, named_columns };

Fit fit_of(const std::vector<Row>& rows) {
    const auto mostly = [&](bool (*holds)(const Row&)) {
        const std::size_t count = std::count_if(rows.begin(), rows.end(), holds);
        return count != 0 && 2 * count >= rows.size();
    };
    const bool named = find_named_header(rows).has_value();
    if (named && mostly(splits)) return Fit::named_columns;
    if (mostly([](const Row& row) { return is_number(row[0]) && is_number(row[1]); })) {
        return Fit::numbers;
    }
    return named || mostly(splits) ? Fit::splits : Fit::poor;
}

bool split_alike(const std::vector<Row>& rows) {
    return std::ranges::all_of(rows, [&](const Row& row) {
        return splits(row) && row.fields.size() == rows[0].fields.size();
    });
}

}  // namespace

Dialect sniff_dialect(std::string_view start, std::string_view candidates) {
    const std::string_view first_line = start.substr(0, start.find('\n'));
    Dialect best;
    Fit best_fit = Fit::poor;
    for (const char separator : candidates) {
        std::vector<Row> rows = sample_rows(start, separator);
        const Fit fit = fit_of(rows);
        if (fit == Fit::named_columns && is_own_header(first_line, separator))
            return {.separator = separator, .sample = std::move(rows)};
        // One that splits all rows alike beats an earlier one that leaves some whole. Two colons
        // are also part of labels such as std::map, so they win only so, or by a better fit.
        const bool is_colons = separator == colons_separator;
        const bool is_steadier =
            fit == best_fit && fit != Fit::poor && separator != blanks_separator &&
            split_alike(rows) &&
            !(is_colons ? split_alike(best.sample) : std::ranges::all_of(best.sample, splits));
        if (fit > best_fit || is_steadier || (best_fit == Fit::poor && !is_colons)) {
            best = {.separator = separator, .sample = std::move(rows)};
            best_fit = fit;
        } else if (fit == Fit::splits && best_fit == fit && separator != blanks_separator &&
                   !is_colons && (splits(rows[0]) || !splits(best.sample[0]))) {
            best.rival = separator;
        }
    }
    return best;
}

char list_separator(std::string_view start, const ReadOptions& options) {
    std::string marked;
    std::string all;
    for (LineReader lines(Input(start, {}), UINT64_MAX); lines.next();) {
        const std::string_view line = trim(lines.line());
        if (is_blank_or_comment(line)) continue;
        const bool has_mark = line.find_first_of("\t;,|") != std::string_view::npos;
        if (has_mark) marked.append(line).append("\n");
        if (has_mark || line.find(' ') != std::string_view::npos) all.append(line).append("\n");
    }
    // A line without a mark may be one label of several words.
    std::string candidates = separators_for(options);
    std::erase(candidates, colons_separator);
    return sniff_dialect(4 * marked.size() >= all.size() ? marked : all, candidates).separator;
}

std::string own_header(char separator, bool has_weights) {
    const std::string pair = std::string("source") + separator + "target";
    return has_weights ? pair + separator + "weight" : pair;
}

bool is_own_header(std::string_view line, char separator) {
    return line == own_header(separator) || line == own_header(separator, true);
}

std::string separators_for(const ReadOptions& options) {
    if (options.separator) return {*options.separator};
    if (options.format == Format::csv) return ";,";
    if (options.format == Format::tsv) return "\t";
    return {'\t', ';', ',', '|', blanks_separator, colons_separator};
}

Format table_format(char separator) {
    return separator == blanks_separator ? Format::edge_list
           : separator == '\t'           ? Format::tsv
                                         : Format::csv;
}

std::string separator_name(char separator) {
    switch (separator) {
        case blanks_separator:
            return "space";
        case colons_separator:
            return "\"::\"";
        case '\t':
            return "tab";
        case ',':
            return "comma";
        case ';':
            return "semicolon";
        default:
            return cite({&separator, 1});
    }
}

}  // namespace alga::detail
