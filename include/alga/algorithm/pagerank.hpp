#pragma once

#include <alga/graph/graph.hpp>
#include <alga/query/vertex_map.hpp>

#include <cstdint>
#include <vector>

namespace alga {

struct PageRankOptions {
    /// The chance of following an edge, and not jumping to any vertex. From 0 to 1.
    double damping = 0.85;
    /// It ends once a step changes the ranks by at most this much in all.
    double tolerance = 1e-10;
    std::uint64_t max_iterations = 1000;
};

namespace detail {

[[nodiscard]] std::vector<double> pagerank(const Expression& g, PageRankOptions options);

}  // namespace detail

/// The share of its time that a random walk spends at each vertex. Each edge counts once, and a
/// vertex without successors leads to all. A step is one use of `adjacency_operator`.
/// Throws InvalidArgument for options out of range, or too few iterations for the tolerance.
template <Vertex V>
[[nodiscard]] VertexMap<V, double> pagerank(const Graph<V>& g, PageRankOptions options = {}) {
    const std::vector<double> ranks = detail::pagerank(expression_of(g), options);
    return detail::tabulate<V>(detail::dag_of(g), [&](detail::Id v) { return ranks[v]; });
}

}  // namespace alga
