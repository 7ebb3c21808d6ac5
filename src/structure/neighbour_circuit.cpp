#include "structure/neighbour_circuit.hpp"

#include "structure/recognise/leaves.hpp"

#include <concepts>

namespace alga::detail {
namespace {

/// Each vertex's neighbours in each of the directions in turn, through the connects for which
/// `is_counted(step, direction)`.
template <std::predicate<Step, Direction> IsCounted>
Circuit neighbour_sets(const Program& program, std::span<const Direction> directions,
                       IsCounted is_counted) {
    // With every connect made an overlay, each wire is just its set of vertices.
    Circuit sets(program.inputs);
    sets.steps.reserve(program.steps.size() + program.steps.size() / 4);
    for (const Step step : program.steps) sets.steps.emplace_back(step.left(), step.right());
    for (const Direction direction : directions) {
        // For each wire, the neighbours that the connects above it give to all its vertices.
        Buffer<Id> given(program.wires(), none);
        const auto give = [&](Id wire, Id set) { given[wire] = sets.add(given[wire], set); };
        for (Id wire = program.wires(); wire-- > program.inputs;) {
            const Step step = program.step(wire);
            if (given[wire] != none) {
                give(step.left(), given[wire]);
                give(step.right(), given[wire]);
            }
            if (is_connect(step) && is_counted(step, direction)) {
                give(near_side(step, direction), far_side(step, direction));
            }
        }
        sets.outputs.insert(sets.outputs.end(), given.begin(), given.begin() + program.inputs);
    }
    sets.prune();
    return sets;
}

}  // namespace

Circuit neighbour_circuit(const Program& program, Direction direction) {
    return neighbour_sets(program, {&direction, 1}, [](Step, Direction) { return true; });
}

Circuit rows_and_columns(const Program& program) {
    const Buffer<Id> counts = leaf_counts(program);
    return neighbour_sets(program, both_directions, [&](Step step, Direction direction) {
        return (counts[step.left()] <= counts[step.right()]) ==
               (direction == Direction::successors);
    });
}

}  // namespace alga::detail
