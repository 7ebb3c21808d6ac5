#pragma once

#include "compress/adjacency.hpp"
#include "structure/structure.hpp"

#include <optional>

namespace alga::detail {

/// Some edges of a graph, on the vertices that they touch. Those are numbered in descending order
/// of degree, which the greedy cover relies on and which packs the bits of sparse rows together.
struct EdgePart {
    Adjacency graph;
    Buffer<Id> rank_of;
    std::uint64_t edge_count = 0;
};

struct EdgeParts {
    /// Together these have each edge once. A directed graph in which most edges go both ways is cut
    /// into those and the rest, so that a few loops or one-way edges do not hide its cliques.
    std::vector<EdgePart> parts;

    /// If it was cut, the graph in one piece.
    std::optional<EdgePart> whole;

    std::uint64_t edge_count = 0;
};

/// Gives nothing if the graph has more than `most_edges`.
[[nodiscard]] std::optional<EdgeParts> read_edge_parts(const Structure& structure,
                                                       std::uint64_t most_edges);

}  // namespace alga::detail
