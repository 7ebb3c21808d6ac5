#pragma once

#include <alga/query/vertex_map.hpp>
#include <alga/weighted/weighted.hpp>

#include <range/v3/view/facade.hpp>

#include <cstdint>
#include <optional>
#include <ranges>
#include <tuple>
#include <utility>
#include <vector>

namespace alga {

/// Holds the weights in compressed sparse rows, with vertices numbered as in `vertex_list`. Row u
/// is entries `starts[u]` to `starts[u + 1] - 1` of `columns` and `weights`, by ascending column.
struct WeightMatrix {
    std::vector<std::uint64_t> starts;
    std::vector<std::uint32_t> columns;
    std::vector<double> weights;
};

namespace detail {

struct WeightedArc {
    Id to;
    double weight;
    friend bool operator==(WeightedArc, WeightedArc) = default;
};
using WeightedRow = std::vector<WeightedArc>;

[[nodiscard]] std::optional<double> weight_between(const Weights& w, Id from, Id to);
[[nodiscard]] const std::vector<double>& out_strengths(const Weights& w);
[[nodiscard]] std::uint64_t weighted_edge_count(const Weights& w);
[[nodiscard]] bool has_symmetric_weights(const Weights& w);
[[nodiscard]] WeightMatrix weight_matrix(const Weights& w);

/// A place in the ascending list of some rows' edges. It holds one row at a time.
class WeightedCursor {
public:
    /// Makes the place after the last edge.
    WeightedCursor() = default;
    WeightedCursor(Weights w, Id first_row, Id end_row) : w_(std::move(w)), end_row_(end_row) {
        seek(first_row);
    }

    [[nodiscard]] const void* from() const { return (*labels_)[from_]; }
    [[nodiscard]] const void* to() const { return (*labels_)[(*row_)[at_].to]; }
    [[nodiscard]] double weight() const { return (*row_)[at_].weight; }

    [[nodiscard]] bool equal(const WeightedCursor& other) const {
        return from_ == other.from_ && at_ == other.at_;
    }
    void next() {
        if (++at_ == row_->size()) seek(from_ + 1);
    }

private:
    void seek(Id first_row);

    Weights w_;
    const LabelArray* labels_ = nullptr;
    std::shared_ptr<const WeightedRow> row_;
    Id end_row_ = 0;
    Id from_ = none;
    std::size_t at_ = 0;
};

/// A lazy forward view of the edges of some rows, each as a (to, weight) pair or as a triple.
template <Vertex V, TupleLike Edge>
class WeightedEdges : public ranges::view_facade<WeightedEdges<V, Edge>, ranges::finite>,
                      public std::ranges::view_base {
public:
    WeightedEdges() = default;
    WeightedEdges(Weights w, Id first_row, Id end_row)
        : w_(std::move(w)), first_row_(first_row), end_row_(end_row) {}

private:
    friend ranges::range_access;

    struct Cursor : WeightedCursor {
        [[nodiscard]] Edge read() const {
            if constexpr (Pair<Edge>) {
                return {as<V>(to()), weight()};
            } else {
                return {as<V>(from()), as<V>(to()), weight()};
            }
        }
    };

    [[nodiscard]] Cursor begin_cursor() const { return {{w_, first_row_, end_row_}}; }
    [[nodiscard]] Cursor end_cursor() const { return {}; }

    Weights w_;
    Id first_row_ = 0;
    Id end_row_ = 0;
};

}  // namespace detail

/// Returns the number of vertices. The first query on a graph sorts its vertices, in at most
/// O(n log n) time, and after that this takes O(1).
template <detail::SomeWeighted W, Vertex V = typename W::vertex_type>
[[nodiscard]] std::uint64_t vertex_count(const W& w) {
    return detail::labels_of(weights_of(w)).size();
}

/// Returns the vertices in ascending order, in O(n) time.
template <detail::SomeWeighted W, Vertex V = typename W::vertex_type>
[[nodiscard]] std::vector<V> vertex_list(const W& w) {
    return detail::labels_at<V>(weights_of(w), detail::first_ids(vertex_count(w)));
}

/// Returns whether `v` is a vertex, in O(log n) time.
template <detail::SomeWeighted W, Vertex V = typename W::vertex_type>
[[nodiscard]] bool has_vertex(const W& w, detail::VertexArg<V> v) {
    return detail::find_rank<V>(weights_of(w), v) != detail::none;
}

/// Returns the number of directed edges. It takes O(1) time if all the edges were listed, and
/// otherwise costs as much as `edge_count(graph(w))`.
template <detail::SomeWeighted W, Vertex V = typename W::vertex_type>
[[nodiscard]] std::uint64_t edge_count(const W& w) {
    return detail::weighted_edge_count(weights_of(w));
}

/// Returns whether `w == transpose(w)`. It takes O(1) time for each layer that was built symmetric.
template <detail::SomeWeighted W, Vertex V = typename W::vertex_type>
[[nodiscard]] bool is_symmetric(const W& w) {
    return detail::has_symmetric_weights(weights_of(w));
}

/// Returns the weight of the edge u -> v, or an empty optional if there is no such edge or vertex.
/// It takes O(log n) time for each layer that holds both, and in a projection reads their groups.
template <Vertex V>
[[nodiscard]] std::optional<double> weight(const Weighted<V>& w, detail::VertexArg<V> u,
                                           detail::VertexArg<V> v) {
    const detail::Id from = detail::find_rank<V>(weights_of(w), u);
    const detail::Id to = detail::find_rank<V>(weights_of(w), v);
    if (from == detail::none || to == detail::none) return std::nullopt;
    return detail::weight_between(weights_of(w), from, to);
}

/// Returns a lazy view of the (successor, weight) pairs of `v`, in ascending order. Reading it
/// takes time linear in its length, or in a projection in the sizes of the groups of `v`. Throws
/// UnknownVertex if `v` is not in the graph.
template <Vertex V>
[[nodiscard]] detail::WeightedEdges<V, std::pair<V, double>> weighted_successors(
    const Weighted<V>& w, detail::VertexArg<V> v) {
    const detail::Id rank = detail::known_rank<V>(weights_of(w), v);
    return {weights_of(w), rank, rank + 1};
}

/// Returns a lazy view of all (from, to, weight) triples in ascending order. It keeps the graph
/// alive, and holds one row at a time.
template <Vertex V>
[[nodiscard]] detail::WeightedEdges<V, std::tuple<V, V, double>> weighted_edge_list(
    const Weighted<V>& w) {
    return {weights_of(w), 0, static_cast<detail::Id>(vertex_count(w))};
}

/// Writes out every edge, at 12 bytes each. Throws TooLarge if they would not fit in memory.
template <Vertex V>
[[nodiscard]] WeightMatrix weight_matrix(const Weighted<V>& w) {
    return detail::weight_matrix(weights_of(w));
}

/// Returns each vertex's sum of outgoing weights. It costs one use of `adjacency_operator(w)`.
template <Vertex V>
[[nodiscard]] VertexMap<V, double> strengths(const Weighted<V>& w) {
    const std::vector<double>& sums = detail::out_strengths(weights_of(w));
    return detail::tabulate<V>(detail::labels_of(weights_of(w)),
                               [&](detail::Id v) { return sums[v]; });
}

}  // namespace alga
