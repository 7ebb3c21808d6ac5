#pragma once

#include "circuit/circuit.hpp"

namespace alga::detail {

/// A circuit arranged to add up one vector. A *chain* is a run of gates that each pass their result
/// only to the next. It is a list of operands, and only its total is stored, after the inputs and
/// the earlier totals. That halves the memory read in sequence, and packs what is read at random.
struct SumChains {
    static constexpr Id ends_chain = Id{1} << 31;

    /// This many zeroes follow the operands, so that prefetching never reads past the end.
    static constexpr std::size_t padding = 96;

    Buffer<Id> operands;  ///< The last of each chain also has the bit `ends_chain`.

    /// Some consecutive chains, which one thread adds up. The last Piece only marks the end.
    struct Piece {
        std::size_t first_operand;
        Id first_total;
        /// Whether the earlier pieces must finish first. A piece that waits runs in parallel with
        /// those that follow it, up to the next one that waits.
        bool waits;
    };
    std::vector<Piece> pieces;

    Buffer<Id> outputs;
    Id value_count = 0;
};

}  // namespace alga::detail
