#pragma once

#include "circuit/tile_schedule.hpp"

#include <alga/circuit/multiply.hpp>

#include <cstddef>

namespace alga::detail {

/// The bytes of a row that are worked on at once, and so the size of a slot.
inline constexpr std::size_t tile_bytes = 256;

/// One strip of columns of a product. Strides are in bytes.
struct Tile {
    const std::byte* in;
    std::size_t in_stride;
    std::byte* out;
    std::size_t out_stride;
    std::size_t bytes;  ///< At most tile_bytes.
    std::byte* slots;   ///< Aligned to 64 bytes.
};

using TileKernel = void (*)(const TileSchedule&, const Tile&);

/// The kernel with the widest vectors that this processor has.
[[nodiscard]] TileKernel tile_kernel(Lane lane, LaneOp op);

}  // namespace alga::detail
