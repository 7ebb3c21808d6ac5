#pragma once

#include <alga/graph/graph.hpp>
#include <alga/query/vertex_map.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

namespace alga {

namespace detail {

/// Row-major, with `none` where there is no path.
[[nodiscard]] Buffer<Id> all_pairs_distances(const Dag& dag);

}  // namespace detail

/// Holds the distance between every two vertices, at four bytes a pair.
template <Vertex V>
class DistanceMatrix {
public:
    /// Only the library calls this constructor.
    explicit DistanceMatrix(const detail::Dag& dag)
        : cells_(detail::all_pairs_distances(dag)),
          ranks_(detail::tabulate<V>(dag, [](detail::Id rank) { return std::size_t{rank}; })) {}

    /// Returns the number of vertices.
    [[nodiscard]] std::size_t size() const { return ranks_.size(); }

    /// Returns the fewest edges on a path from `from` to `to`, or an empty optional if there is no
    /// path, in O(log n) time. Throws UnknownVertex if either is not in the graph.
    [[nodiscard]] std::optional<std::uint64_t> at(detail::VertexArg<V> from,
                                                  detail::VertexArg<V> to) const {
        const std::size_t row = ranks_.at(from);
        const detail::Id distance = cells_[row * size() + ranks_.at(to)];
        if (distance == detail::none) return std::nullopt;
        return distance;
    }

private:
    detail::Buffer<detail::Id> cells_;
    VertexMap<V, std::size_t> ranks_;
};

/// Returns the distances between all pairs of vertices. It takes O(n s) time, which is O(n^2) for a
/// graph with O(n) edges or anti-edges. Throws TooLarge if the matrix would not fit in memory.
template <Vertex V>
[[nodiscard]] DistanceMatrix<V> all_pairs_distances(const Graph<V>& g) {
    return DistanceMatrix<V>(detail::dag_of(g));
}

}  // namespace alga
