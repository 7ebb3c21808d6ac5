#pragma once

#include <alga/algorithm/search.hpp>
#include <alga/query/vertex_map.hpp>
#include <alga/weighted/weighted.hpp>

#include <initializer_list>
#include <optional>
#include <vector>

// These functions treat a weight as a length. On listed edges and blocks each takes O(s log s)
// time, where s is the size of the description once overlapping blocks are cut apart. On a
// projection, a search reads the row of each vertex that it meets, in O(n) memory. Equal
// graphs give equal answers.

namespace alga {

template <Vertex V>
struct WeightedPath {
    std::vector<V> vertices;  ///< Both ends are included.
    double length = 0;
};

namespace detail {

/// On ranks. `parent` is `none` for a root, and for a vertex that was not reached.
struct LightestTree {
    std::vector<bool> is_reached;
    Buffer<Id> parent;
    Buffer<double> length;
};

/// The search ends once it has reached `target`, which may be `none`.
[[nodiscard]] LightestTree lightest_paths(const Weights& w, std::span<const Id> sources, Id target);
[[nodiscard]] Weights lightest_forest(const Weights& w);

}  // namespace detail

/// Returns, for each reachable vertex, the length of the shortest path from the nearest source.
/// Throws UnknownVertex if a source is not in the graph, and InvalidArgument for a negative weight.
template <detail::SomeWeighted W, Vertex V = typename W::vertex_type,
          detail::Sources<V> S = std::initializer_list<V>>
[[nodiscard]] VertexMap<V, double> distances(const W& w, S&& sources) {
    const detail::Weights& weights = weights_of(w);
    detail::Buffer<detail::Id> ranks;
    const auto add = [&](auto&& v) {
        ranks.push_back(detail::known_rank<V>(weights, detail::to_vertex<V>(v)));
    };
    if constexpr (RangeOf<S&, V>) {
        for (auto&& v : detail::elements(sources)) add(v);
    } else {
        add(sources);
    }
    const detail::LightestTree tree = detail::lightest_paths(weights, ranks, detail::none);
    const detail::LabelArray& labels = detail::labels_of(weights);
    std::vector<std::pair<V, double>> entries;
    for (detail::Id v = 0; v < labels.size(); ++v) {
        if (tree.is_reached[v]) entries.emplace_back(detail::as<V>(labels[v]), tree.length[v]);
    }
    return VertexMap<V, double>(std::move(entries));
}

/// Returns a shortest path and its length, or an empty optional if there is no path. Throws
/// UnknownVertex if an end is not in the graph, and InvalidArgument for a negative weight.
template <detail::SomeWeighted W, Vertex V = typename W::vertex_type>
[[nodiscard]] std::optional<WeightedPath<V>> shortest_path(const W& w, detail::VertexArg<V> from,
                                                           detail::VertexArg<V> to) {
    const detail::Weights& weights = weights_of(w);
    const detail::Id start[] = {detail::known_rank<V>(weights, from)};
    const detail::Id end = detail::known_rank<V>(weights, to);
    const detail::LightestTree tree = detail::lightest_paths(weights, start, end);
    if (!tree.is_reached[end]) return std::nullopt;
    detail::Buffer<detail::Id> ranks;
    for (detail::Id v = end; v != detail::none; v = tree.parent[v]) ranks.push_back(v);
    std::ranges::reverse(ranks);
    return WeightedPath<V>{detail::labels_at<V>(weights, ranks), tree.length[end]};
}

/// Returns a spanning forest of the least weight, with all vertices and with each of its edges in
/// both directions. Direction is ignored, and of two opposite edges the lighter counts. Weights may
/// be negative, so `-1 * minimum_spanning_forest(-1 * w)` is a forest of the greatest weight.
template <Vertex V>
[[nodiscard]] Weighted<V> minimum_spanning_forest(const Weighted<V>& w) {
    return Weighted<V>(detail::lightest_forest(weights_of(w)));
}

}  // namespace alga
