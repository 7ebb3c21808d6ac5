#pragma once

#include <alga/graph/graph.hpp>

#include <compare>
#include <functional>

// Two graphs with the same structure are compared in one pass over it. Any others cost about as
// much as `edge_count` of their overlay. Memory is always O(s).

namespace alga {

namespace detail {

[[nodiscard]] bool is_same_graph(const Expression& g, const Expression& h);
[[nodiscard]] bool is_subgraph(const Expression& g, const Expression& h);
[[nodiscard]] std::weak_ordering compare_graphs(const Expression& g, const Expression& h);
[[nodiscard]] std::uint64_t hash_graph(const Expression& g);

}  // namespace detail

/// Whether the two have the same vertices and edges, however they were written.
template <Vertex V>
[[nodiscard]] bool operator==(const Graph<V>& g, const Graph<V>& h) {
    return detail::is_same_graph(expression_of(g), expression_of(h));
}

/// The order of Haskell's algebraic-graphs: by the number of vertices, then by the vertices, then
/// by the number of edges, and last by the edges. It costs `edge_count` of both and, if those
/// agree, at most as much as their rows.
///
///     is_subgraph_of(g, h) implies g <= h        (g <=> h) == 0 exactly if g == h
template <Vertex V>
[[nodiscard]] std::weak_ordering operator<=>(const Graph<V>& g, const Graph<V>& h) {
    return detail::compare_graphs(expression_of(g), expression_of(h));
}

/// Whether `h` has every vertex and edge of `g`.
///
///     is_subgraph_of(g, h) == (g + h == h)
template <Vertex V>
[[nodiscard]] bool is_subgraph_of(const Graph<V>& g, const Graph<V>& h) {
    return detail::is_subgraph(expression_of(g), expression_of(h));
}

}  // namespace alga

/// Equal graphs hash alike, so a graph can be a key or a vertex. The first hash of a graph costs
/// one sum over its rows, and later ones take O(n).
template <alga::Vertex V>
struct std::hash<alga::Graph<V>> {
    std::size_t operator()(const alga::Graph<V>& g) const {
        return alga::detail::hash_graph(expression_of(g));
    }
};
