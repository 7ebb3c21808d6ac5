#pragma once

#include <alga/graph/graph.hpp>

// O(1) amortised for identical graphs. Near-linear for graphs that are sparse, nearly complete or
// of few kinds of vertex. For any others, O(n s / 512 + n^2 log n) time at worst, in O(s) memory.

namespace alga {

namespace detail {

[[nodiscard]] bool is_same_graph(const Expression& g, const Expression& h);
[[nodiscard]] bool is_subgraph(const Expression& g, const Expression& h);

}  // namespace detail

/// Whether the two have the same vertices and edges, however they were written.
template <Vertex V>
[[nodiscard]] bool operator==(const Graph<V>& g, const Graph<V>& h) {
    return detail::is_same_graph(expression_of(g), expression_of(h));
}

/// Whether `h` has every vertex and edge of `g`.
///
///     is_subgraph_of(g, h) == (g + h == h)
template <Vertex V>
[[nodiscard]] bool is_subgraph_of(const Graph<V>& g, const Graph<V>& h) {
    return detail::is_subgraph(expression_of(g), expression_of(h));
}

}  // namespace alga
