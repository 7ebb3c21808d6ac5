#pragma once

#include <alga/detail/rows.hpp>
#include <alga/graph/graph.hpp>
#include <alga/query/vertex_map.hpp>

#include <cstdint>

// Right on every expression. O(s) for a regular graph, near-linear for an indexed one, and
// O(n s / w) time in O(s) memory for any other.

namespace alga {

namespace detail {

[[nodiscard]] std::uint64_t edge_count(const Dag& dag);
[[nodiscard]] std::uint64_t self_loop_count(const Dag& dag);

/// A graph that is not regular is counted through its index.
template <Vertex V>
[[nodiscard]] Dag dag_to_count(const Graph<V>& g) {
    return expression_of(g).regular() ? unordered_dag_of(g) : dag_of(g);
}

template <Vertex V>
[[nodiscard]] VertexMap<V, std::uint64_t> degree_map(const Graph<V>& g, Direction direction) {
    const Dag dag = dag_to_count(g);
    const Buffer<Id> by_rank = degrees(dag, direction);
    return tabulate<V>(dag, [&](Id rank) { return std::uint64_t{by_rank[rank]}; });
}

}  // namespace detail

/// m, the number of distinct edges, self-loops included.
///
///     edge_count(transpose(g)) == edge_count(g)
template <Vertex V>
[[nodiscard]] std::uint64_t edge_count(const Graph<V>& g) {
    return detail::edge_count(detail::dag_to_count(g));
}

/// The number of edges (v, v). It needs the index even for a regular graph.
template <Vertex V>
[[nodiscard]] std::uint64_t self_loop_count(const Graph<V>& g) {
    return detail::self_loop_count(detail::dag_of(g));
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
