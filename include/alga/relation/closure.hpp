#pragma once

#include <alga/graph/graph.hpp>
#include <alga/graph/transform.hpp>

// These functions treat a graph as a binary relation on its vertices.

namespace alga {

namespace detail {

[[nodiscard]] Dag compose(const Dag& g, const Dag& h);
[[nodiscard]] Dag reflexive_closure(const Dag& dag);
[[nodiscard]] Dag symmetric_closure(const Dag& dag);
[[nodiscard]] Dag transitive_closure(const Dag& dag);

}  // namespace detail

/// Returns the graph with an edge x -> z wherever `g` has x -> y and `h` has y -> z, and with no
/// isolated vertex. It takes O(s) time and nodes.
///
///     compose(f, compose(g, h)) == compose(compose(f, g), h)
///     compose(f, g + h) == compose(f, g) + compose(f, h)
template <Vertex V>
[[nodiscard]] Graph<V> compose(const Graph<V>& g, const Graph<V>& h) {
    return Graph<V>(detail::compose(detail::dag_of(g), detail::dag_of(h)));
}

/// Returns the graph with a self-loop on every vertex, in O(s) time and nodes.
template <Vertex V>
[[nodiscard]] Graph<V> reflexive_closure(const Graph<V>& g) {
    return Graph<V>(detail::reflexive_closure(detail::dag_of(g)));
}

/// Returns the graph with every edge in both directions, in O(s) time and nodes.
///
///     identical(symmetric_closure(g), g + transpose(g))
template <Vertex V>
[[nodiscard]] Graph<V> symmetric_closure(const Graph<V>& g) {
    return Graph<V>(detail::symmetric_closure(detail::dag_of(g)));
}

/// Returns the graph with an edge x -> y wherever a path of one or more edges leads from x to y. It
/// takes O(s) time and nodes.
///
///     transitive_closure(path(xs)) == clique(xs), for distinct xs
template <Vertex V>
[[nodiscard]] Graph<V> transitive_closure(const Graph<V>& g) {
    return Graph<V>(detail::transitive_closure(detail::canonical_dag_of(g)));
}

}  // namespace alga
