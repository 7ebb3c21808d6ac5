#pragma once

#include <alga/detail/numbering.hpp>
#include <alga/weighted/weighted.hpp>

#include <initializer_list>
#include <optional>
#include <tuple>

namespace alga {

struct WeightedEdgeOptions {
    /// Each triple gives the edges in both directions.
    bool symmetric = false;
    /// This combines the weights of a repeated edge. If unset, a repeat is an error.
    std::optional<Combine> combine{};
};

namespace detail {

template <class T>
concept WeightedTriple = TupleLike<T> && std::tuple_size<T>::value == 3 &&
                         std::convertible_to<std::tuple_element_t<2, T>, double>;

template <class R>
concept TripleRange = std::ranges::range<R> && WeightedTriple<std::ranges::range_value_t<R>>;

/// The vertex type of the first or second element of a range's pairs or triples.
template <std::size_t I, std::ranges::range R>
using ElementVertex = Owned<std::tuple_element_t<I, std::ranges::range_value_t<R>>>;

template <TripleRange R>
using TripleEndpoint = std::common_type_t<ElementVertex<0, R>, ElementVertex<1, R>>;

/// `values` has the `given` vertices, if there are any, and then two ends for each weight.
[[nodiscard]] Weights listed_weights(Numbered values, std::optional<std::size_t> given,
                                     Buffer<double> weights, const WeightedEdgeOptions& options,
                                     LabelSpeller spell);

template <Vertex V, TripleRange R>
[[nodiscard]] Weighted<V> list_triples(Numbering<V>& numbering, std::optional<std::size_t> given,
                                       R& triples, const WeightedEdgeOptions& options) {
    Buffer<double> weights;
    for (auto&& triple : triples) {
        numbering.push(std::get<0>(triple));
        numbering.push(std::get<1>(triple));
        weights.push_back(static_cast<double>(std::get<2>(triple)));
    }
    return Weighted<V>(
        listed_weights(numbering.finish(), given, std::move(weights), options, spell_label<V>));
}

}  // namespace detail

/// Matches any range of (from, to, weight) tuples. Functions read such a range only once.
template <class R>
concept WeightedEdgeRange = detail::TripleRange<R> && Vertex<detail::TripleEndpoint<R>>;

/// Makes the graph with exactly these edges and weights, on the vertices that they name. It takes
/// O(n + m) time besides sorting the vertices. Throws InvalidArgument for a weight that is not
/// finite, and for an edge that is listed twice without `options.combine`.
///
///     from_weighted_edges(vertex_list(w), weighted_edge_list(w)) == w
template <WeightedEdgeRange R>
[[nodiscard]] Weighted<detail::TripleEndpoint<R>> from_weighted_edges(
    R&& triples, const WeightedEdgeOptions& options = {}) {
    detail::Numbering<detail::TripleEndpoint<R>> numbering;
    return detail::list_triples(numbering, std::nullopt, triples, options);
}

/// Makes the graph on `vertices` with exactly these edges and weights. Throws UnknownVertex if an
/// edge names another vertex.
template <VertexRange Vertices, WeightedEdgeRange R>
    requires std::constructible_from<detail::VertexOf<Vertices>, detail::TripleEndpoint<R>>
[[nodiscard]] Weighted<detail::VertexOf<Vertices>> from_weighted_edges(
    Vertices&& vertices, R&& triples, const WeightedEdgeOptions& options = {}) {
    detail::Numbering<detail::VertexOf<Vertices>> numbering;
    numbering.push_all(vertices);
    return detail::list_triples(numbering, numbering.count(), triples, options);
}

// These overloads take lists in braces, as in `from_weighted_edges({{1, 2, 0.5}, {2, 3, 4}})`.

template <std::integral V = int>
[[nodiscard]] Weighted<V> from_weighted_edges(
    std::initializer_list<std::tuple<V, V, double>> triples,
    const WeightedEdgeOptions& options = {}) {
    return from_weighted_edges(std::span(triples), options);
}

template <std::same_as<std::string> V = std::string>
[[nodiscard]] Weighted<V> from_weighted_edges(
    std::initializer_list<std::tuple<V, V, double>> triples,
    const WeightedEdgeOptions& options = {}) {
    return from_weighted_edges(std::span(triples), options);
}

}  // namespace alga
