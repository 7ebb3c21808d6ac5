#pragma once

#include "circuit/circuit.hpp"
#include "structure/direction.hpp"

#include <concepts>

namespace alga::detail {

/// The program with every connect made an overlay: each wire is now just its set of vertices.
[[nodiscard]] Circuit vertex_sets(const Program& program);

/// Adds to `sets`, which began as `vertex_sets(program)`, each vertex's neighbours through the
/// connects for which `is_counted(step)`, and returns their wires. O(s) gates.
template <std::predicate<Step> IsCounted>
[[nodiscard]] Buffer<Id> add_neighbour_sets(Circuit& sets, const Program& program,
                                            Direction direction, IsCounted is_counted) {
    // For each wire, the neighbours that the connects above it give to all its vertices.
    Buffer<Id> given(program.wires(), none);
    const auto give = [&](Id wire, Id set) { given[wire] = sets.add(given[wire], set); };
    for (Id wire = program.wires(); wire-- > program.inputs;) {
        const Step step = program.step(wire);
        if (given[wire] != none) {
            give(step.left(), given[wire]);
            give(step.right(), given[wire]);
        }
        if (is_connect(step) && is_counted(step)) {
            give(near_side(step, direction), far_side(step, direction));
        }
    }
    return {given.begin(), given.begin() + program.inputs};
}

/// The circuit whose output v is the set of neighbours of v in a graph's program. It has O(s)
/// gates. A neighbour reaches an output once for each time that the program makes their edge.
[[nodiscard]] Circuit neighbour_circuit(const Program& program, Direction direction);

}  // namespace alga::detail
