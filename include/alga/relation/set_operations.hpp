#pragma once

#include <alga/graph/graph.hpp>

// Both are near-linear in the two structures, and make the result's expression only when something
// needs it, as `complement` does.

namespace alga {

namespace detail {

[[nodiscard]] Expression intersection(const Expression& g, const Expression& h);
[[nodiscard]] Expression difference(const Expression& g, const Expression& h);

}  // namespace detail

/// The vertices and the edges that both graphs have.
///
///     intersection(g, h) == intersection(h, g)        intersection(g, g + h) == g
template <Vertex V>
[[nodiscard]] Graph<V> intersection(const Graph<V>& g, const Graph<V>& h) {
    return Graph<V>(detail::intersection(expression_of(g), expression_of(h)));
}

/// All vertices of `g`, and its edges that `h` lacks.
///
///     difference(g, h) + intersection(g, h) == g
///     difference(g, h) == remove_edges(g, edge_list(h))
template <Vertex V>
[[nodiscard]] Graph<V> difference(const Graph<V>& g, const Graph<V>& h) {
    return Graph<V>(detail::difference(expression_of(g), expression_of(h)));
}

}  // namespace alga
