#pragma once

#include <alga/detail/braces.hpp>
#include <alga/detail/numbering.hpp>
#include <alga/graph/graph.hpp>

#include <concepts>
#include <initializer_list>
#include <utility>
#include <vector>

namespace alga {

struct EdgeOptions {
    bool symmetric = false;  ///< Each pair gives the edges in both directions.
};

namespace detail {

[[nodiscard]] Dag from_edges(NumberedPairs edges, EdgeOptions options);

}  // namespace detail

/// Makes the graph with exactly these edges, on the vertices that they name. Each row is written as
/// its successors or as the vertices that it lacks, whichever is cheaper, in at most 12n + 4 min(m,
/// n^2 - m) nodes in all. It takes O(n + m) expected time, besides sorting
/// the vertices and each row.
///
///     from_edges(pairs) == edges(pairs)
template <EdgeRange R>
[[nodiscard]] Graph<detail::EndpointOf<R>> from_edges(R&& pairs, EdgeOptions options = {}) {
    using V = detail::EndpointOf<R>;
    return Graph<V>(detail::from_edges(detail::number_pairs<V>(pairs), options));
}

/// Makes the graph on 0 .. n-1 with these edges. Throws UnknownVertex for any other endpoint.
template <std::integral Count,
          detail::IndexPairRange R = std::initializer_list<std::pair<int, int>>>
[[nodiscard]] Graph<detail::EndpointOf<R>> from_edges(Count n, R&& pairs,
                                                      EdgeOptions options = {}) {
    using V = detail::EndpointOf<R>;
    return Graph<V>(detail::from_edges(detail::number_pairs_below<V>(n, pairs), options));
}

/// Makes the graph on `vertices` with these edges. Throws UnknownVertex for any other endpoint.
template <VertexRange Vertices, EdgeRange R = detail::PairsAfter<Vertices>>
    requires std::constructible_from<detail::VertexOf<Vertices>, detail::EndpointOf<R>>
[[nodiscard]] Graph<detail::VertexOf<Vertices>> from_edges(Vertices&& vertices, R&& pairs,
                                                           EdgeOptions options = {}) {
    using V = detail::VertexOf<Vertices>;
    return Graph<V>(detail::from_edges(detail::number_pairs<V>(vertices, pairs), options));
}

/// Makes a graph from (vertex, successors) pairs, at the cost of `from_edges`.
///
///     from_adjacency(to_adjacency_map(g)) == g
template <AdjacencyRange R>
[[nodiscard]] Graph<detail::PairElement<0, R>> from_adjacency(R&& rows) {
    using V = detail::PairElement<0, R>;
    detail::Numbering<V> numbering;
    std::vector<V> without_successors;
    for (auto&& row : rows) {
        const V source(std::get<0>(row));
        bool has_successors = false;
        for (auto&& target : detail::elements(std::get<1>(row))) {
            numbering.push(source);
            numbering.push(target);
            has_successors = true;
        }
        if (!has_successors) without_successors.push_back(source);
    }
    const std::size_t endpoints = numbering.count();
    numbering.push_all(std::as_const(without_successors));
    return Graph<V>(detail::from_edges(paired(numbering.finish(), 0, endpoints), {}));
}

// These overloads take lists in braces, as in `from_edges({{1, 2}, {2, 3}})`.

template <detail::VertexLike V>
[[nodiscard]] auto from_edges(std::initializer_list<std::initializer_list<V>> pairs,
                              EdgeOptions options = {}) {
    return from_edges(detail::pairs_of(pairs), options);
}

template <detail::Pair P>
[[nodiscard]] auto from_edges(std::initializer_list<P> pairs, EdgeOptions options = {}) {
    return from_edges(std::span(pairs), options);
}

template <detail::SingleVertex V, EdgeRange R = detail::ListOfPairs<detail::Owned<V>>>
[[nodiscard]] auto from_edges(std::initializer_list<V> vertices, R&& pairs,
                              EdgeOptions options = {}) {
    return from_edges(std::span(vertices), pairs, options);
}

template <VertexRange Vertices, std::size_t Count>
    requires EdgeRange<Vertices>
[[nodiscard]] auto from_edges(
    Vertices&& vertices,
    const std::pair<detail::VertexOf<Vertices>, detail::VertexOf<Vertices>> (&pairs)[Count],
    EdgeOptions options = {}) {
    return from_edges(vertices, std::span(pairs), options);
}

template <std::integral V = int>
[[nodiscard]] auto from_adjacency(std::initializer_list<std::pair<V, std::vector<V>>> rows) {
    return from_adjacency(std::span(rows));
}

template <std::same_as<std::string> V = std::string>
[[nodiscard]] auto from_adjacency(std::initializer_list<std::pair<V, std::vector<V>>> rows) {
    return from_adjacency(std::span(rows));
}

}  // namespace alga
