#pragma once

#include "compress/adjacency.hpp"
#include "structure/structure.hpp"

#include <alga/compress.hpp>
#include <alga/detail/program.hpp>

namespace alga::detail {

/// Covers the edges exactly by cliques and bicliques, which it grows from the last vertex to the
/// first. That works best if the vertices are in descending order of degree. It takes some tens of
/// times `work` steps, and covers what is left after that by stars.
[[nodiscard]] BlockCover<Id> greedy_cover(const Adjacency& graph, std::uint64_t work);

/// The members of all blocks together.
[[nodiscard]] std::size_t membership_count(const BlockCover<Id>& cover);

/// The structure of the blocks on n vertices. It lists the edges of the very small ones.
[[nodiscard]] Structure structure_of_cover(const BlockCover<Id>& cover, Id n);

/// A program for the blocks on n vertices, in which the members that blocks share are shared nodes.
[[nodiscard]] Program program_of_cover(const BlockCover<Id>& cover, Id n, std::uint64_t work);

}  // namespace alga::detail
