#pragma once

#include "structure/structure.hpp"

#include <alga/detail/rows.hpp>

namespace alga::detail {

/// Reads the rows of a graph in O(s) memory, most quickly in ascending order. A returned row is
/// valid until the next call. It is for one thread.
class RowReader {
public:
    explicit RowReader(Dag dag, Direction direction = Direction::successors)
        : dag_(std::move(dag)), direction_(direction) {}

    [[nodiscard]] const Dag& dag() const { return dag_; }

    /// The ranks of the neighbours of the vertex of this rank.
    [[nodiscard]] RunSpan ranks(Id vertex) {
        dag_.structure().row(vertex, direction_, row_, &sweeps_);
        return row_;
    }

    /// The ranks of the other vertices that are not its neighbours.
    [[nodiscard]] RunSpan missing_ranks(Id vertex);

private:
    Dag dag_;
    Direction direction_;
    Sweeps sweeps_;
    Runs row_;
};

}  // namespace alga::detail
