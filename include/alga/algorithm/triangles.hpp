#pragma once

#include <alga/graph/graph.hpp>

#include <cstdint>

namespace alga {

namespace detail {

[[nodiscard]] std::uint64_t triangle_count(const Expression& g);

}  // namespace detail

/// The sets of three vertices that are pairwise adjacent, direction and self-loops ignored.
/// The index, and then O(n + k^1.5) for k the fewer of the edges and the anti-edges. If both are
/// far more than s, O(n s) instead. Throws TooLarge for a count of 2^64 or more.
template <Vertex V>
[[nodiscard]] std::uint64_t triangle_count(const Graph<V>& g) {
    return detail::triangle_count(expression_of(g));
}

}  // namespace alga
