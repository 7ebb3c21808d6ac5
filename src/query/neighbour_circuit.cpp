#include "query/neighbour_circuit.hpp"

#include "circuit/circuit_by_rows.hpp"
#include "circuit/operator_state.hpp"
#include "query/rows.hpp"

#include <alga/query/aggregate.hpp>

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

Circuit rebuilt_circuit(const Dag& dag, Direction direction) {
    RowReader reader(dag, direction);
    CircuitByRows rows(reader.order().to_rank.images());
    for (Id v = 0; v < dag.vertex_count(); ++v) rows.add(reader.positions(v));
    return rows.finish();
}

DenseOperator neighbour_operator(const Dag& dag, Direction direction, bool may_repeat) {
    return make_operator(may_repeat || dag.expression().regular()
                             ? neighbour_circuit(dag.program(), direction)
                             : rebuilt_circuit(dag, direction));
}

}  // namespace alga::detail
