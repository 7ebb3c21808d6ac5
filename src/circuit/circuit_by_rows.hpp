#pragma once

#include "circuit/circuit.hpp"
#include "detail/runs.hpp"

namespace alga::detail {

/// Builds the regular circuit of any 0/1 matrix, one row at a time. Each row takes the cheapest of
/// three forms: its ones added up, its long runs from shared ranges, or "all but its zeroes".
class CircuitByRows {
public:
    /// `columns[p]` is the input at position p; the rows are sets of positions.
    explicit CircuitByRows(std::span<const Id> columns);
    CircuitByRows(const CircuitByRows&) = delete;
    CircuitByRows& operator=(const CircuitByRows&) = delete;

    /// Throws TooLarge when the circuit is about to outgrow the memory.
    void add(RunSpan row);

    /// About how many gates the rows so far will take.
    [[nodiscard]] std::size_t size() const;

    [[nodiscard]] Circuit finish();

private:
    Id add_ones(RunSpan row);
    void defer_as_zeros(RunSpan row);
    void add_deferred_runs();
    void add_deferred_zeros();

    Buffer<Id> columns_;
    Circuit circuit_;
    Lists<Run> runs_;
    Buffer<Id> rows_of_runs_;
    std::size_t run_pieces_ = 0;
    Pattern zeros_;
    Buffer<Id> rows_of_zeros_;
    std::size_t next_memory_check_ = 1 << 22;
};

}  // namespace alga::detail
