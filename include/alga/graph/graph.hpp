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

/// Holds a directed graph as an immutable expression of `vertex`, `overlay` and `connect`. Equal
/// expressions are stored once, and shared by all graphs and threads, though that work is put off
/// until a call depends on it. Copying a graph takes O(1) time.
template <Vertex V>
class Graph {
public:
    using vertex_type = V;

    /// Makes the empty graph.
    Graph() = default;

    /// Only the library calls this constructor.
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

/// Returns the graph without vertices, in O(1) time. It is the identity of `overlay` and `connect`.
template <Vertex V>
[[nodiscard]] Graph<V> empty() {
    return {};
}

/// Makes a graph of one vertex, in O(1) time. String literals and views become `std::string`.
template <detail::VertexLike V>
[[nodiscard]] Graph<detail::Owned<V>> vertex(V v) {
    using Label = detail::Owned<V>;
    const Label label(std::move(v));
    return Graph<Label>(detail::make_vertex(detail::label_table<Label>(), std::addressof(label)));
}

/// Makes the graph whose only edge is u -> v, in O(1) time.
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
/// node. Adding a small sparse graph later costs O(log n) time for each of its edges. After any
/// other overlay, the first use of the result takes O(s) time.
///
///     g + h == h + g        (f + g) + h == f + (g + h)        g + g == g
template <Vertex V>
[[nodiscard]] Graph<V> overlay(const Graph<V>& g, const Graph<V>& h) {
    return Graph<V>(detail::make_node(expression_of(g), expression_of(h), false));
}

/// Returns the vertices and edges of both graphs, plus an edge from each vertex of `g` to each
/// vertex of `h`. It costs as much as `overlay`, and an empty operand makes no node.
///
///     (f * g) * h == f * (g * h)        f * (g + h) == f * g + f * h
///     f * g * h == f * g + f * h + g * h
template <Vertex V>
[[nodiscard]] Graph<V> connect(const Graph<V>& g, const Graph<V>& h) {
    return Graph<V>(detail::make_node(expression_of(g), expression_of(h), true));
}

/// Returns `overlay(g, h)`.
template <Vertex V>
[[nodiscard]] Graph<V> operator+(const Graph<V>& g, const Graph<V>& h) {
    return overlay(g, h);
}

/// Returns `connect(g, h)`.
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

/// Returns whether the two graphs are the same expression, which implies `g == h`. It takes O(1)
/// amortised time, since each expression is interned only once.
template <Vertex V>
[[nodiscard]] bool identical(const Graph<V>& g, const Graph<V>& h) {
    return detail::is_identical(expression_of(g), expression_of(h));
}

/// Returns whether the graph has no vertex, in O(1) time.
template <Vertex V>
[[nodiscard]] bool is_empty(const Graph<V>& g) {
    return expression_of(g).term() == nullptr;
}

/// Returns the number of distinct vertex, overlay and connect nodes in the expression, in O(s)
/// time. The empty graph has none.
template <Vertex V>
[[nodiscard]] std::uint64_t node_count(const Graph<V>& g) {
    return detail::node_count(expression_of(g));
}

/// Returns the number of vertices. The first call takes up to O(s) time, and later ones O(1).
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
