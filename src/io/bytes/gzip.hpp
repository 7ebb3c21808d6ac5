#pragma once

#include "io/bytes/input.hpp"
#include "io/bytes/output.hpp"

#include <cstdint>
#include <memory>

namespace alga::detail {

/// What `input` holds: unpacked if it is gzip, an error if it is another kind of archive.
[[nodiscard]] Input unpacked(Input input, std::uint64_t max_bytes,
                             std::uint64_t max_ratio = UINT64_MAX);

[[nodiscard]] std::unique_ptr<ByteSink> gzip_into(std::unique_ptr<ByteSink> sink);

}  // namespace alga::detail
