#include "structure/neighbour_circuit.hpp"

namespace alga::detail {

Circuit vertex_sets(const Program& program) {
    Circuit sets(program.inputs);
    sets.steps.reserve(program.steps.size() + program.steps.size() / 4);
    for (const Step step : program.steps) sets.steps.emplace_back(step.left(), step.right());
    return sets;
}

Circuit neighbour_circuit(const Program& program, Direction direction) {
    Circuit circuit = vertex_sets(program);
    circuit.outputs = add_neighbour_sets(circuit, program, direction, [](Step) { return true; });
    circuit.prune();
    return circuit;
}

}  // namespace alga::detail
