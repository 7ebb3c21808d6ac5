#pragma once

#include "structure/structure.hpp"

#include <cmath>

// Regular circuits whose output v combines the successors of vertex v, each of them once.

namespace alga::detail {

/// The most kinds of vertex for which a circuit by kinds stays linear in the structure.
[[nodiscard]] inline std::size_t few_kinds(const Structure& structure) {
    return static_cast<std::size_t>(64 + 4 * std::sqrt(structure.size()));
}

/// The circuit of a structure that is listable, or ranges, or has at most `most_kinds` kinds of
/// vertex. It has O(size + kinds^2) gates. Any other structure gives nothing.
[[nodiscard]] std::optional<Circuit> small_circuit(const Structure& structure,
                                                   std::size_t most_kinds);

/// Makes the circuit of any structure a few rows at a time.
class CircuitInParts {
public:
    explicit CircuitInParts(Structure structure);

    [[nodiscard]] bool is_done() const { return next_row_ == structure_.vertex_count(); }

    /// About so many gates for the next rows. The other outputs are `none`, and some gates may be
    /// unused.
    [[nodiscard]] Circuit next(std::size_t most_gates);

private:
    Structure structure_;
    Sweeps sweeps_;
    Id next_place_;  ///< In the heaviest-first order of the blocks, which go first.
    Id next_row_ = 0;
};

}  // namespace alga::detail
