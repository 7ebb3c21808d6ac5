#pragma once

#include <alga/detail/cells.hpp>
#include <alga/detail/dag.hpp>

#include <span>

namespace alga::detail {

/// The size that a graph of so many nodes may have after so many edits, before it is worth looking
/// for a smaller expression.
[[nodiscard]] inline std::size_t small_enough(std::size_t nodes, std::size_t edits) {
    return nodes + 16 * edits;
}

/// The first of a few expressions for the graph without `edges` that has at most `enough` nodes, or
/// else the smallest. Since some are made from the rows alone, repeated calls cannot pile nodes up.
[[nodiscard]] Dag without_edges(const Dag& dag, std::span<const Cell> edges, std::size_t enough);

}  // namespace alga::detail
