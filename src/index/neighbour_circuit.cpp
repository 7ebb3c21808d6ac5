#include "index/neighbour_circuit.hpp"

#include "index/shape.hpp"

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

const Circuit& kept_neighbour_circuit(const Dag& dag, Direction direction) {
    return derived(dag).neighbour_circuits[index_for(folded(dag, direction))].get(
        [&] { return neighbour_circuit(dag.program(), folded(dag, direction)); });
}

}  // namespace alga::detail
