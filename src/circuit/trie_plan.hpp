#pragma once

#include "circuit/pattern.hpp"

namespace alga::detail {

struct TriePlan {
    unsigned block_bits = 0;
    Id heavy_from = none;  ///< Rows with this many zeroes are left to the reversed circuit.
    double gates = 0;      ///< Expected.
};

/// The plan with the fewest expected gates under a random column order. Long blocks make rows share
/// more, but put two zeroes of a row in one block more often. Only the rows' lengths matter.
[[nodiscard]] TriePlan plan_trie(const Pattern& zeros, bool allow_heavy_rows);

}  // namespace alga::detail
