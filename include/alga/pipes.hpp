#pragma once

#include <alga/compress.hpp>
#include <alga/detail/braces.hpp>
#include <alga/detail/stage.hpp>
#include <alga/graph/edit_vertices.hpp>
#include <alga/graph/product.hpp>
#include <alga/relation/closure.hpp>
#include <alga/relation/complement.hpp>
#include <alga/relation/join_vertex.hpp>
#include <alga/relation/remove_edges.hpp>
#include <alga/relation/set_operations.hpp>
#include <alga/relation/simplify.hpp>
#include <alga/relation/subgraph.hpp>
#include <alga/relation/transitive_reduction.hpp>

#include <vector>

// Without its first argument, each function from a graph to a graph is a pipe stage:
//
//     g | remove_edge(1, 2) | complement() | intersection(h)
//
// A stage keeps a copy of its arguments. The stages for `map`, `induce` and their relatives are in
// <alga/graph/transform.hpp>. `int&...` keeps explicit template arguments from matching a stage, so
// that `overlay<int>` still names one function.

namespace alga {

namespace detail {

template <std::ranges::range R>
[[nodiscard]] std::vector<VertexOf<R>> owned_copy(R& range) {
    std::vector<VertexOf<R>> copy;
    for (auto&& value : elements(range)) copy.emplace_back(value);
    return copy;
}

template <std::copy_constructible Apply, std::copy_constructible... Arguments>
[[nodiscard]] auto bound_stage(Apply apply, Arguments... arguments) {
    return stage([=](const AnyGraph auto& g) { return apply(g, arguments...); });
}

}  // namespace detail

[[nodiscard]] inline auto complement() {
    return detail::bound_stage([](const auto&... all) { return alga::complement(all...); });
}

[[nodiscard]] inline auto simplify() {
    return detail::bound_stage([](const auto&... all) { return alga::simplify(all...); });
}

[[nodiscard]] inline auto compress(CompressOptions options = {}) {
    return detail::bound_stage([](const auto&... all) { return alga::compress(all...); }, options);
}

[[nodiscard]] inline auto reflexive_closure() {
    return detail::bound_stage([](const auto&... all) { return alga::reflexive_closure(all...); });
}

[[nodiscard]] inline auto symmetric_closure() {
    return detail::bound_stage([](const auto&... all) { return alga::symmetric_closure(all...); });
}

[[nodiscard]] inline auto transitive_closure() {
    return detail::bound_stage([](const auto&... all) { return alga::transitive_closure(all...); });
}

[[nodiscard]] inline auto transitive_reduction() {
    return detail::bound_stage(
        [](const auto&... all) { return alga::transitive_reduction(all...); });
}

template <int&..., Vertex V>
[[nodiscard]] auto overlay(const Graph<V>& h) {
    return detail::bound_stage([](const auto&... all) { return alga::overlay(all...); }, h);
}

template <int&..., Vertex V>
[[nodiscard]] auto connect(const Graph<V>& h) {
    return detail::bound_stage([](const auto&... all) { return alga::connect(all...); }, h);
}

template <int&..., Vertex V>
[[nodiscard]] auto compose(const Graph<V>& h) {
    return detail::bound_stage([](const auto&... all) { return alga::compose(all...); }, h);
}

template <int&..., Vertex V>
[[nodiscard]] auto intersection(const Graph<V>& h) {
    return detail::bound_stage([](const auto&... all) { return alga::intersection(all...); }, h);
}

template <int&..., Vertex V>
[[nodiscard]] auto difference(const Graph<V>& h) {
    return detail::bound_stage([](const auto&... all) { return alga::difference(all...); }, h);
}

template <int&..., Vertex V>
[[nodiscard]] auto box(const Graph<V>& h) {
    return detail::bound_stage([](const auto&... all) { return alga::box(all...); }, h);
}

template <int&..., detail::VertexLike V>
[[nodiscard]] auto remove_vertex(V v) {
    return detail::bound_stage([](const auto&... all) { return alga::remove_vertex(all...); },
                               detail::Owned<V>(v));
}

template <int&..., detail::VertexLike U, detail::VertexLike V>
[[nodiscard]] auto replace_vertex(U from, V to) {
    return detail::bound_stage([](const auto&... all) { return alga::replace_vertex(all...); },
                               detail::Owned<U>(from), detail::Owned<V>(to));
}

template <int&..., detail::VertexLike U, detail::VertexLike V>
[[nodiscard]] auto remove_edge(U u, V v) {
    return detail::bound_stage([](const auto&... all) { return alga::remove_edge(all...); },
                               detail::Owned<U>(u), detail::Owned<V>(v));
}

template <int&..., std::copy_constructible IsMerged, detail::VertexLike V>
[[nodiscard]] auto merge_vertices(IsMerged is_merged, V into) {
    return detail::bound_stage([](const auto&... all) { return alga::merge_vertices(all...); },
                               is_merged, detail::Owned<V>(into));
}

template <int&..., detail::VertexLike V, VertexRange Copies = std::initializer_list<V>>
[[nodiscard]] auto split_vertex(V v, Copies&& copies) {
    return detail::bound_stage([](const auto&... all) { return alga::split_vertex(all...); },
                               detail::Owned<V>(v), detail::owned_copy(copies));
}

template <int&..., detail::VertexLike V, VertexRange Except = std::initializer_list<V>>
[[nodiscard]] auto join_vertex(V v, Except&& except) {
    return detail::bound_stage([](const auto&... all) { return alga::join_vertex(all...); },
                               detail::Owned<V>(v), detail::owned_copy(except));
}

template <int&..., detail::VertexLike V, VertexRange NotTo = std::initializer_list<V>,
          VertexRange NotFrom = std::initializer_list<V>>
    requires(!detail::AnyGraph<V>)
[[nodiscard]] auto join_vertex(V v, NotTo&& not_to, NotFrom&& not_from) {
    return detail::bound_stage([](const auto&... all) { return alga::join_vertex(all...); },
                               detail::Owned<V>(v), detail::owned_copy(not_to),
                               detail::owned_copy(not_from));
}

template <int&..., VertexRange R>
[[nodiscard]] auto subgraph(R&& vertices) {
    return detail::bound_stage([](const auto&... all) { return alga::subgraph(all...); },
                               detail::owned_copy(vertices));
}

template <int&..., detail::VertexLike V>
[[nodiscard]] auto subgraph(std::initializer_list<V> vertices) {
    return subgraph(std::span(vertices));
}

template <int&..., EdgeRange R>
[[nodiscard]] auto remove_edges(R&& pairs) {
    return detail::bound_stage([](const auto&... all) { return alga::remove_edges(all...); },
                               detail::owned_copy(pairs));
}

template <int&..., detail::VertexLike V>
[[nodiscard]] auto remove_edges(std::initializer_list<std::initializer_list<V>> pairs) {
    return remove_edges(detail::pairs_of(pairs));
}

}  // namespace alga
