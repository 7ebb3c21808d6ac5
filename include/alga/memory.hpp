#pragma once

#include <cstdint>
#include <string_view>

namespace alga {

/// Throws TooLarge unless `count` items of `bytes_each` bytes fit in the memory that this process
/// can still get. A successful `new` does not show that, because Linux grants more than it has and
/// kills the process later. The message reads "<what> <count> <unit> needs ...".
void require_memory(std::uint64_t count, std::uint64_t bytes_each, std::string_view what,
                    std::string_view unit);

}  // namespace alga
