#pragma once

#include "detail/dice.hpp"
#include "solve/first_fit.hpp"

// Each improves a colouring until it has `enough` colours or the effort is over.

namespace alga::detail {

/// Greedy passes that keep each class together, and so never need more colours (Culberson).
void iterate_greedy(const SimpleGraph& graph, Partition& colours, Id enough, Dice& dice,
                    Effort& effort);

/// Whether `search_with_tabu` has room for its lists and tables.
[[nodiscard]] bool fits_tabu_search(const SimpleGraph& graph, Id colour_count);

/// Drops a colour, and recolours vertices until no edge is within a class (Hertz and de Werra).
void search_with_tabu(const SimpleGraph& graph, Partition& colours, Id enough, Dice& dice,
                      Effort& effort);

}  // namespace alga::detail
