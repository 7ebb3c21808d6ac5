#pragma once

#include <alga/graph/graph.hpp>

namespace alga {

namespace detail {

[[nodiscard]] Expression simplify(const Expression& g);

}  // namespace detail

/// Returns an expression for the same graph that is no larger: the smaller of `g` without its
/// redundant overlays, and `g` written afresh from its structure. It takes near-linear time. To
/// search the edges themselves for a small expression, use `compress`.
///
///     simplify(g) == g        node_count(simplify(g)) <= node_count(g)
///     identical(simplify(vertex(v) + vertex(v)), vertex(v))
template <Vertex V>
[[nodiscard]] Graph<V> simplify(const Graph<V>& g) {
    return Graph<V>(detail::simplify(expression_of(g)));
}

}  // namespace alga
