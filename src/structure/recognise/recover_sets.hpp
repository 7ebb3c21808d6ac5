#pragma once

#include "detail/lists.hpp"
#include "detail/runs.hpp"

#include <alga/detail/program.hpp>

#include <optional>
#include <span>

namespace alga::detail {

struct RecoveredSets {
    Buffer<Id> input_at;     ///< The order that was found.
    Buffer<Id> position_of;  ///< Its inverse.
    Lists<Run> sets;         ///< For each target, the positions of the inputs below it.
};

/// Reads a matrix back from its circuit in O(wires + budget) time, or gives up.
///
/// Light rows are a few runs in the circuit's own column order. Heavy rows come from a reversed
/// circuit and are not, but their columns are a few runs of rows; and a graph may hold several
/// circuits. So it goes in rounds, forward and backward, each on the targets that are left.
[[nodiscard]] std::optional<RecoveredSets> recover_sets(const Program& program,
                                                        std::span<const Id> targets,
                                                        std::size_t budget);

}  // namespace alga::detail
