#pragma once

#include <alga/graph/graph.hpp>

#include <compare>
#include <functional>

// Two graphs with the same structure are compared in O(s) time. Any others cost about as much as
// `edge_count` of their overlay. A comparison always takes O(s) memory.

namespace alga {

namespace detail {

[[nodiscard]] bool is_same_graph(const Expression& g, const Expression& h);
[[nodiscard]] bool is_subgraph(const Expression& g, const Expression& h);
[[nodiscard]] std::weak_ordering compare_graphs(const Expression& g, const Expression& h);
[[nodiscard]] std::uint64_t hash_graph(const Expression& g);

}  // namespace detail

/// Returns whether the two graphs have the same vertices and edges, however they were written. It
/// costs at most about as much as `edge_count(g + h)`.
template <Vertex V>
[[nodiscard]] bool operator==(const Graph<V>& g, const Graph<V>& h) {
    return detail::is_same_graph(expression_of(g), expression_of(h));
}

/// Orders graphs as Haskell's algebraic-graphs does: by the number of vertices, then by the
/// vertices, then by the number of edges, and last by the edges. It costs `edge_count` of both and,
/// if the counts agree, may read every row.
///
///     is_subgraph_of(g, h) implies g <= h        (g <=> h) == 0 exactly if g == h
template <Vertex V>
[[nodiscard]] std::weak_ordering operator<=>(const Graph<V>& g, const Graph<V>& h) {
    return detail::compare_graphs(expression_of(g), expression_of(h));
}

/// Returns whether `h` has every vertex and edge of `g`, at about the cost of `edge_count(g + h)`.
///
///     is_subgraph_of(g, h) == (g + h == h)
template <Vertex V>
[[nodiscard]] bool is_subgraph_of(const Graph<V>& g, const Graph<V>& h) {
    return detail::is_subgraph(expression_of(g), expression_of(h));
}

}  // namespace alga

/// Hashes equal graphs alike, so a graph can be a key or a vertex. The first hash of a graph costs
/// about as much as summing a value over each vertex's successors, and later ones take O(n) time.
template <alga::Vertex V>
struct std::hash<alga::Graph<V>> {
    std::size_t operator()(const alga::Graph<V>& g) const {
        return alga::detail::hash_graph(expression_of(g));
    }
};
