#pragma once

#include <alga/detail/cells.hpp>
#include <alga/detail/numbering.hpp>
#include <alga/graph/graph.hpp>

#include <concepts>
#include <initializer_list>
#include <span>
#include <tuple>
#include <utility>

namespace alga {

namespace detail {

[[nodiscard]] Expression remove_edges(const Dag& dag, std::span<const Cell> edges);

}  // namespace detail

/// The graph without these edges, in one pass; all vertices stay, and a pair that is no edge is
/// ignored. On a graph from `from_complement` or `from_edges` it takes O(s) time and O(log n) new
/// nodes per edge, and shares the rest. At worst O(s) more of both for each distinct endpoint.
///
///     remove_edges(g, xs ++ ys) == remove_edges(remove_edges(g, xs), ys)
template <Vertex V, EdgeRange R = std::initializer_list<std::pair<V, V>>>
    requires std::convertible_to<detail::EndpointOf<R>, V>
[[nodiscard]] Graph<V> remove_edges(const Graph<V>& g, R&& pairs) {
    const detail::Dag dag = detail::dag_of(g);
    const auto find = [&](const auto& v) {
        return detail::fits<V>(v) ? dag.find<V>(detail::to_vertex<V>(v)) : detail::none;
    };
    detail::Buffer<detail::Cell> cells;
    for (auto&& pair : pairs) {
        const detail::Id from = find(std::get<0>(pair));
        const detail::Id to = find(std::get<1>(pair));
        if (from != detail::none && to != detail::none) cells.push_back({from, to});
    }
    return Graph<V>(detail::remove_edges(dag, cells));
}

/// The graph without one edge. O(s), so gather many into one call of `remove_edges`.
///
///     remove_edge(edge(u, v), u, v) == vertices({u, v})
template <Vertex V>
[[nodiscard]] Graph<V> remove_edge(const Graph<V>& g, detail::VertexArg<V> u,
                                   detail::VertexArg<V> v) {
    return detail::fits<V>(u) && detail::fits<V>(v) ? remove_edges(g, {{u, v}}) : g;
}

}  // namespace alga
