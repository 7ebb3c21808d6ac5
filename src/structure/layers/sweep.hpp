#pragma once

#include "circuit/circuit.hpp"
#include "detail/runs.hpp"
#include "structure/direction.hpp"
#include "structure/layers/values.hpp"

#include <alga/detail/dag.hpp>

#include <array>
#include <map>

// Rows of any graph at all, by passes over it.

namespace alga::detail {

/// One row, as runs of ranks, in two passes.
[[nodiscard]] Runs sweep_row(const Program& program, Id vertex, Direction direction);

/// Runs a square circuit on sets of `width` of its inputs, a bit each.
class Sweep {
public:
    static constexpr Id width = 512;
    struct alignas(64) Mask {
        std::array<Word, width / 64> words;
    };

    explicit Sweep(const Circuit& circuit) : circuit_(&circuit) {}

    /// Adds to each output's sum the values of the inputs from `first` on that it has.
    void add_up(Id first, Values x, Sums& sums);

    /// The outputs that have `input`, valid until the next call. It takes a pass whenever `input`
    /// is not among the same `width` as the last one.
    [[nodiscard]] WordSpan column(Id input);

private:
    void run(Id first);
    [[nodiscard]] Id slot_of_output(std::size_t row) const {
        const Id wire = circuit_->outputs[row];
        return wire == none ? 0 : slot_of_[wire];
    }

    const Circuit* circuit_;

    /// Slot 0 is the empty set, and a wire that equals an operand shares its slot.
    Buffer<Id> slot_of_;
    Buffer<Mask> masks_;

    Id first_column_ = none;
    Buffer<Word> columns_;
};

/// The sweeps under way for one reader that goes through the rows in order, by their circuit.
using Sweeps = std::map<const Circuit*, Sweep>;

/// For each output, the sum of the values of its inputs. O(n s / 512), on all cores.
[[nodiscard]] Sums sweep_sums(const Circuit& circuit, Values x);

}  // namespace alga::detail
