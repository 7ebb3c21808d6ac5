#pragma once

#include "circuit/pattern.hpp"

#include <cstdint>

namespace alga::detail {

/// Where each column goes. Positions that no column takes are padding.
struct ColumnOrder {
    Buffer<Id> position;
    Id width = 0;

    /// The column at each position, or `none`.
    [[nodiscard]] Buffer<Id> columns() const;
};

/// A shuffle that is the same on every platform, which std::shuffle is not.
[[nodiscard]] ColumnOrder shuffled_order(Id columns, std::uint64_t seed);

/// Lemma 5's greedy order: any two zeroes of a row end up more than `spacing` apart. The rows are
/// sorted and have at most `spacing` zeroes each. O(columns + z * spacing^2) time, and a width of
/// at most columns + z + spacing^3.
[[nodiscard]] ColumnOrder greedy_order(const Pattern& zeros, Id spacing);

}  // namespace alga::detail
