#include "io/bytes/encoding.hpp"
#include "io/format_table.hpp"
#include "io/tables/dates.hpp"

#include <algorithm>

namespace alga {
namespace {

void check_column_words(const ReadOptions& options, const std::vector<std::string>& words,
                        const std::string& flag) {
    for (const std::string& word : words) {
        const bool is_number = word.find_first_not_of("-+0123456789") == std::string::npos;
        if (word.empty() ||
            (is_number && (word[0] < '1' || word.ends_with('+') || word.ends_with("+0"))) ||
            std::ranges::count(words, word) > 1) {
            throw InvalidArgument(flag + " takes different columns, by name or counted from 1");
        }
        if (!is_number && options.header == false && flag != "--value-columns")
            throw InvalidArgument(flag + " names a column, so drop --no-header or give a number");
    }
}

void check_table_options(const ReadOptions& options) {
    check_column_words(options, options.columns, "--columns");
    check_column_words(options, options.within, "--within");
    check_column_words(options, options.value_columns, "--value-columns");
    const std::size_t count = options.columns.size();
    if (count != 0 && options.source_column != 0)
        throw InvalidArgument("give the columns as a list or as numbers, not as both");
    if (count == 3 && !options.intervals)
        throw InvalidArgument("three --columns are for --intervals");
    if (count > 3 || (count == 1 && options.duration.empty()))
        throw InvalidArgument("--columns takes two columns, such as 2,3, or three for --intervals");
    if (options.value_columns.size() > 2)
        throw InvalidArgument("--value-columns takes the vertex and the value, or the value alone");
    if (options.split && !options.groups) throw InvalidArgument("--split is for --groups");
    if (!options.duration_unit.empty() && !detail::seconds_in(options.duration_unit))
        throw InvalidArgument("--duration-unit is seconds, minutes, hours, days or weeks");
}

}  // namespace

void check_options(const ReadOptions& options) {
    const Format format = options.format;
    if (format != Format::automatic && !detail::row_of(format).is_readable()) {
        throw InvalidArgument("alga writes " + std::string(format_name(format)) +
                              " but cannot read it");
    }
    if (int{options.groups} + int{options.group_lines} + int{options.intervals} +
            int{options.counts} >
        1) {
        throw InvalidArgument("give only one of --groups, --group-lines, --intervals and --counts");
    }
    if (options.counts && (options.vertex_count || !options.vertex_file.empty())) {
        throw InvalidArgument("--counts takes the vertices from the file; drop it or --vertices");
    }
    if (const unsigned label = options.label_column; label != 0) {
        if (!options.intervals) throw InvalidArgument("three --columns are for --intervals");
        if (options.source_column == 0 || label == options.source_column ||
            label == options.target_column) {
            throw InvalidArgument("--columns takes three different columns, counted from 1");
        }
    }
    if (options.vertex_count && !options.vertex_file.empty()) {
        throw InvalidArgument("give the vertices as a count or as a file, not as both");
    }
    const unsigned source = options.source_column;
    if ((source | options.target_column) != 0 &&
        (source == 0 || options.target_column == 0 || source == options.target_column)) {
        throw InvalidArgument("--columns takes two different columns, counted from 1");
    }
    const char separator = options.separator.value_or(',');
    if (separator != '\t' && (separator < ' ' || separator > '~' || separator == '"')) {
        throw InvalidArgument(detail::cite({&separator, 1}) + " cannot be a separator");
    }
    if (!options.encoding.empty()) detail::check_encoding(options.encoding);
    check_table_options(options);
}

}  // namespace alga
