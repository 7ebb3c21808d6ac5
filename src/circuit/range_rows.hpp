#pragma once

#include "circuit/circuit.hpp"

#include <alga/detail/range_table.hpp>
#include <alga/detail/run.hpp>

#include <span>

// Circuits that cut each row at its zeroes and take the ranges between them from a table.
// The rows of `zeros` are sorted.

namespace alga::detail {

/// Adds the rows to `circuit`, taking their ranges from `table`, and returns their wires.
[[nodiscard]] Buffer<Id> add_range_rows(Circuit& circuit, const RangeTable& table,
                                        const Pattern& zeros);

/// Lemma 3 on every row: O(columns * log columns + z) gates. Keeps order.
[[nodiscard]] Circuit halving_circuit(const Pattern& zeros);

/// Theorem 2's upper bound. Keeps order. A row's first range is a prefix and its last a suffix, so
/// on rows with at most one zero this is Lemma 1.
[[nodiscard]] Circuit ordered_circuit(const Pattern& zeros);

/// The ranges [row, column) of `length` inputs, in order.
[[nodiscard]] Circuit range_circuit(Id length, std::span<const Cell> ranges);

/// Rows given as runs of `length` inputs, from a segment tree or from whichever table is cheaper.
[[nodiscard]] Circuit runs_circuit(Id length, const Lists<Run>& rows);

[[nodiscard]] bool has_at_most_one_zero_per_row(const Pattern& zeros);

}  // namespace alga::detail
