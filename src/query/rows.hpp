#pragma once

#include "index/shape.hpp"
#include "index/sweep.hpp"

#include <alga/detail/rows.hpp>

#include <optional>

namespace alga::detail {

/// The rows of any graph in O(s) memory: as listed, from its index or its cover, or else by sweeps,
/// for which they should be read in ascending order. A returned row is valid until the next call.
/// For one thread.
class RowReader {
public:
    explicit RowReader(Dag dag, Direction direction = Direction::successors);

    [[nodiscard]] const Dag& dag() const { return dag_; }

    /// Whether all the rows together are O(s) runs of positions.
    [[nodiscard]] bool has_few_runs() const;

    [[nodiscard]] const VertexOrder& order();

    /// The neighbours of the vertex of this rank, as runs of positions in `order()`.
    [[nodiscard]] RunSpan positions(Id vertex);

    /// The same as runs of ranks.
    [[nodiscard]] RunSpan ranks(Id vertex);

    /// The ranks of the other vertices that are not its neighbours.
    [[nodiscard]] RunSpan missing_ranks(Id vertex);

private:
    Dag dag_;
    Direction direction_;

    // One of these four.
    const ListedRows* listed_;
    const RowIndex* index_ = nullptr;
    const Cover* cover_ = nullptr;
    std::optional<Sweep> sweep_;

    std::shared_ptr<const VertexOrder> order_;
    Runs row_;
};

/// Whether the edges or the anti-edges are few enough to list in O(s) memory.
[[nodiscard]] bool is_listable(const Dag& dag);

}  // namespace alga::detail
