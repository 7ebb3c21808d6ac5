#pragma once

#include "detail/lists.hpp"
#include "detail/runs.hpp"

#include <alga/detail/program.hpp>

#include <optional>
#include <span>

namespace alga::detail {

/// The set of inputs below each target, as runs of `position_of`. `counts` are the `leaf_counts`.
///
/// A target's list is left empty if it is `none`, or if it takes many more steps than it has ones
/// or zeroes, which means that the order is wrong for it. There is no result if all the targets
/// together take more than `budget` steps.
[[nodiscard]] std::optional<Lists<Run>> flatten(const Program& program, std::span<const Id> counts,
                                                std::span<const Id> targets,
                                                std::span<const Id> position_of,
                                                std::size_t budget);

}  // namespace alga::detail
