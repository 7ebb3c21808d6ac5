#pragma once

#include "compress/adjacency.hpp"
#include "structure/structure.hpp"

#include <optional>

namespace alga::detail {

/// Describes an undirected graph as intervals, with the pairs that they get wrong as flips. Gives
/// nothing if there would be many of those. It reads the edges at most about `8 + effort` times.
[[nodiscard]] std::optional<Structure> find_intervals(const ChunkRows& rows, std::uint64_t effort);

}  // namespace alga::detail
