#pragma once

#include <alga/detail/program.hpp>

#include <span>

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

}  // namespace alga::detail
