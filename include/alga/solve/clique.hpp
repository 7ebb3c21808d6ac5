#pragma once

#include <alga/graph/graph.hpp>
#include <alga/solve/search_options.hpp>

#include <cstdint>
#include <vector>

// Heuristics, which ignore direction and self-loops. Safe reductions come first, then local
// searches and, on a small remainder, branch and bound. O(s) memory, besides up to 200 MiB for a
// graph or a remainder that is small enough to write out. Exact for a graph from `from_intervals`.

namespace alga {

template <Vertex V>
struct VertexSet {
    std::vector<V> vertices;        ///< Ascending.
    std::uint64_t upper_bound = 0;  ///< No set of this kind is larger.

    [[nodiscard]] std::size_t size() const { return vertices.size(); }
    [[nodiscard]] bool is_optimal() const { return size() == upper_bound; }
};

namespace detail {

struct RankSet {
    Buffer<Id> ranks;
    Id upper_bound = 0;
};

[[nodiscard]] RankSet large_clique(const Dag& dag, bool of_complement,
                                   const SearchOptions& options);

template <Vertex V>
[[nodiscard]] VertexSet<V> vertex_set(const Dag& dag, const RankSet& found) {
    return {dag.labels<V>(found.ranks), found.upper_bound};
}

}  // namespace detail

/// Many vertices, every two of which are adjacent.
template <Vertex V>
[[nodiscard]] VertexSet<V> large_clique(const Graph<V>& g, const SearchOptions& options = {}) {
    const detail::Dag dag = detail::steady_dag_of(g);
    return detail::vertex_set<V>(dag, detail::large_clique(dag, false, options));
}

/// Many vertices, no two of which are adjacent. The complement is not built.
template <Vertex V>
[[nodiscard]] VertexSet<V> large_independent_set(const Graph<V>& g,
                                                 const SearchOptions& options = {}) {
    const detail::Dag dag = detail::steady_dag_of(g);
    return detail::vertex_set<V>(dag, detail::large_clique(dag, true, options));
}

}  // namespace alga
