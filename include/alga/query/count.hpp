#pragma once

#include <alga/detail/rows.hpp>
#include <alga/graph/graph.hpp>
#include <alga/query/vertex_map.hpp>

#include <cstdint>

// Right on every expression, and free when repeated. O(n) for a graph whose rows are listed, O(s)
// for a regular one, near-linear for an indexed one, and at worst O(n s / 512) in O(s) memory.

namespace alga {

namespace detail {

/// The ranks that have one.
[[nodiscard]] Buffer<Id> self_loops(const Dag& dag);

template <Vertex V>
[[nodiscard]] VertexMap<V, std::uint64_t> degree_map(const Graph<V>& g, Direction direction) {
    const Dag dag = dag_of(g);
    const Buffer<Id>& by_rank = degrees(dag, direction);
    return tabulate<V>(dag, [&](Id rank) { return std::uint64_t{by_rank[rank]}; });
}

}  // namespace detail

/// m, the number of distinct edges, self-loops included. O(1) after an edit of a counted graph.
///
///     edge_count(transpose(g)) == edge_count(g)
template <Vertex V>
[[nodiscard]] std::uint64_t edge_count(const Graph<V>& g) {
    return version_to_count(expression_of(g)).edge_count();
}

/// The number of edges (v, v). It needs the rows even for a regular graph.
template <Vertex V>
[[nodiscard]] std::uint64_t self_loop_count(const Graph<V>& g) {
    return detail::self_loops(detail::dag_of(g)).size();
}

/// The number of successors of each vertex.
template <Vertex V>
[[nodiscard]] VertexMap<V, std::uint64_t> out_degrees(const Graph<V>& g) {
    return detail::degree_map(g, detail::Direction::successors);
}

/// The number of predecessors of each vertex.
///
///     in_degrees(g) == out_degrees(transpose(g))
template <Vertex V>
[[nodiscard]] VertexMap<V, std::uint64_t> in_degrees(const Graph<V>& g) {
    return detail::degree_map(g, detail::Direction::predecessors);
}

}  // namespace alga
