#include "graph/sum_of_rows.hpp"
#include "query/neighbour_circuit.hpp"
#include "query/row_index.hpp"

#include <alga/relation/simplify.hpp>

namespace alga::detail {
namespace {

/// Drops each overlay of a graph with itself or with one of its own operands.
Expression absorbed(const Dag& dag) {
    const Program& program = dag.program();
    Program result(program.inputs);
    const auto has_operand = [&](Id wire, Id part) {
        return wire >= result.inputs &&
               (result.step(wire).left() == part || result.step(wire).right() == part);
    };
    Buffer<Id> moved = first_ids(program.wires());
    for (Id wire = program.inputs; wire < program.wires(); ++wire) {
        const Step step = program.step(wire);
        const Id left = moved[step.left()];
        const Id right = moved[step.right()];
        if (!is_connect(step) && (left == right || has_operand(left, right))) {
            moved[wire] = left;
        } else if (!is_connect(step) && has_operand(right, left)) {
            moved[wire] = right;
        } else {
            moved[wire] = result.add(left, right, is_connect(step));
        }
    }
    result.outputs = {moved[program.outputs.front()]};
    result.prune();
    return build(result, dag.leaves()).marked_regular(dag.expression().regular());
}

}  // namespace

Expression simplify(const Dag& dag) {
    if (dag.vertex_count() == 0) return {};
    const Dag trimmed(absorbed(dag));
    if (index_of(dag, Direction::successors) == nullptr) return trimmed.expression();
    const Program by_rows = sum_of_rows(rebuilt_circuit(dag, Direction::successors));
    const Dag rebuilt(build(by_rows, dag.leaves()).marked_regular());
    return (rebuilt.program().wires() < trimmed.program().wires() ? rebuilt : trimmed).expression();
}

}  // namespace alga::detail
