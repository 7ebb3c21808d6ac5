#pragma once

#include "structure/structure.hpp"

#include <alga/construct/from_edges.hpp>

namespace alga::detail {

/// The graph with these rows, which are listed if they are short or nearly full, and otherwise kept
/// as runs. They are sets of positions, and `rank_at` is empty if those are the ranks. Each row is
/// asked for once, in ascending order. `promise.symmetric` says that the rows are symmetric
/// already.
[[nodiscard]] Dag from_rows(LabelArray labels, const RowOf& row_of, EdgeOptions promise = {},
                            std::span<const Id> rank_at = {});

}  // namespace alga::detail
