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

// Each function here equals the fold that its comment gives, and all but `flat_map` keep the
// graph's structure. Callbacks are called once per vertex, in ascending order.
//
// In two cases the result equals the fold but has a smaller expression of its own. One is when few
// vertices are kept and the fold would leave hundreds of needless nodes. The other is a large
// `complement` of groups or intervals, which is transformed without making its expression.

namespace alga {

namespace detail {

/// Keeps the vertices of these ranks, which ascend.
[[nodiscard]] Dag keep_only(const Dag& dag, std::span<const Id> kept);

/// Keeps the vertices of these ascending ranks, and renames them to `images` in turn.
[[nodiscard]] Dag rename(const Dag& dag, std::span<const Id> kept, const LabelArray& images);

[[nodiscard]] Dag transpose(const Dag& dag);

template <class T>
concept OptionalVertex =
    std::same_as<T, std::optional<typename T::value_type>> && VertexLike<typename T::value_type>;

}  // namespace detail

/// Replaces each vertex v with the graph `f(v)`, in O(s) time and nodes besides those of `f`.
///
///     identical(flat_map(g, f), fold(g, empty, f, overlay, connect))
///     identical(flat_map(g, vertex), g)
template <Vertex V, std::invocable<const V&> F>
    requires detail::AnyGraph<detail::ResultOn<F, V>>
[[nodiscard]] detail::ResultOn<F, V> flat_map(const Graph<V>& g, F f) {
    using Result = detail::ResultOn<F, V>;
    const detail::Dag dag = detail::dag_of(g);
    std::vector<detail::Expression> parts;
    parts.reserve(dag.vertex_count());
    for (detail::Id rank = 0; rank < dag.vertex_count(); ++rank) {
        parts.push_back(expression_of(std::invoke(f, dag.label<V>(rank))));
    }
    return Result(detail::substitute(dag.program(), parts));
}

/// Renames each vertex v to `*f(v)`, or removes it if `f(v)` is empty, in O(s) time and nodes.
///
///     identical(filter_map(g, f), flat_map(g, v -> f(v) ? vertex(*f(v)) : empty))
template <Vertex V, std::invocable<const V&> F>
    requires detail::OptionalVertex<detail::ResultOn<F, V>>
[[nodiscard]] auto filter_map(const Graph<V>& g, F f) {
    using W = detail::Owned<typename detail::ResultOn<F, V>::value_type>;
    const detail::Dag dag = detail::dag_of(g);
    detail::Buffer<detail::Id> kept;
    std::vector<detail::Boxed<W>> images;
    for (detail::Id rank = 0; rank < dag.vertex_count(); ++rank) {
        auto image = std::invoke(f, dag.label<V>(rank));
        if (!image) continue;
        kept.push_back(rank);
        images.push_back({W(std::move(*image))});
    }
    return Graph<W>(detail::rename(dag, kept, detail::LabelArray(std::move(images))));
}

/// Renames each vertex v to `f(v)`, which may be of any vertex type. Vertices with one image merge.
/// It takes O(s) time and nodes besides sorting the images, or O(n) if `f` is increasing.
///
///     identical(map(map(g, f), h), map(g, v -> h(f(v))))
template <Vertex V, std::invocable<const V&> F>
    requires detail::VertexLike<detail::ResultOn<F, V>>
[[nodiscard]] Graph<detail::Owned<detail::ResultOn<F, V>>> map(const Graph<V>& g, F f) {
    using W = detail::Owned<detail::ResultOn<F, V>>;
    return filter_map(
        g, [&](const V& v) { return std::optional<W>(std::in_place, std::invoke(f, v)); });
}

/// Returns the subgraph on the vertices that satisfy `keep`, in O(s) time and nodes.
///
///     identical(induce(g, p), flat_map(g, v -> p(v) ? vertex(v) : empty))
///     identical(induce(induce(g, p), q), induce(g, both(p, q)))
template <Vertex V, std::predicate<const V&> Keep>
[[nodiscard]] Graph<V> induce(const Graph<V>& g, Keep keep) {
    const detail::Dag dag = detail::dag_of(g);
    detail::Buffer<detail::Id> kept;
    for (detail::Id rank = 0; rank < dag.vertex_count(); ++rank) {
        if (std::invoke(keep, dag.label<V>(rank))) kept.push_back(rank);
    }
    return Graph<V>(detail::keep_only(dag, kept));
}

/// Returns the graph with every edge reversed, in O(s) time.
///
///     identical(transpose(g), fold(g, empty, vertex, overlay, (x, y) -> y * x))
///     identical(transpose(transpose(g)), g)
template <Vertex V>
[[nodiscard]] Graph<V> transpose(const Graph<V>& g) {
    return Graph<V>(detail::transpose(detail::dag_of(g)));
}

// These overloads make pipe stages, as in `g | induce(is_even) | map(halve) | transpose()`.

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
