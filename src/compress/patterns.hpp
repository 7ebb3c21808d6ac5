#pragma once

#include "compress/parts.hpp"

#include <alga/compress.hpp>
#include <alga/detail/program.hpp>

// The expression and the structure of a compressed graph are chosen apart, since the fewest nodes
// and the quickest answers often come from different methods. A *level* is an effort.

namespace alga::detail {

/// The unit in which the methods count their budgets of steps.
[[nodiscard]] inline std::uint64_t work_at(std::uint64_t level, const EdgePart& part) {
    return level * std::max<std::uint64_t>(part.edge_count, 1 << 12);
}

/// What a search finds in one part of a graph. It has at least one of the two.
struct PartPattern {
    std::optional<Structure> intervals;
    std::optional<BlockCover<Id>> cover;
};

[[nodiscard]] std::vector<PartPattern> patterns_of(const EdgeParts& edges, std::uint64_t level);

/// Whether `other`, which has the same edges as `best`, is clearly smaller and quicker to sum over.
[[nodiscard]] bool is_clearly_cheaper(const Structure& other, const Structure& best);

/// The structure of all the parts together, on n vertices. Gives nothing if the blocks are so small
/// that a list of the edges would serve as well.
[[nodiscard]] std::optional<Structure> structure_of_parts(Id n, const EdgeParts& edges,
                                                          std::span<const PartPattern> patterns);

/// The smallest program for all the parts together that the patterns or pairing give.
[[nodiscard]] Program program_of_parts(Id n, const EdgeParts& edges,
                                       std::span<const PartPattern> patterns, std::uint64_t level);

}  // namespace alga::detail
