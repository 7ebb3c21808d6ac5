#pragma once

#include "detail/lists.hpp"
#include "detail/runs.hpp"

#include <alga/detail/program.hpp>

#include <span>

namespace alga::detail {

struct Flattened {
    Lists<Run> sets;    ///< For each target; empty for one that failed.
    Buffer<Id> failed;  ///< Indices of targets, ascending.

    /// Most of the targets spent the whole budget, which no other order is likely to mend.
    bool is_hopeless = false;
};

/// The set of inputs below each target, as runs of `position_of`. A target may be `none`.
///
/// A shared wire's set is kept if it has few runs, and walked again by each target if not. A target
/// fails if that costs much more than its ones or its zeroes, which means that the order is wrong
/// for it, or if all targets together would take more than `budget` steps.
[[nodiscard]] Flattened flatten(const Program& program, std::span<const Id> counts,
                                std::span<const Id> targets, std::span<const Id> position_of,
                                std::size_t budget);

}  // namespace alga::detail
