#include "io/tables/dialect.hpp"

#include "io/bytes/numbers.hpp"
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

}  // namespace

Dialect sniff_dialect(std::string_view start, std::string_view candidates) {
    const std::string_view first_line = start.substr(0, start.find('\n'));
    Dialect best;
    Fit best_fit = Fit::poor;
    for (const char separator : candidates) {
        std::vector<Row> rows = sample_rows(start, separator);
        const Fit fit = fit_of(rows);
        if (fit == Fit::named_columns && first_line == own_header(separator))
            return {.separator = separator, .sample = std::move(rows)};
        if (fit > best_fit || best_fit == Fit::poor) {
            best = {.separator = separator, .sample = std::move(rows)};
            best_fit = fit;
        } else if (fit == Fit::splits && best_fit == fit && separator != blanks_separator) {
            best.rival = separator;
        }
    }
    return best;
}

std::string own_header(char separator) { return std::string("source") + separator + "target"; }

bool is_own_header(std::string_view line) {
    return line == own_header(blanks_separator) || line == own_header(',') ||
           line == own_header('\t');
}

std::string separators_for(const ReadOptions& options) {
    if (options.separator) return {*options.separator};
    if (options.format == Format::csv) return ";,";
    if (options.format == Format::tsv) return "\t";
    return {'\t', ';', ',', '|', blanks_separator};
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
