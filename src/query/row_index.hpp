#pragma once

#include "detail/lists.hpp"
#include "query/renumbering.hpp"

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

/// How many runs the index of this graph may take.
[[nodiscard]] std::size_t index_budget(const Program& program);

/// Null if the graph has none.
[[nodiscard]] std::unique_ptr<const RowIndex> make_successor_index(const Program& program);
[[nodiscard]] std::unique_ptr<const RowIndex> make_predecessor_index(const Program& program,
                                                                     const RowIndex& successors);

/// The index, built at the first call and kept with the layout. Null if the graph has none.
[[nodiscard]] const RowIndex* index_of(const Dag& dag, Direction direction);

/// The same for a question that one pass can answer: null until the passes so far have cost about
/// as much as the index would.
[[nodiscard]] const RowIndex* index_if_worthwhile(const Dag& dag, Direction direction);

}  // namespace alga::detail
