#pragma once

#include <alga/detail/cells.hpp>
#include <alga/detail/version.hpp>
#include <alga/graph/graph.hpp>

#include <concepts>
#include <initializer_list>
#include <span>
#include <tuple>
#include <utility>

namespace alga {

namespace detail {

/// Takes vertices by their numbers in `version_of(g)`.
[[nodiscard]] Expression remove_edges(const Expression& g, std::span<const Cell> edges);

}  // namespace detail

/// Returns the graph without these edges. All vertices stay, and a pair that is no edge is ignored.
/// Each pair costs at most as much as `remove_edge`.
///
///     remove_edges(g, xs ++ ys) == remove_edges(remove_edges(g, xs), ys)
template <Vertex V, EdgeRange R = std::initializer_list<std::pair<V, V>>>
    requires std::constructible_from<V, detail::EndpointOf<R>>
[[nodiscard]] Graph<V> remove_edges(const Graph<V>& g, R&& pairs) {
    const detail::Expression held = expression_of(g);
    const detail::Version& version = version_of(held);
    detail::Buffer<detail::Cell> cells;
    for (auto&& pair : pairs) {
        const detail::Id from = version.find_value<V>(std::get<0>(pair));
        const detail::Id to = version.find_value<V>(std::get<1>(pair));
        if (from != detail::none && to != detail::none) cells.push_back({from, to});
    }
    return Graph<V>(detail::remove_edges(held, cells));
}

/// Returns the graph without the edge u -> v, at the cost of `has_edge` plus O(log n) time. The
/// result shares the structure of `g`. Its expression is made when first needed, in O(s) time.
///
///     remove_edge(edge(u, v), u, v) == vertices({u, v})
template <Vertex V>
[[nodiscard]] Graph<V> remove_edge(const Graph<V>& g, detail::VertexArg<V> u,
                                   detail::VertexArg<V> v) {
    if (!detail::fits<V>(u) || !detail::fits<V>(v)) return g;
    return remove_edges(g, {std::pair<V, V>(static_cast<const V&>(u), static_cast<const V&>(v))});
}

}  // namespace alga
