#pragma once

#include "detail/lists.hpp"

#include <alga/detail/cells.hpp>

#include <span>

namespace alga::detail {

/// Some cells of a matrix, usually its zeroes: for each row, their columns.
struct Pattern {
    Id columns = 0;
    Lists<Id> rows;

    [[nodiscard]] std::size_t cell_count() const { return rows.items.size(); }
};

/// Which cells to take beside the listed ones.
struct Extras {
    bool mirrored = false;
    bool diagonal = false;
};

/// Groups cells by row. The rows are not yet sorted, and may have repeats.
[[nodiscard]] Pattern group_by_row(std::size_t rows, std::size_t columns,
                                   std::span<const Cell> cells, Extras extras = {});

/// Sorts each row and drops its repeats.
[[nodiscard]] Pattern sorted(Pattern pattern);

/// The same, after moving column c to `position[c]`, in a matrix that is `columns` wide.
[[nodiscard]] Pattern permuted(Pattern pattern, std::span<const Id> position, Id columns);

/// The rows of the result are sorted, whether or not those of `pattern` are.
[[nodiscard]] Pattern transposed(const Pattern& pattern);

}  // namespace alga::detail
