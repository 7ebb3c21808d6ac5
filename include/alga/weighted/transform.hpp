#pragma once

#include <alga/weighted/weighted.hpp>

#include <concepts>
#include <functional>
#include <span>

// The functions here call their callback once for each vertex, in ascending order.

namespace alga {

namespace detail {

/// Keeps the vertices of these ranks, and renames them to `images` in turn.
[[nodiscard]] Weights rename_weights(const Weights& w, std::span<const Id> kept,
                                     const LabelArray& images, Combine combine, LabelSpeller spell);
[[nodiscard]] Weights transpose_weights(const Weights& w);

}  // namespace detail

/// Renames each vertex v to `f(v)`. Vertices with one image merge, and the weights of edges that
/// then coincide are combined. It takes time linear in the description of `w`, besides sorting the
/// images. If vertices merge under Min or Max, it also costs what `overlay` does under those.
///
///     graph(map(w, f)) == map(graph(w), f)
template <Vertex V, std::invocable<const V&> F>
    requires detail::VertexLike<detail::ResultOn<F, V>>
[[nodiscard]] auto map(const Weighted<V>& w, F f, Combine combine = Sum{}) {
    using W = detail::Owned<detail::ResultOn<F, V>>;
    const auto labels = detail::labels_of(weights_of(w)).template values<V>();
    const detail::LabelArray images = detail::make_labels<W>(
        labels, [&](const detail::Boxed<V>& v) { return W(std::invoke(f, v.value)); });
    return Weighted<W>(detail::rename_weights(weights_of(w), detail::first_ids(labels.size()),
                                              images, combine, detail::spell_label<W>));
}

/// Keeps the vertices that satisfy `keep`, and the edges between them with unchanged weights. It
/// takes time linear in the description of `w`.
///
///     graph(induce(w, p)) == induce(graph(w), p)
template <Vertex V, std::predicate<const V&> Keep>
[[nodiscard]] Weighted<V> induce(const Weighted<V>& w, Keep keep) {
    const detail::LabelArray& labels = detail::labels_of(weights_of(w));
    detail::Buffer<detail::Id> kept;
    for (detail::Id rank = 0; rank < labels.size(); ++rank) {
        if (std::invoke(keep, detail::as<V>(labels[rank]))) kept.push_back(rank);
    }
    return Weighted<V>(detail::rename_weights(weights_of(w), kept, labels.select(kept), Sum{},
                                              detail::spell_label<V>));
}

/// Reverses every edge, in time linear in the description of `w`.
///
///     weight(transpose(w), u, v) == weight(w, v, u)
template <detail::SomeWeighted W, Vertex V = typename W::vertex_type>
[[nodiscard]] Weighted<V> transpose(const W& w) {
    return Weighted<V>(detail::transpose_weights(weights_of(w)));
}

}  // namespace alga
