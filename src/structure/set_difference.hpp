#pragma once

#include "circuit/circuit.hpp"
#include "detail/runs.hpp"

#include <span>

namespace alga::detail {

/// Takes inputs out of the sets of a circuit by copying only the gates above them. It finds those
/// by the span of positions below each gate, so a good order makes it fast and any order right.
class SetDifference {
public:
    /// Serves the wires that `sets` has now.
    SetDifference(Circuit& sets, std::span<const Id> position_of);

    /// Chooses the inputs for the next calls of `from`, which share their work.
    void choose(std::span<const Id> inputs);

    /// The wire of the set `wire` without the chosen inputs; `wire` itself if it has none of them.
    [[nodiscard]] Id from(Id wire);

private:
    static constexpr Id unknown = none - 1;

    /// The answer for `wire` if it needs no walk, or `unknown`.
    [[nodiscard]] Id known(Id wire) const;

    Circuit& sets_;
    Buffer<Run> span_of_;
    Buffer<Id> chosen_;  ///< Positions, ascending.
    Buffer<Id> answers_;
    Buffer<Id> answered_;
    Buffer<Id> stack_;
};

}  // namespace alga::detail
