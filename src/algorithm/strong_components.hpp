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

/// `settled` is a component that the caller has already found. It gets the number 0 and is not
/// searched again, so arcs out of it may break the order above.
[[nodiscard]] StateComponents state_components(const SwitchingGraph& graph,
                                               std::span<const Id> settled = {});

/// Renumbers the labels, all below `bound`, in order of first appearance.
[[nodiscard]] Partition to_partition(std::span<const Id> labels, Id bound);

}  // namespace alga::detail
