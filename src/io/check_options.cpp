#include "io/check_options.hpp"

#include "io/bytes/encoding.hpp"
#include "io/format_names.hpp"

namespace alga::detail {

void check_options(const ReadOptions& options) {
    const Format format = options.format;
    if (format == Format::dot || format == Format::svg || format == Format::png) {
        throw InvalidArgument("alga writes " + std::string(name_of(format)) +
                              " but cannot read it");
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
