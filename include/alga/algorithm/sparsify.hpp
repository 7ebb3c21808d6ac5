#pragma once

#include <alga/graph/graph.hpp>

#include <cstdint>
#include <utility>
#include <vector>

namespace alga {

/// Lists the edges of a graph on numbers. A number i below `vertices.size()` stands for
/// `vertices[i]`, and the next `helper_count` numbers are added helper vertices.
template <Vertex V>
struct SparseGraph {
    /// The vertices are in ascending order.
    std::vector<V> vertices;
    std::uint64_t helper_count;
    /// The edges are in ascending order, without repeats.
    std::vector<std::pair<std::uint32_t, std::uint32_t>> edges;
};

namespace detail {

struct SparseEdges {
    Id helper_count = 0;
    std::vector<std::pair<Id, Id>> edges;
};
[[nodiscard]] SparseEdges sparsify(const Dag& dag);

}  // namespace detail

/// Returns a graph of at most 2s added helper vertices and 5s edges, for tools that need an edge
/// list. `g` has an edge u -> v exactly if a path leads from u to v through helpers alone, so
/// reachability is the same. It takes O(s log s) time.
template <Vertex V>
[[nodiscard]] SparseGraph<V> sparsify(const Graph<V>& g) {
    const detail::Dag dag = detail::canonical_dag_of(g);
    auto [helper_count, edges] = detail::sparsify(dag);
    return {dag.labels<V>(), helper_count, std::move(edges)};
}

}  // namespace alga
