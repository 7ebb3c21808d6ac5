#include "structure/layers/opaque.hpp"
#include "structure/structure.hpp"

#include <alga/relation/simplify.hpp>

namespace alga::detail {
namespace {

/// Drops each overlay of a graph with itself or with one of its own operands.
Program absorbed(const Program& program) {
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
    return result;
}

}  // namespace

Expression simplify(const Expression& g) {
    const Dag dag = dag_of(g);
    if (dag.vertex_count() == 0 || dag.avoids_program()) return g;
    const Structure& structure = dag.structure();
    Expression trimmed = Dag(dag.label_array(), absorbed(canonical_dag_of(g).program()), structure);
    if (has_opaque(structure.layers())) return trimmed;
    Expression rebuilt = Dag(dag.label_array(), structure);
    return node_count(rebuilt) < node_count(trimmed) ? std::move(rebuilt) : std::move(trimmed);
}

}  // namespace alga::detail
