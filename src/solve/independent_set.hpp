#pragma once

#include "detail/dice.hpp"
#include "detail/lists.hpp"
#include "solve/effort.hpp"

#include <alga/solve/clique.hpp>

namespace alga::detail {

/// In a graph given as sorted lists of neighbours, which has none larger than `upper_bound`.
[[nodiscard]] RankSet search_independent_set(const Lists<Id>& lists, Id upper_bound, Dice& dice,
                                             Effort effort);

}  // namespace alga::detail
