#pragma once

#include <alga/graph/graph.hpp>

// Like `complement`, these functions make their result's expression only when something needs it.

namespace alga {

namespace detail {

[[nodiscard]] Expression intersection(const Expression& g, const Expression& h);
[[nodiscard]] Expression difference(const Expression& g, const Expression& h);

}  // namespace detail

/// Returns the vertices and the edges that both graphs have, in near-linear time.
///
///     intersection(g, h) == intersection(h, g)        intersection(g, g + h) == g
template <Vertex V>
[[nodiscard]] Graph<V> intersection(const Graph<V>& g, const Graph<V>& h) {
    return Graph<V>(detail::intersection(expression_of(g), expression_of(h)));
}

/// Returns all vertices of `g`, and those of its edges that `h` lacks, in near-linear time.
///
///     difference(g, h) + intersection(g, h) == g
///     difference(g, h) == remove_edges(g, edge_list(h))
template <Vertex V>
[[nodiscard]] Graph<V> difference(const Graph<V>& g, const Graph<V>& h) {
    return Graph<V>(detail::difference(expression_of(g), expression_of(h)));
}

}  // namespace alga
