#pragma once

#include <alga/detail/dag.hpp>
#include <alga/detail/run.hpp>

#include <cstdint>
#include <functional>
#include <memory>
#include <utility>

// A graph's rows, on vertex ranks.

namespace alga::detail {

enum class Direction { successors, predecessors };

/// Makes the structure and its indexes now, so that no question has to.
void prepare_rows(const Dag& dag);

// These ask the Dag's structure.
[[nodiscard]] bool has_edge(const Dag& dag, Id from, Id to);
[[nodiscard]] Runs neighbour_runs(const Dag& dag, Id vertex, Direction direction);
[[nodiscard]] std::uint64_t degree(const Dag& dag, Id vertex, Direction direction);
[[nodiscard]] const Buffer<Id>& degrees(const Dag& dag, Direction direction);
[[nodiscard]] std::uint64_t edge_count(const Dag& dag);

/// A function from a rank to its successors, which is quickest when called in ascending order.
[[nodiscard]] std::function<Runs(Id)> successor_reader(const Dag& dag);

/// A place in a sequence of runs.
class RunCursor {
public:
    RunCursor() = default;
    explicit RunCursor(Runs runs)
        : runs_(std::make_shared<const Runs>(std::move(runs))),
          value_(runs_->empty() ? none : runs_->front().begin) {}

    /// `none` at the end.
    [[nodiscard]] Id value() const { return value_; }

    void advance() {
        if (++value_ < (*runs_)[run_].end) return;
        value_ = ++run_ < runs_->size() ? (*runs_)[run_].begin : none;
    }

private:
    std::shared_ptr<const Runs> runs_;
    std::size_t run_ = 0;
    Id value_ = none;
};

class RowReader;

/// A place in the ascending list of a graph's edges or anti-edges. Holds one row at a time.
class EdgeCursor {
public:
    EdgeCursor() = default;
    EdgeCursor(const Dag& dag, bool anti_edges);

    /// `none` at the end.
    [[nodiscard]] Id from() const { return from_; }
    [[nodiscard]] Id to() const { return row_.value(); }
    [[nodiscard]] const Dag& dag() const;

    void advance() {
        row_.advance();
        if (row_.value() == none) seek(from_ + 1);
    }

private:
    void seek(Id first_row);

    std::shared_ptr<RowReader> reader_;
    bool anti_edges_ = false;
    Id from_ = none;
    RunCursor row_;
};

}  // namespace alga::detail
