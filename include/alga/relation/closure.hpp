#pragma once

#include <alga/graph/graph.hpp>
#include <alga/graph/transform.hpp>

// Graphs as relations. Each takes O(s) time and nodes.

namespace alga {

namespace detail {

[[nodiscard]] Dag compose(const Dag& g, const Dag& h);
[[nodiscard]] Dag reflexive_closure(const Dag& dag);
[[nodiscard]] Dag symmetric_closure(const Dag& dag);
[[nodiscard]] Dag transitive_closure(const Dag& dag);

}  // namespace detail

/// Returns an edge x -> z wherever `g` has x -> y and `h` has y -> z, and no isolated vertex.
///
///     compose(f, compose(g, h)) == compose(compose(f, g), h)
///     compose(f, g + h) == compose(f, g) + compose(f, h)
template <Vertex V>
[[nodiscard]] Graph<V> compose(const Graph<V>& g, const Graph<V>& h) {
    return Graph<V>(detail::compose(detail::dag_of(g), detail::dag_of(h)));
}

/// Returns the graph with a self-loop on every vertex.
template <Vertex V>
[[nodiscard]] Graph<V> reflexive_closure(const Graph<V>& g) {
    return Graph<V>(detail::reflexive_closure(detail::dag_of(g)));
}

/// Returns the graph with every edge in both directions.
///
///     identical(symmetric_closure(g), g + transpose(g))
template <Vertex V>
[[nodiscard]] Graph<V> symmetric_closure(const Graph<V>& g) {
    return Graph<V>(detail::symmetric_closure(detail::dag_of(g)));
}

/// Returns an edge x -> y wherever a path of one or more edges leads from x to y.
///
///     transitive_closure(path(xs)) == clique(xs), for distinct xs
template <Vertex V>
[[nodiscard]] Graph<V> transitive_closure(const Graph<V>& g) {
    return Graph<V>(detail::transitive_closure(detail::canonical_dag_of(g)));
}

}  // namespace alga
