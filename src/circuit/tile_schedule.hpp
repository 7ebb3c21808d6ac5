#pragma once

#include "circuit/circuit.hpp"

namespace alga::detail {

/// A circuit arranged to run on a tile of columns at a time, with one slot of scratch memory per
/// live value. The inputs are loaded into the first slots. A chain of gates, each read only as the
/// left operand of the next, is one instruction, so its partial results stay in registers. The
/// operations and their operands' order are those of the circuit.
struct TileSchedule {
    struct Instruction {
        Id operand_count;  ///< Their slots come next in `operands`.
        Id slot;           ///< Where the result is kept, or `none`.
        Id row;            ///< The row of the product that it is, or `none`.
    };

    Id inputs = 0;
    Id slot_count = 0;
    Buffer<Instruction> instructions;
    Buffer<Id> operands;
};

[[nodiscard]] TileSchedule schedule_tiles(const Circuit& circuit);

}  // namespace alga::detail
