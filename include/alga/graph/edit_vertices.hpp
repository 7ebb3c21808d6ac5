#pragma once

#include <alga/graph/families.hpp>
#include <alga/graph/transform.hpp>

#include <concepts>
#include <initializer_list>
#include <ranges>

// Each takes O(s) time and nodes, and leaves the graph as it is if the vertex is not there.

namespace alga {

namespace detail {

template <Vertex V>
[[nodiscard]] bool is_vertex(const V& u, VertexArg<V> v) {
    return fits<V>(v) && u == static_cast<const V&>(v);
}

}  // namespace detail

/// The graph without `v` and its edges.
///
///     remove_vertex(remove_vertex(g, v), v) == remove_vertex(g, v)
template <Vertex V>
[[nodiscard]] Graph<V> remove_vertex(const Graph<V>& g, detail::VertexArg<V> v) {
    return induce(g, [&](const V& u) { return !detail::is_vertex(u, v); });
}

/// Turns all vertices that satisfy `is_merged` into `into`. An edge between two becomes a
/// self-loop.
///
///     merge_vertices(g, never, v) == g
template <Vertex V, std::predicate<const V&> IsMerged>
[[nodiscard]] Graph<V> merge_vertices(const Graph<V>& g, IsMerged is_merged,
                                      detail::VertexArg<V> into) {
    const V& merged = into;
    return map(g, [&](const V& u) { return std::invoke(is_merged, u) ? merged : u; });
}

/// Renames `from` to `to`, merging the two if `to` is already there.
///
///     replace_vertex(g, v, v) == g
template <Vertex V>
[[nodiscard]] Graph<V> replace_vertex(const Graph<V>& g, detail::VertexArg<V> from,
                                      detail::VertexArg<V> to) {
    return merge_vertices(
        g, [&](const V& u) { return detail::is_vertex(u, from); }, to);
}

/// Replaces `v` with `copies`, each with all the edges of `v`.
///
///     split_vertex(g, v, {}) == remove_vertex(g, v)
///     split_vertex(g, v, {u}) == replace_vertex(g, v, u)
template <Vertex V, RangeOf<V> Copies = std::initializer_list<V>>
[[nodiscard]] Graph<V> split_vertex(const Graph<V>& g, detail::VertexArg<V> v, Copies&& copies) {
    const Graph<V> parts(detail::make_family(detail::Family::vertices, detail::number<V>(copies)));
    return flat_map(g, [&](const V& u) { return detail::is_vertex(u, v) ? parts : vertex(u); });
}

}  // namespace alga
