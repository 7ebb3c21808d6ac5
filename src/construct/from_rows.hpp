#pragma once

#include "structure/structure.hpp"

#include <alga/construct/from_edges.hpp>

namespace alga::detail {

/// The successors of a vertex. The result is valid until the next call.
using RowOf = std::function<RunSpan(Id)>;

/// The graph whose vertex v has the successors `row_of(v)`, which is called once for each rank, in
/// ascending order. A row is a set of positions: position p is the vertex `rank_at[p]`, or p itself
/// if `rank_at` is empty. Short or nearly full rows are stored as listed pairs, and others as runs.
/// `promise.symmetric` says that the rows are symmetric already.
[[nodiscard]] Dag from_rows(LabelArray labels, const RowOf& row_of, EdgeOptions promise = {},
                            std::span<const Id> rank_at = {});

}  // namespace alga::detail
