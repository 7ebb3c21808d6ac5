#include "io/output_format.hpp"

#include "io/bytes/message.hpp"
#include "io/bytes/output.hpp"
#include "io/format_table.hpp"

namespace alga {

Format output_format(const Target& target, const WriteOptions& options) {
    using detail::row_of;
    const std::string name = detail::name_of(target);
    const detail::Place place{name};
    Format format = options.format;
    if (format == Format::automatic) format = format_of_path(target.name());
    if (format == Format::automatic) {
        if (target.stream() == nullptr && target.name() != "-" &&
            !target.name().starts_with("/dev/") && !target.name().starts_with("/proc/")) {
            std::string endings;
            for (const detail::FormatRow& row : detail::format_table()) {
                if (row.is_writable()) endings.append(row.extensions[0]).append(", ");
            }
            throw InvalidArgument(
                place.say("the name shows no format; end it in " + endings + "or give --to"));
        }
        format = options.dag ? Format::dot : Format::edge_list;
    }
    if (!row_of(format).is_writable()) {
        throw InvalidArgument(place.say("alga reads " + std::string(row_of(format).name) +
                                        " but cannot write it; choose another format"));
    }
    if (options.dag && format != Format::dot && !detail::is_picture(format)) {
        throw InvalidArgument(place.say("--dag is for DOT, SVG and PNG; .alga stores the DAG too"));
    }
    if (options.anti_edges && (options.dag || format == Format::alga)) {
        throw InvalidArgument(
            place.say("--anti-edges is for lists of pairs, and a DAG is none; drop it"));
    }
    return format;
}

}  // namespace alga
