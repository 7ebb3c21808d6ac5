#pragma once

#include "detail/lists.hpp"
#include "detail/runs.hpp"

#include <alga/detail/program.hpp>

#include <optional>

// The sets of inputs below the wires of a program.

namespace alga::detail {

/// For each wire, the inputs below it counted with repeats; at most 2^31.
[[nodiscard]] Buffer<Id> leaf_counts(const Program& program);

/// The inputs in an order in which the sets below `targets` tend to be a few runs each.
///
/// A row with few zeroes is built from the same pieces as all the other light rows, so a walk of it
/// meets the columns much as the circuit has them. The walk starts from the largest target, or with
/// `typical` from one that is a little smaller, in case the largest is an odd one out.
[[nodiscard]] Buffer<Id> leaf_order(const Program& program, std::span<const Id> counts,
                                    std::span<const Id> targets, bool typical);

/// The set of inputs below each target, as runs of `position_of`. `counts` are the `leaf_counts`.
///
/// A target's list is left empty if it is `none`, or if the order is wrong for it: if it takes many
/// more steps than it has ones or zeroes, or more than its share of `budget`.
[[nodiscard]] Lists<Run> flatten(const Program& program, std::span<const Id> counts,
                                 std::span<const Id> targets, std::span<const Id> position_of,
                                 std::size_t budget);

}  // namespace alga::detail
