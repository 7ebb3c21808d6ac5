#pragma once

#include <alga/graph/graph.hpp>

#include <cstdint>

namespace alga {

namespace detail {

[[nodiscard]] std::uint64_t triangle_count(const Dag& dag);

}  // namespace detail

/// The sets of three vertices that are pairwise adjacent, direction and self-loops ignored.
/// The rows, and then O(n + k^1.5) for k the fewer of the edges and the anti-edges. If both are far
/// more than s, at worst O(c^3 / 512) for c kinds of vertex. Throws TooLarge for 2^64 or more.
template <Vertex V>
[[nodiscard]] std::uint64_t triangle_count(const Graph<V>& g) {
    return detail::triangle_count(detail::dag_of(g));
}

}  // namespace alga
