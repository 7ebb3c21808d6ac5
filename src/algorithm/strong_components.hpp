#pragma once

#include "algorithm/switching_graph.hpp"

#include <alga/algorithm/components.hpp>

namespace alga::detail {

/// The strongly connected components of the states that a vertex leads to; `none` for the others.
/// An arc never leads to a component with a larger number.
struct StateComponents {
    Buffer<Id> component_of;
    Id count = 0;
};

/// The vertices in `settled` are taken to be component 0, and are not searched from.
[[nodiscard]] StateComponents state_components(const SwitchingGraph& graph,
                                               std::span<const Id> settled = {});

/// Renumbers the labels, all below `bound`, in order of first appearance.
[[nodiscard]] Partition to_partition(std::span<const Id> labels, Id bound);

}  // namespace alga::detail
