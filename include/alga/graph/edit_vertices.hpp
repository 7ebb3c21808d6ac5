#pragma once

#include <alga/graph/families.hpp>
#include <alga/graph/transform.hpp>

#include <concepts>
#include <initializer_list>
#include <ranges>

// Each function here returns an equal graph if the vertex that it should change is not there.

namespace alga {

namespace detail {

template <Vertex V>
[[nodiscard]] bool is_vertex(const V& u, VertexArg<V> v) {
    return fits<V>(v) && u == static_cast<const V&>(v);
}

}  // namespace detail

/// Returns the graph without `v` and its edges, in O(s) time and nodes.
///
///     remove_vertex(remove_vertex(g, v), v) == remove_vertex(g, v)
template <Vertex V>
[[nodiscard]] Graph<V> remove_vertex(const Graph<V>& g, detail::VertexArg<V> v) {
    return induce(g, [&](const V& u) { return !detail::is_vertex(u, v); });
}

/// Merges all vertices that satisfy `is_merged` into the vertex `into`, in O(s) time and nodes. An
/// edge between two of them becomes a self-loop.
///
///     merge_vertices(g, never, v) == g
template <Vertex V, std::predicate<const V&> IsMerged>
[[nodiscard]] Graph<V> merge_vertices(const Graph<V>& g, IsMerged is_merged,
                                      detail::VertexArg<V> into) {
    const V& merged = into;
    return map(g, [&](const V& u) { return std::invoke(is_merged, u) ? merged : u; });
}

/// Renames `from` to `to`, in O(s) time and nodes. The two merge if `to` is already a vertex.
///
///     replace_vertex(g, v, v) == g
template <Vertex V>
[[nodiscard]] Graph<V> replace_vertex(const Graph<V>& g, detail::VertexArg<V> from,
                                      detail::VertexArg<V> to) {
    return merge_vertices(
        g, [&](const V& u) { return detail::is_vertex(u, from); }, to);
}

/// Replaces `v` with `copies`, each of which gets all the edges of `v`, in O(s) time and nodes.
///
///     split_vertex(g, v, {}) == remove_vertex(g, v)
///     split_vertex(g, v, {u}) == replace_vertex(g, v, u)
template <Vertex V, RangeOf<V> Copies = std::initializer_list<V>>
[[nodiscard]] Graph<V> split_vertex(const Graph<V>& g, detail::VertexArg<V> v, Copies&& copies) {
    const Graph<V> parts(detail::make_family(detail::Family::vertices, detail::number<V>(copies)));
    return flat_map(g, [&](const V& u) { return detail::is_vertex(u, v) ? parts : vertex(u); });
}

}  // namespace alga
