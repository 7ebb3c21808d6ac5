#pragma once

#include <alga/graph/graph.hpp>

namespace alga {

namespace detail {

[[nodiscard]] Expression complement(const Expression& g);

}  // namespace detail

/// The same vertices, and every edge between two distinct ones that `g` lacks. At most
/// 16n + 4 min(m, n^2 - m) nodes. Near-linear for a graph that is sparse, nearly complete, made of
/// long runs or of few kinds of vertex; any other costs as much as its rows.
///
///     complement(complement(g)) == g, if g has no self-loop
template <Vertex V>
[[nodiscard]] Graph<V> complement(const Graph<V>& g) {
    return Graph<V>(detail::complement(expression_of(g)));
}

}  // namespace alga
