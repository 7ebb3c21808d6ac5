#pragma once

#include "detail/dice.hpp"
#include "solve/first_fit.hpp"

namespace alga::detail {

/// The default effort of a colouring, for all but small graphs.
inline constexpr std::uint64_t usual_colouring_effort = 4'000'000'000;

/// Lowers the colours of `best` and raises its bound, until the two meet or the effort is over.
/// `clique` is the largest that is known.
void search_fewer_colours(const SimpleGraph& graph, const Constraints& constraints,
                          RankColouring& best, Buffer<Id> clique, Dice dice, Effort& effort);

}  // namespace alga::detail
