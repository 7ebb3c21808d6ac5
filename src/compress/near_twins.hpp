#pragma once

#include "compress/adjacency.hpp"

namespace alga::detail {

/// Two sets of vertices made one, with the edges that lie between them.
struct Merge {
    enum class Link : std::uint8_t { apart, left_to_right, both_ways };

    Id left;
    Id right;
    Link link;
};

/// Nodes 0 .. n-1 are the vertices, and merge i makes node n + i. Each edge of the graph is in
/// exactly one place: between the two parts of a merge, or between the two nodes of a leftover
/// pair. In an undirected graph such a pair stands for both directions.
struct Contraction {
    Buffer<Merge> merges;
    Buffer<Cell> leftover;
};

/// Merges twins, and then the vertices whose neighbours differ least. A merged vertex keeps the
/// edges that both parts have, and the others are left over. A graph that can be written with each
/// vertex once has twins to the very end, and leaves nothing. A round of the search for near twins
/// takes about `round_steps`, and no round begins once the budget is spent.
[[nodiscard]] Contraction merge_near_twins(Adjacency graph, std::uint64_t round_steps,
                                           StepBudget& budget);

}  // namespace alga::detail
