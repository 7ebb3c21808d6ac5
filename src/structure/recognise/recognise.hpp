#pragma once

#include "structure/layers/blocks.hpp"
#include "structure/layers/opaque.hpp"
#include "structure/structure.hpp"

#include <optional>

namespace alga::detail {

/// The structure of a graph of which only the program is known. It looks for blocks, then for
/// ranges, and otherwise leaves the program opaque. It is near-linear, or at worst 256 sweeps.
[[nodiscard]] Structure recognise(const std::shared_ptr<const Program>& program);

/// The structure of a union of blocks, in which the edges of the small ones are listed.
[[nodiscard]] Structure structure_of(Id n, BlockList blocks);

/// The cliques and bicliques that a program spells out, or nothing if they would have more than
/// `budget` members in all. It takes O(s + budget).
[[nodiscard]] std::optional<BlockList> find_blocks(const Program& program, std::size_t budget);

/// The program's edges as ranges of some order, or null if no order is found in which they are few.
/// It takes O(s).
[[nodiscard]] LayerPtr find_ranges(const Program& program);

/// The same in the order of the ranks, for a layer of `program` that takes at most 256 sweeps.
[[nodiscard]] LayerPtr ranges_by_sweeps(const Opaque& layer, const Program& program);

}  // namespace alga::detail
