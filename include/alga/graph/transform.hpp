#pragma once

#include <alga/detail/numbering.hpp>
#include <alga/detail/stage.hpp>
#include <alga/graph/graph.hpp>

#include <concepts>
#include <functional>
#include <optional>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

// Each function here is the fold that its comment gives, run on integers under one lock.
// Callbacks are called once per vertex, in ascending order.

namespace alga {

namespace detail {

/// Puts the vertex node `images[rank]`, or nothing for `empty_node`, in place of each vertex.
[[nodiscard]] Expression rename(const Dag& dag, std::span<const Id> images);

[[nodiscard]] Expression transpose(const Expression& g);

template <class T>
concept OptionalVertex =
    std::same_as<T, std::optional<typename T::value_type>> && VertexLike<typename T::value_type>;

}  // namespace detail

/// Puts the graph `f(v)` in place of each vertex v. O(s) time and nodes, besides those of `f`.
///
///     identical(flat_map(g, f), fold(g, empty, f, overlay, connect))
///     identical(flat_map(g, vertex), g)
template <Vertex V, std::invocable<const V&> F>
    requires detail::AnyGraph<detail::ResultOn<F, V>>
[[nodiscard]] detail::ResultOn<F, V> flat_map(const Graph<V>& g, F f) {
    using Result = detail::ResultOn<F, V>;
    const detail::Dag dag = detail::unordered_dag_of(g);
    std::vector<Result> parts;
    parts.reserve(dag.vertex_count());
    detail::Buffer<detail::Id> roots;
    for (detail::Id rank = 0; rank < dag.vertex_count(); ++rank) {
        parts.push_back(std::invoke(f, dag.label<V>(rank)));
        roots.push_back(expression_of(parts.back()).id());
    }
    return Result(detail::build(dag.program(), roots));
}

/// Renames each vertex v to `*f(v)`, or removes it if `f(v)` is empty. O(s) time and nodes.
///
///     identical(filter_map(g, f), flat_map(g, v -> f(v) ? vertex(*f(v)) : empty))
template <Vertex V, std::invocable<const V&> F>
    requires detail::OptionalVertex<detail::ResultOn<F, V>>
[[nodiscard]] auto filter_map(const Graph<V>& g, F f) {
    using W = detail::Owned<typename detail::ResultOn<F, V>::value_type>;
    const detail::Dag dag = detail::unordered_dag_of(g);
    detail::Buffer<detail::Id> images(dag.vertex_count());
    detail::Leaves kept(detail::label_table<W>());
    detail::Batches<W, detail::Leaves> batches(kept);
    for (detail::Id rank = 0; rank < images.size(); ++rank) {
        auto image = std::invoke(f, dag.label<V>(rank));
        images[rank] = image ? detail::none : detail::empty_node;
        if (image) batches.push(std::move(*image));
    }
    batches.flush();
    auto next = kept.ids().begin();
    for (detail::Id& image : images) {
        if (image == detail::none) image = *next++;
    }
    return Graph<W>(detail::rename(dag, images));
}

/// Renames each vertex v to `f(v)`, of any vertex type. Vertices with one image merge.
/// O(s) time and nodes.
///
///     identical(map(map(g, f), h), map(g, v -> h(f(v))))
template <Vertex V, std::invocable<const V&> F>
    requires detail::VertexLike<detail::ResultOn<F, V>>
[[nodiscard]] Graph<detail::Owned<detail::ResultOn<F, V>>> map(const Graph<V>& g, F f) {
    using W = detail::Owned<detail::ResultOn<F, V>>;
    return filter_map(
        g, [&](const V& v) { return std::optional<W>(std::in_place, std::invoke(f, v)); });
}

/// The subgraph on the vertices that satisfy `keep`. O(s) time and nodes.
///
///     identical(induce(g, p), flat_map(g, v -> p(v) ? vertex(v) : empty))
///     identical(induce(induce(g, p), q), induce(g, both(p, q)))
template <Vertex V, std::predicate<const V&> Keep>
[[nodiscard]] Graph<V> induce(const Graph<V>& g, Keep keep) {
    const detail::Dag dag = detail::unordered_dag_of(g);
    detail::Buffer<detail::Id> images(dag.leaves().begin(), dag.leaves().end());
    for (detail::Id rank = 0; rank < images.size(); ++rank) {
        if (!std::invoke(keep, dag.label<V>(rank))) images[rank] = detail::empty_node;
    }
    return Graph<V>(detail::rename(dag, images));
}

/// Every edge reversed. O(s); subexpressions without a connect are shared, not visited.
///
///     identical(transpose(g), fold(g, empty, vertex, overlay, (x, y) -> y * x))
///     identical(transpose(transpose(g)), g)
template <Vertex V>
[[nodiscard]] Graph<V> transpose(const Graph<V>& g) {
    return Graph<V>(detail::transpose(expression_of(g)));
}

// The same as pipe stages: g | induce(is_even) | map(halve) | transpose().

template <std::copy_constructible F>
[[nodiscard]] auto flat_map(F f) {
    return detail::stage([f = std::move(f)](const auto& g) { return alga::flat_map(g, f); });
}

template <std::copy_constructible F>
[[nodiscard]] auto filter_map(F f) {
    return detail::stage([f = std::move(f)](const auto& g) { return alga::filter_map(g, f); });
}

template <std::copy_constructible F>
[[nodiscard]] auto map(F f) {
    return detail::stage([f = std::move(f)](const auto& g) { return alga::map(g, f); });
}

template <std::copy_constructible Keep>
[[nodiscard]] auto induce(Keep keep) {
    return detail::stage([keep = std::move(keep)](const auto& g) { return alga::induce(g, keep); });
}

[[nodiscard]] inline auto transpose() {
    return detail::stage([](const detail::AnyGraph auto& g) { return alga::transpose(g); });
}

}  // namespace alga
