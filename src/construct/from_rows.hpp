#pragma once

#include "index/listed_rows.hpp"

#include <alga/detail/dag.hpp>

namespace alga::detail {

/// The regular graph with these rows, which are listed too if they are short or nearly full. They
/// are sets of positions, and `rank_at` is empty if those are the ranks; the expression then
/// depends on the graph alone. Rows are asked for in ascending order, and perhaps twice.
[[nodiscard]] Dag from_rows(LabelArray labels, const RowOf& row_of, Known known = {},
                            std::span<const Id> rank_at = {});

}  // namespace alga::detail
