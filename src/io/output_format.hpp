#pragma once

#include <alga/io/write.hpp>

namespace alga::detail {

[[nodiscard]] inline bool is_picture(Format format) {
    return format == Format::svg || format == Format::png;
}

}  // namespace alga::detail
