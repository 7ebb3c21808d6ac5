#pragma once

#include <alga/io/write.hpp>

namespace alga::detail {

/// The format that a write will use. Throws InvalidArgument if there is none, or if the options
/// contradict it; this needs no graph, so the command asks before it reads one.
[[nodiscard]] Format output_format(const Target& target, const WriteOptions& options);

[[nodiscard]] inline bool is_picture(Format format) {
    return format == Format::svg || format == Format::png;
}

}  // namespace alga::detail
