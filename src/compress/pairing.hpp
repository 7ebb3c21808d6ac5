#pragma once

#include "compress/adjacency.hpp"

#include <alga/detail/program.hpp>

#include <optional>

namespace alga::detail {

/// A regular program for any graph. It merges near twins, and then does the same to the graph of
/// the pairs that are left over, for as long as that pays. It takes some tens of times `work`
/// steps, and gives up if it is clearly not going to need fewer than `enough` nodes.
[[nodiscard]] std::optional<Program> pair_up(Adjacency graph, std::uint64_t work,
                                             std::size_t enough = SIZE_MAX);

}  // namespace alga::detail
