#pragma once

#include "query/row_index.hpp"
#include "query/sweep.hpp"

#include <alga/detail/rows.hpp>

namespace alga::detail {

/// The rows of any graph in O(s) memory: from its index, or else by sweeps, for which they should
/// be read in ascending order. A returned row is valid until the next call. For one thread.
class RowReader {
public:
    explicit RowReader(Dag dag, Direction direction = Direction::successors);

    [[nodiscard]] const Dag& dag() const { return dag_; }
    [[nodiscard]] const VertexOrder& order() const { return *order_; }

    /// The neighbours of the vertex of this rank, as runs of positions in `order()`.
    [[nodiscard]] RunSpan positions(Id vertex);

    /// The same as runs of ranks.
    [[nodiscard]] RunSpan ranks(Id vertex);

    /// The ranks of the other vertices that are not its neighbours.
    [[nodiscard]] RunSpan missing_ranks(Id vertex);

private:
    Dag dag_;
    const RowIndex* index_;
    std::shared_ptr<const VertexOrder> order_;
    WideSweep sweep_;
    Runs row_;
};

}  // namespace alga::detail
