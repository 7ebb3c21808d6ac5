#pragma once

#include <alga/detail/rows.hpp>
#include <alga/graph/graph.hpp>
#include <alga/query/vertex_map.hpp>

#include <cstdint>

// Counts come from the graph's structure, and are not worked out again when they are repeated. They
// always take O(s) memory.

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

/// Returns the number of distinct edges, self-loops included. It takes near-linear time, or up to
/// O(n s / 512) for many overlapping groups or a graph without structure. After an edit of a graph
/// whose edges were counted, it takes O(1) time.
///
///     edge_count(transpose(g)) == edge_count(g)
template <Vertex V>
[[nodiscard]] std::uint64_t edge_count(const Graph<V>& g) {
    return version_of(expression_of(g)).edge_count();
}

/// Returns the number of pairs of vertices that are joined in either direction, where a self-loop
/// counts as one pair. It costs a few times as much as `edge_count`.
///
///     undirected_edge_count(g) == undirected_edge_count(symmetric_closure(g))
template <Vertex V>
[[nodiscard]] std::uint64_t undirected_edge_count(const Graph<V>& g) {
    return detail::undirected_edge_count(detail::dag_of(g));
}

/// Returns whether every edge has its reverse. It takes O(s) time for a graph made of groups,
/// intervals and listed pairs, and otherwise costs a few times as much as `edge_count`.
///
///     is_symmetric(g) == (g == transpose(g))
template <Vertex V>
[[nodiscard]] bool is_symmetric(const Graph<V>& g) {
    return detail::is_symmetric(detail::dag_of(g));
}

/// Returns the number of edges v -> v, at the cost of one `has_edge` for each vertex.
template <Vertex V>
[[nodiscard]] std::uint64_t self_loop_count(const Graph<V>& g) {
    return detail::self_loops(detail::dag_of(g)).size();
}

/// Returns the number of successors of each vertex, at about the cost of `edge_count`.
template <Vertex V>
[[nodiscard]] VertexMap<V, std::uint64_t> out_degrees(const Graph<V>& g) {
    return detail::degree_map(g, detail::Direction::successors);
}

/// Returns the number of predecessors of each vertex, at about the cost of `edge_count`.
///
///     in_degrees(g) == out_degrees(transpose(g))
template <Vertex V>
[[nodiscard]] VertexMap<V, std::uint64_t> in_degrees(const Graph<V>& g) {
    return detail::degree_map(g, detail::Direction::predecessors);
}

}  // namespace alga
