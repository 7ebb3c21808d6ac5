#pragma once

#include "circuit/circuit.hpp"
#include "circuit/sum_tree.hpp"
#include "detail/runs.hpp"

#include <optional>

namespace alga::detail {

/// Builds the regular circuit of any 0/1 matrix, one row at a time. Each row takes the cheapest of
/// three forms: its ones added up, a few long runs from a segment tree, or "all but its zeroes".
class CircuitByRows {
public:
    /// `columns[p]` is the input at position p; the rows are sets of positions.
    explicit CircuitByRows(std::span<const Id> columns);
    CircuitByRows(const CircuitByRows&) = delete;
    CircuitByRows& operator=(const CircuitByRows&) = delete;

    /// Throws TooLarge when the circuit is about to outgrow the memory.
    void add(RunSpan row);

    [[nodiscard]] Circuit finish();

private:
    Id add_ones(RunSpan row);
    Id add_runs(RunSpan row);
    void defer_as_zeros(RunSpan row);

    Buffer<Id> columns_;
    Circuit circuit_;
    std::optional<SumTree> tree_;
    Pattern zeros_;
    Buffer<Id> deferred_rows_;
    std::size_t next_memory_check_ = 1 << 22;
};

}  // namespace alga::detail
