#pragma once

#include "weighted/row_waves.hpp"
#include "weighted/tie_network.hpp"

namespace alga::detail {

/// Gives each node a community, by the method of Traag, Waltman and van Eck ("From Louvain to
/// Leiden", 2019). A small network gets several tries, and a huge one few rounds.
[[nodiscard]] Buffer<Id> leiden_communities(const TieNetwork& network, double resolution,
                                            Dice& dice, const RowProgress& on_progress = {});

/// Renumbers classes from 0 in order of their first member, and returns how many there are. The old
/// numbers are below `bound`.
Id renumber_classes(std::span<Id> class_of, Id bound);

}  // namespace alga::detail
