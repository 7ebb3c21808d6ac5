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
/// It takes near-linear time for intervals, a few large groups or stages joined all to all, and for
/// their complements, plus O(n / 64) for each edge added or removed. Any other graph takes a few
/// passes over its rows and the lesser of O(k^1.5) and O(k n / 512) time, where k is the number of
/// its edges or of its anti-edges, whichever is less.
template <Vertex V>
[[nodiscard]] std::uint64_t triangle_count(const Graph<V>& g) {
    return detail::triangle_count(detail::dag_of(g));
}

}  // namespace alga
