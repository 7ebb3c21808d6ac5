#pragma once

#include <alga/graph/graph.hpp>
#include <alga/solve/search_options.hpp>

#include <cstdint>
#include <vector>

// These searches are heuristics, and ignore direction and self-loops. They apply safe reductions,
// then local search and, if few vertices remain, branch and bound. They may write out the edges of
// the graph, or of what remains, if those fit in about 300 MiB. For a graph from `from_intervals`
// they are exact and take linear time.

namespace alga {

/// Holds a clique or an independent set, with a bound on how large one can be.
template <Vertex V>
struct VertexSet {
    std::vector<V> vertices;        ///< The vertices are in ascending order.
    std::uint64_t upper_bound = 0;  ///< No set of this kind is larger.

    [[nodiscard]] std::size_t size() const { return vertices.size(); }
    /// Returns whether the set meets `upper_bound`, which proves that none is larger.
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

/// Searches for many vertices, every two of which are adjacent, for as long as `options` allow.
template <Vertex V>
[[nodiscard]] VertexSet<V> large_clique(const Graph<V>& g, const SearchOptions& options = {}) {
    const detail::Dag dag = detail::dag_of(g);
    return detail::vertex_set<V>(dag, detail::large_clique(dag, false, options));
}

/// Searches for many vertices, no two of which are adjacent, for as long as `options` allow.
template <Vertex V>
[[nodiscard]] VertexSet<V> large_independent_set(const Graph<V>& g,
                                                 const SearchOptions& options = {}) {
    const detail::Dag dag = detail::dag_of(g);
    return detail::vertex_set<V>(dag, detail::large_clique(dag, true, options));
}

}  // namespace alga
