#pragma once

#include <alga/graph/graph.hpp>

namespace alga {

namespace detail {

[[nodiscard]] Expression complement(const Expression& g);

}  // namespace detail

/// Returns the graph with the same vertices, and every edge between two distinct ones that `g`
/// lacks. It shares the structure of `g`, so it takes O(n) time, and counts, queries, sums and
/// solvers cost on it what they cost on `g`. Its expression is made only when something needs it.
/// That expression has at most 16n + 4 min(m, n^2 - m) nodes, and is near-linear unless `g` is made
/// of many overlapping groups or has no structure.
///
///     complement(complement(g)) == g, if g has no self-loop
template <Vertex V>
[[nodiscard]] Graph<V> complement(const Graph<V>& g) {
    return Graph<V>(detail::complement(expression_of(g)));
}

}  // namespace alga
