#pragma once

#include <alga/detail/buffer.hpp>

#include <span>

namespace alga::detail {

/// The nodes without `empty_node` and without repeats, in order of first appearance.
[[nodiscard]] Buffer<Id> distinct_nodes(std::span<const Id> nodes);

/// Whether no node but `empty_node` is there twice.
[[nodiscard]] bool are_distinct(std::span<const Id> nodes);

}  // namespace alga::detail
