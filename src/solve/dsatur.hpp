#pragma once

#include "solve/first_fit.hpp"

// Brelaz's greedy colouring takes next the vertex with the highest *saturation*, which is the
// number of colours among its neighbours, and of those the first in largest-first order. These all
// give the same colours, and finish whatever the effort.

namespace alga::detail {

/// Chooses the quickest way for the graph.
[[nodiscard]] Partition dsatur(const SimpleGraph& graph, Effort& effort);

/// The same, but it returns nothing if that way is quadratic and the graph is large.
[[nodiscard]] std::optional<Partition> dsatur_if_quick(const SimpleGraph& graph, Effort& effort);

/// For blocks or their complement, with any added and removed pairs. It takes O(log n) for each run
/// of each row, in an order that keeps the blocks together, and returns nothing if those are many.
[[nodiscard]] std::optional<Partition> dsatur_by_runs(const SimpleGraph& graph, Effort& effort);

/// For a graph with `only_intervals()`. O(n log^2 n).
[[nodiscard]] Partition dsatur_of_intervals(const SimpleGraph& graph, Effort& effort);

/// For any graph, at O(n / 64) and a row for each vertex.
[[nodiscard]] Partition dsatur_by_rows(const SimpleGraph& graph, Effort& effort);

}  // namespace alga::detail
