#pragma once

#include "solve/simple_graph.hpp"

#include <alga/algorithm/components.hpp>

namespace alga::detail {

/// As many colours as the clique has vertices, so that each proves the other best.
struct ColoursAndClique {
    Partition colours;
    Buffer<Id> clique;
};

/// For a graph that has an `interval_order`, complemented or not. O(n).
[[nodiscard]] ColoursAndClique solve_intervals(const SimpleGraph& graph);

}  // namespace alga::detail
