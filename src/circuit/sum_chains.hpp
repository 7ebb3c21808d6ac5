#pragma once

#include "circuit/circuit.hpp"

namespace alga::detail {

/// A circuit arranged to add up one vector. A *chain* is a run of gates that each pass their result
/// only to the next. It is a list of operands, and only its total is stored, after the inputs and
/// the earlier totals. That halves what a run streams, and packs what it reads at random.
struct SumChains {
    static constexpr Id ends_chain = Id{1} << 31;

    /// So many zeroes follow the operands, so that a run can look ahead.
    static constexpr std::size_t padding = 96;

    Buffer<Id> operands;  ///< The last of each chain also has the bit `ends_chain`.

    /// Where a piece of the work starts. A last entry ends the last piece.
    struct Piece {
        std::size_t first_operand;
        Id first_total;
        /// Whether it reads a total of the pieces since the last one that waits.
        bool waits;
    };
    std::vector<Piece> pieces;

    Buffer<Id> outputs;
    Id value_count = 0;
};

}  // namespace alga::detail
