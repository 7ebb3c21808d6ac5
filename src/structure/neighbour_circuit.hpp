#pragma once

#include "circuit/circuit.hpp"
#include "structure/direction.hpp"

namespace alga::detail {

/// The circuit whose output v is the set of neighbours of v in a graph's program. It has O(s)
/// gates. A neighbour reaches an output once for each time that the program makes their edge.
[[nodiscard]] Circuit neighbour_circuit(const Program& program, Direction direction);

/// The same for both directions, but each connect counts only for the vertices of its smaller side.
/// Output v has those successors of v, and output n + v those predecessors.
[[nodiscard]] Circuit rows_and_columns(const Program& program);

}  // namespace alga::detail
