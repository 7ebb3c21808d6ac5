#pragma once

#include <alga/detail/dag.hpp>
#include <alga/detail/expression.hpp>
#include <alga/detail/version.hpp>
#include <alga/detail/vertex_arg.hpp>
#include <alga/graph/vertex.hpp>

#include <cstdint>
#include <type_traits>
#include <utility>

namespace alga {

/// A directed graph, held as an immutable expression of `vertex`, `overlay` and `connect`.
/// Equal expressions are one node, shared by all graphs and threads, from the first time that
/// anything could tell. O(1) to copy.
template <Vertex V>
class Graph {
public:
    using vertex_type = V;

    /// The empty graph.
    Graph() = default;

    /// For the library's own use.
    explicit Graph(detail::Expression expression) : expression_(std::move(expression)) {}

private:
    friend const detail::Expression& expression_of(const Graph& g) { return g.expression_; }

    detail::Expression expression_;
};

namespace detail {

template <Vertex V>
[[nodiscard]] Dag dag_of(const Graph<V>& g) {
    return dag_of(expression_of(g));
}

template <Vertex V>
[[nodiscard]] Dag canonical_dag_of(const Graph<V>& g) {
    return canonical_dag_of(expression_of(g));
}

template <class G>
concept AnyGraph = std::same_as<G, Graph<typename G::vertex_type>>;

}  // namespace detail

/// The graph without vertices, and the identity of both `overlay` and `connect`. O(1).
template <Vertex V>
[[nodiscard]] Graph<V> empty() {
    return {};
}

/// One isolated vertex. String literals and string views become `std::string`. O(1).
template <detail::VertexLike V>
[[nodiscard]] Graph<detail::Owned<V>> vertex(V v) {
    using Label = detail::Owned<V>;
    const Label label(std::move(v));
    return Graph<Label>(detail::make_vertex(detail::label_table<Label>(), std::addressof(label)));
}

/// One edge. O(1).
///
///     identical(edge(u, v), vertex(u) * vertex(v))
template <detail::VertexLike V>
[[nodiscard]] Graph<detail::Owned<V>> edge(V u, detail::VertexArg<detail::Owned<V>> v) {
    using Label = detail::Owned<V>;
    const Label from(std::move(u));
    const Label& to = v;
    return Graph<Label>(
        detail::make_edge(detail::label_table<Label>(), std::addressof(from), std::addressof(to)));
}

/// Returns the vertices and edges of both graphs, in O(1) amortised time. An empty operand makes no
/// node. Adding a small sparse graph is an edit, which costs O(log n) an edge. After any other
/// overlay, the first use of the result joins the two structures, in O(s) time.
///
///     g + h == h + g        (f + g) + h == f + (g + h)        g + g == g
template <Vertex V>
[[nodiscard]] Graph<V> overlay(const Graph<V>& g, const Graph<V>& h) {
    return Graph<V>(detail::make_node(expression_of(g), expression_of(h), false));
}

/// The overlay, and an edge from each vertex of `g` to each vertex of `h`, at the same cost.
/// An empty operand makes no node.
///
///     (f * g) * h == f * (g * h)        f * (g + h) == f * g + f * h
///     f * g * h == f * g + f * h + g * h
template <Vertex V>
[[nodiscard]] Graph<V> connect(const Graph<V>& g, const Graph<V>& h) {
    return Graph<V>(detail::make_node(expression_of(g), expression_of(h), true));
}

template <Vertex V>
[[nodiscard]] Graph<V> operator+(const Graph<V>& g, const Graph<V>& h) {
    return overlay(g, h);
}

template <Vertex V>
[[nodiscard]] Graph<V> operator*(const Graph<V>& g, const Graph<V>& h) {
    return connect(g, h);
}

template <Vertex V>
Graph<V>& operator+=(Graph<V>& g, const Graph<V>& h) {
    return g = overlay(g, h);
}

template <Vertex V>
Graph<V>& operator*=(Graph<V>& g, const Graph<V>& h) {
    return g = connect(g, h);
}

/// Whether the two are the same expression, which implies `g == h`. O(1) amortised: each is
/// first put in the store, once.
template <Vertex V>
[[nodiscard]] bool identical(const Graph<V>& g, const Graph<V>& h) {
    return detail::is_identical(expression_of(g), expression_of(h));
}

/// Whether the graph has no vertex. O(1).
template <Vertex V>
[[nodiscard]] bool is_empty(const Graph<V>& g) {
    return expression_of(g).term() == nullptr;
}

/// s, the number of distinct vertex, overlay and connect nodes; 0 for the empty graph. O(s).
template <Vertex V>
[[nodiscard]] std::uint64_t node_count(const Graph<V>& g) {
    return detail::node_count(expression_of(g));
}

/// n, the number of distinct vertices. O(s) at most the first time, then O(1).
template <Vertex V>
[[nodiscard]] std::uint64_t vertex_count(const Graph<V>& g) {
    return version_of(expression_of(g)).vertex_count();
}

/// Returns whether `v` is a vertex. The first call takes up to O(s) time, and later ones O(log n).
template <Vertex V>
[[nodiscard]] bool has_vertex(const Graph<V>& g, detail::VertexArg<V> v) {
    return version_of(expression_of(g)).template find<V>(v) != detail::none;
}

}  // namespace alga
