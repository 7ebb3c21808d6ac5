#pragma once

#include "detail/dice.hpp"
#include "solve/effort.hpp"
#include "solve/simple_graph.hpp"

#include <alga/solve/clique.hpp>

// The ranks come in no order.

namespace alga::detail {

/// At about the cost of a greedy colouring.
[[nodiscard]] Buffer<Id> quick_clique(const SimpleGraph& graph, Effort& effort);

/// Improves a clique and its bound, which stay valid if the search is interrupted.
void search_clique(const SimpleGraph& graph, RankSet& best, Dice& dice, Effort& effort);

}  // namespace alga::detail
