#include "io/check_options.hpp"

#include "io/bytes/encoding.hpp"
#include "io/format_table.hpp"

namespace alga::detail {

void check_options(const ReadOptions& options) {
    const Format format = options.format;
    if (format != Format::automatic && !row_of(format).is_readable()) {
        throw InvalidArgument("alga writes " + std::string(row_of(format).name) +
                              " but cannot read it");
    }
    if (int{options.groups} + int{options.intervals} + int{options.counts} > 1) {
        throw InvalidArgument("give only one of --groups, --intervals and --counts");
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
        throw InvalidArgument(cite({&separator, 1}) + " cannot be a separator");
    }
    if (!options.encoding.empty()) check_encoding(options.encoding);
}

}  // namespace alga::detail
