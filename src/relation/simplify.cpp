#include "construct/from_rows.hpp"
#include "query/rows.hpp"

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
    return Dag(dag.label_array(), std::move(result), dag.known());
}

}  // namespace

Expression simplify(const Expression& g) {
    const Dag dag = canonical_dag_of(g);
    if (dag.vertex_count() == 0) return {};
    Expression trimmed = absorbed(dag);
    RowReader rows(dag);
    if (!rows.has_few_runs()) return trimmed;
    Expression rebuilt = from_rows(
        dag.label_array(), [&](Id v) { return rows.positions(v); },
        {.symmetric = dag.known().symmetric}, rows.order().to_rank.images());
    return node_count(rebuilt) < node_count(trimmed) ? std::move(rebuilt) : std::move(trimmed);
}

}  // namespace alga::detail
