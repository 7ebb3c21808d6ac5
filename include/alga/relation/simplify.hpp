#pragma once

#include <alga/graph/graph.hpp>

namespace alga {

namespace detail {

[[nodiscard]] Expression simplify(const Expression& g);

}  // namespace detail

/// An expression for the same graph that is no larger: the smaller of `g` without its redundant
/// overlays and, if it is indexed, `g` rebuilt row by row. It sheds what many edits leave behind,
/// but is not the smallest possible. Near-linear.
///
///     simplify(g) == g        node_count(simplify(g)) <= node_count(g)
///     identical(simplify(vertex(v) + vertex(v)), vertex(v))
template <Vertex V>
[[nodiscard]] Graph<V> simplify(const Graph<V>& g) {
    return Graph<V>(detail::simplify(expression_of(g)));
}

}  // namespace alga
