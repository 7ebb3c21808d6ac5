#pragma once

#include <alga/algorithm/pagerank.hpp>
#include <alga/weighted/weighted.hpp>

#include <cstddef>
#include <span>
#include <vector>

namespace alga {

/// Multiplies vectors by the matrix of a weighted graph, which has 0 for a missing edge. It is
/// immutable, copies in O(1) time, and may be applied by many threads at once.
class WeightedOperator {
public:
    /// Only the library calls this constructor.
    explicit WeightedOperator(detail::Weights weights, bool is_transposed = false)
        : weights_(std::move(weights)), is_transposed_(is_transposed) {}

    // These are declared so that a move copies, and leaves a usable operator behind.
    WeightedOperator(const WeightedOperator&) = default;
    WeightedOperator& operator=(const WeightedOperator&) = default;

    /// Returns the number of rows, which is also the number of columns.
    [[nodiscard]] std::size_t size() const { return detail::labels_of(weights_).size(); }

    /// Returns the operator of the transposed matrix, in O(1) time.
    [[nodiscard]] WeightedOperator transposed() const {
        return WeightedOperator(weights_, !is_transposed_);
    }

    /// Writes the product of the matrix and `x` to `y`. Throws InvalidArgument if either is not
    /// `size()` long, or if the two overlap.
    void apply(std::span<const double> x, std::span<double> y) const;

    /// Returns the product of the matrix and `x`.
    [[nodiscard]] std::vector<double> apply(std::span<const double> x) const;

private:
    detail::Weights weights_;
    bool is_transposed_;
};

namespace detail {

[[nodiscard]] std::vector<double> weighted_pagerank(const Weights& w, PageRankOptions options,
                                                    const Jumps* jumps);

template <Vertex V>
[[nodiscard]] VertexMap<V, double> tabulate_pagerank(const Weights& w, PageRankOptions options,
                                                     const Jumps* jumps) {
    const std::vector<double> ranks = weighted_pagerank(w, options, jumps);
    return tabulate<V>(labels_of(w), [&](Id v) { return ranks[v]; });
}

}  // namespace detail

/// Returns the matrix of weights as an operator, with rows and columns in the order of
/// `vertex_list(w)`. A product takes time linear in the listed edges and the memberships, and
/// applies each block's own `adjacency_operator`. Only a Jaccard projection has all its rows read.
template <detail::SomeWeighted W, Vertex V = typename W::vertex_type>
[[nodiscard]] WeightedOperator adjacency_operator(const W& w) {
    return WeightedOperator(weights_of(w));
}

/// Returns PageRank for a walk that follows each edge in proportion to its weight. An iteration
/// applies `adjacency_operator(w)` once. Throws InvalidArgument for a negative weight, for options
/// out of range, or for too few iterations for the tolerance.
template <detail::SomeWeighted W, Vertex V = typename W::vertex_type>
[[nodiscard]] VertexMap<V, double> pagerank(const W& w, PageRankOptions options = {}) {
    return detail::tabulate_pagerank<V>(weights_of(w), options, nullptr);
}

/// Returns PageRank by weight for a walk that jumps only to the given (vertex, share) pairs.
template <Vertex V, detail::JumpRange<V> R = std::initializer_list<std::pair<V, double>>>
[[nodiscard]] VertexMap<V, double> personalised_pagerank(const Weighted<V>& w, R&& shares,
                                                         PageRankOptions options = {}) {
    const detail::Jumps jumps = detail::jumps_to<V>(detail::labels_of(weights_of(w)), shares);
    return detail::tabulate_pagerank<V>(weights_of(w), options, &jumps);
}

}  // namespace alga
