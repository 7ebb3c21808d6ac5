#pragma once

#include <alga/graph/graph.hpp>
#include <alga/query/vertex_map.hpp>

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <span>
#include <vector>

namespace alga {

struct PageRankOptions {
    /// This is the chance, from 0 to 1, that the walk follows an edge instead of jumping.
    double damping = 0.85;
    /// The iteration ends once a step changes the ranks by at most this much in all.
    double tolerance = 1e-10;
    std::uint64_t max_iterations = 1000;
};

namespace detail {

/// For each vertex by rank, its share of the jumps, in any unit.
using Jumps = std::vector<double>;

template <class R, class V>
concept JumpRange = PairRange<R> && std::constructible_from<V, PairElement<0, R>> &&
                    std::convertible_to<PairElement<1, R>, double>;

template <Vertex V, JumpRange<V> R>
[[nodiscard]] Jumps jumps_to(const LabelArray& labels, R& shares) {
    Jumps jumps(labels.size());
    for (auto&& pair : shares) {
        const V v = to_vertex<V>(std::get<0>(pair));
        const auto share = static_cast<double>(std::get<1>(pair));
        const Id rank = labels.find(std::addressof(v));
        if (rank == none) Dag::throw_unknown(v);
        if (!(share >= 0)) {
            throw InvalidArgument("the share of vertex " + describe(v) +
                                  " must be at least 0, not " + describe(share));
        }
        jumps[rank] += share;
    }
    return jumps;
}

/// Iterates on any matrix, given its row sums and a function that multiplies by its transpose.
/// Without `jumps`, all vertices have the same share.
[[nodiscard]] std::vector<double> iterate_pagerank(
    std::span<const double> row_sums,
    const std::function<std::vector<double>(const std::vector<double>&)>& inflow,
    PageRankOptions options, const Jumps* jumps);

[[nodiscard]] std::vector<double> pagerank(const Expression& g, PageRankOptions options,
                                           const Jumps* jumps = nullptr);

}  // namespace detail

/// Returns the share of its time that a random walk spends at each vertex. Each edge counts once,
/// and a vertex without successors leads to all. An iteration applies `adjacency_operator` once.
/// Throws InvalidArgument for options out of range, or too few iterations for the tolerance.
template <Vertex V>
[[nodiscard]] VertexMap<V, double> pagerank(const Graph<V>& g, PageRankOptions options = {}) {
    const std::vector<double> ranks = detail::pagerank(expression_of(g), options);
    return detail::tabulate<V>(detail::dag_of(g), [&](detail::Id v) { return ranks[v]; });
}

/// Returns PageRank for a walk that jumps only to the given (vertex, share) pairs, in proportion to
/// their shares, and does so also from a vertex without successors. Throws UnknownVertex for a
/// vertex that is not in the graph, and InvalidArgument if a share is negative or none is positive.
template <Vertex V, detail::JumpRange<V> R = std::initializer_list<std::pair<V, double>>>
[[nodiscard]] VertexMap<V, double> personalised_pagerank(const Graph<V>& g, R&& shares,
                                                         PageRankOptions options = {}) {
    const detail::Dag dag = detail::dag_of(g);
    const detail::Jumps jumps = detail::jumps_to<V>(dag.label_array(), shares);
    const std::vector<double> ranks = detail::pagerank(expression_of(g), options, &jumps);
    return detail::tabulate<V>(dag, [&](detail::Id v) { return ranks[v]; });
}

}  // namespace alga
