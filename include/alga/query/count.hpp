#pragma once

#include <alga/detail/rows.hpp>
#include <alga/graph/graph.hpp>
#include <alga/query/vertex_map.hpp>

#include <cstdint>

// Counts come from the graph's structure, and are free when repeated. They are near-linear in it,
// except for many overlapping groups and for graphs without structure, which take up to
// O(n s / 512) time. Memory is always O(s).

namespace alga {

namespace detail {

/// The ranks that have a self-loop.
[[nodiscard]] Buffer<Id> self_loops(const Dag& dag);
[[nodiscard]] bool is_symmetric(const Dag& dag);
[[nodiscard]] std::uint64_t undirected_edge_count(const Dag& dag);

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
    return version_of(expression_of(g)).edge_count();
}

/// The number of pairs of vertices that are joined in either direction, where a self-loop counts as
/// one pair. It costs a few times `edge_count`.
///
///     undirected_edge_count(g) == undirected_edge_count(symmetric_closure(g))
template <Vertex V>
[[nodiscard]] std::uint64_t undirected_edge_count(const Graph<V>& g) {
    return detail::undirected_edge_count(detail::dag_of(g));
}

/// Whether every edge has its reverse. This is linear in the structure for a graph made of groups,
/// intervals and listed pairs, and otherwise costs a few times `edge_count`.
///
///     is_symmetric(g) == (g == transpose(g))
template <Vertex V>
[[nodiscard]] bool is_symmetric(const Graph<V>& g) {
    return detail::is_symmetric(detail::dag_of(g));
}

/// The number of edges (v, v). It asks one question for each vertex.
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
