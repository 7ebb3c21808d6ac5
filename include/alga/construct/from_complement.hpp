#pragma once

#include <alga/circuit/construction.hpp>
#include <alga/detail/braces.hpp>
#include <alga/detail/numbering.hpp>
#include <alga/graph/graph.hpp>

#include <concepts>
#include <cstdint>
#include <initializer_list>
#include <utility>

namespace alga {

struct ComplementOptions {
    bool symmetric = false;   ///< Each pair removes the edges in both directions.
    bool self_loops = false;  ///< Every (v, v) is an edge unless it is listed.
    Construction construction = Construction::tuned;
    std::uint64_t seed = default_seed;
};

namespace detail {

[[nodiscard]] Dag from_complement(NumberedPairs anti_edges, ComplementOptions options);

}  // namespace detail

/// Makes the graph with every edge between distinct vertices except `anti_edges`, on the vertices
/// that those name. Neither the order of the pairs nor repeats change the expression, which by
/// default has at most 12n + 4a nodes. It takes O(n + a) expected time, besides sorting
/// the vertices and each row.
///
///     from_complement(pairs) == complement(edges(pairs))
template <EdgeRange R>
[[nodiscard]] Graph<detail::EndpointOf<R>> from_complement(R&& anti_edges,
                                                           ComplementOptions options = {}) {
    using V = detail::EndpointOf<R>;
    return Graph<V>(detail::from_complement(detail::number_pairs<V>(anti_edges), options));
}

/// Makes the graph on 0 .. n-1, in the pairs' integer type, with all edges but `anti_edges`. This
/// is the fastest form of `from_complement`. Throws UnknownVertex if a pair names another vertex.
template <std::integral Count,
          detail::IndexPairRange R = std::initializer_list<std::pair<int, int>>>
[[nodiscard]] Graph<detail::EndpointOf<R>> from_complement(Count n, R&& anti_edges,
                                                           ComplementOptions options = {}) {
    using V = detail::EndpointOf<R>;
    return Graph<V>(detail::from_complement(detail::number_pairs_below<V>(n, anti_edges), options));
}

/// Makes the graph on `vertices`, which may repeat, with all edges between distinct ones but
/// `anti_edges`. Throws UnknownVertex if a pair names another vertex.
template <VertexRange Vertices, EdgeRange R = detail::PairsAfter<Vertices>>
    requires std::constructible_from<detail::VertexOf<Vertices>, detail::EndpointOf<R>>
[[nodiscard]] Graph<detail::VertexOf<Vertices>> from_complement(Vertices&& vertices, R&& anti_edges,
                                                                ComplementOptions options = {}) {
    using V = detail::VertexOf<Vertices>;
    return Graph<V>(
        detail::from_complement(detail::number_pairs<V>(vertices, anti_edges), options));
}

// These overloads take lists in braces, as in `from_complement({{1, 2}, {2, 3}})`.

template <detail::VertexLike V>
[[nodiscard]] auto from_complement(std::initializer_list<std::initializer_list<V>> pairs,
                                   ComplementOptions options = {}) {
    return from_complement(detail::pairs_of(pairs), options);
}

template <detail::Pair P>
[[nodiscard]] auto from_complement(std::initializer_list<P> pairs, ComplementOptions options = {}) {
    return from_complement(std::span(pairs), options);
}

template <detail::SingleVertex V, EdgeRange R = detail::ListOfPairs<detail::Owned<V>>>
[[nodiscard]] auto from_complement(std::initializer_list<V> vertices, R&& pairs,
                                   ComplementOptions options = {}) {
    return from_complement(std::span(vertices), pairs, options);
}

template <VertexRange Vertices, std::size_t Count>
    requires EdgeRange<Vertices>
[[nodiscard]] auto from_complement(
    Vertices&& vertices,
    const std::pair<detail::VertexOf<Vertices>, detail::VertexOf<Vertices>> (&pairs)[Count],
    ComplementOptions options = {}) {
    return from_complement(vertices, std::span(pairs), options);
}

}  // namespace alga
