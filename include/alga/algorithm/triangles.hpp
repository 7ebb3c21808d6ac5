#pragma once

#include <alga/graph/graph.hpp>

#include <cstdint>

namespace alga {

namespace detail {

[[nodiscard]] std::uint64_t triangle_count(const Dag& dag);

}  // namespace detail

/// Counts the sets of three vertices that are pairwise adjacent, ignoring direction and self-loops.
/// Throws TooLarge if there are 2^64 or more.
///
/// It is near-linear for intervals, a few large groups or stages, and for their complements, plus
/// O(n / 64) for each pair added to them or removed. Any other graph takes a few passes over its
/// rows and the lesser of O(k^1.5) and O(k n / 512), for k the fewer of its edges and anti-edges.
template <Vertex V>
[[nodiscard]] std::uint64_t triangle_count(const Graph<V>& g) {
    return detail::triangle_count(detail::dag_of(g));
}

}  // namespace alga
