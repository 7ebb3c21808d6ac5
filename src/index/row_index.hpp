#pragma once

#include "detail/lists.hpp"
#include "index/rectangles.hpp"
#include "index/renumbering.hpp"

#include <alga/detail/rows.hpp>

#include <memory>

namespace alga::detail {

/// The vertices in an order that makes the rows short.
struct VertexOrder {
    Renumbering to_rank;     ///< From positions.
    Buffer<Id> position_of;  ///< By rank.
};

/// All rows of a graph, by rank, as runs of positions. It takes O(s) memory and near-linear time.
/// Graphs that are sparse, nearly complete or made of long runs have one; not every graph does.
struct RowIndex {
    std::shared_ptr<const VertexOrder> order;
    Lists<Run> rows;
};

/// At most one of the two.
struct SuccessorIndex {
    std::unique_ptr<const RowIndex> rows;
    std::unique_ptr<const Rectangles> rectangles;
};
[[nodiscard]] SuccessorIndex make_successor_index(const Program& program);

/// The successors' index, or null unless it is found at the first try and with little work.
[[nodiscard]] std::unique_ptr<const RowIndex> make_easy_index(const Program& program);

/// In the order of the ranks, by sweeps in O(n s / 512). Null if the rows are too many runs.
[[nodiscard]] std::unique_ptr<const RowIndex> make_swept_index(const Program& program);

/// Null if the graph has none.
[[nodiscard]] std::unique_ptr<const RowIndex> make_predecessor_index(const Program& program,
                                                                     const RowIndex& successors);

}  // namespace alga::detail
