#pragma once

#include <alga/graph/graph.hpp>

#include <cstdint>
#include <utility>
#include <vector>

namespace alga {

/// Explicit edges between numbers. Number i < `vertices.size()` is `vertices[i]`; the next
/// `helper_count` numbers are helpers.
template <Vertex V>
struct SparseGraph {
    std::vector<V> vertices;  ///< Ascending.
    std::uint64_t helper_count;
    std::vector<std::pair<std::uint32_t, std::uint32_t>> edges;  ///< Ascending and distinct.
};

namespace detail {

struct SparseEdges {
    Id helper_count = 0;
    std::vector<std::pair<Id, Id>> edges;
};
[[nodiscard]] SparseEdges sparsify(const Dag& dag);

}  // namespace detail

/// A graph of at most 2s helpers and 5s edges, for tools that want explicit ones. `g` has an edge
/// u -> v exactly if a path leads from u to v through helpers alone, so reachability is the same.
/// O(s log s).
template <Vertex V>
[[nodiscard]] SparseGraph<V> sparsify(const Graph<V>& g) {
    const detail::Dag dag = detail::canonical_dag_of(g);
    auto [helper_count, edges] = detail::sparsify(dag);
    return {dag.labels<V>(), helper_count, std::move(edges)};
}

}  // namespace alga
