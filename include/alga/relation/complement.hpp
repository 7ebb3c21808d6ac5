#pragma once

#include <alga/graph/graph.hpp>

namespace alga {

namespace detail {

[[nodiscard]] Expression complement(const Dag& dag);

}  // namespace detail

/// The same vertices, and every edge between two distinct ones that `g` lacks. At most
/// 16n + 4 min(m, n^2 - m) nodes. Near-linear for an indexed graph, O(n s / w) for any other.
///
///     complement(complement(g)) == g, if g has no self-loop
template <Vertex V>
[[nodiscard]] Graph<V> complement(const Graph<V>& g) {
    return Graph<V>(detail::complement(detail::dag_of(g)));
}

}  // namespace alga
