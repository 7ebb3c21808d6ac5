#pragma once

#include "detail/dice.hpp"
#include "solve/effort.hpp"
#include "solve/simple_graph.hpp"

#include <alga/solve/clique.hpp>

// The ranks come in no order.

namespace alga::detail {

/// At about the cost of a greedy colouring.
[[nodiscard]] Buffer<Id> quick_clique(const SimpleGraph& graph, Effort& effort);

/// No clique is larger than `upper_bound`.
[[nodiscard]] RankSet search_clique(const SimpleGraph& graph, Id upper_bound, Dice& dice,
                                    Effort& effort);

}  // namespace alga::detail
