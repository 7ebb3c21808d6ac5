#pragma once

#include <alga/io/read_options.hpp>

namespace alga::detail {

/// Throws InvalidArgument for options that are wrong whatever the file holds.
void check_options(const ReadOptions& options);

}  // namespace alga::detail
