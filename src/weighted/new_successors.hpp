#pragma once

#include "weighted/part.hpp"

namespace alga::detail {

/// Reads, in no order and with the weight 1, those successors of a vertex that no earlier call has
/// given. All calls together take O(s). A graph that is described by its missing blocks has no
/// small expression, and takes a bit set for each call until few vertices are left.
[[nodiscard]] WeightedRowReader new_successors(const Dag& dag);

}  // namespace alga::detail
