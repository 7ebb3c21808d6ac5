#include "query/leaf_order.hpp"
#include "query/rows.hpp"

#include <alga/query/count.hpp>

#include <numeric>

namespace alga::detail {
namespace {

/// In a regular graph an operand's leaves are its vertices, and the connects' edges just add up.
Buffer<Id> regular_degrees(const Program& program, Direction direction) {
    const Buffer<Id> counts = leaf_counts(program);
    Buffer<Id> degree(program.wires(), 0);
    for (Id wire = program.wires(); wire-- > program.inputs;) {
        const Step step = program.step(wire);
        if (degree[wire] != 0) {
            degree[step.left()] += degree[wire];
            degree[step.right()] += degree[wire];
        }
        if (is_connect(step))
            degree[near_side(step, direction)] += counts[far_side(step, direction)];
    }
    return {degree.begin(), degree.begin() + program.inputs};
}

}  // namespace

Buffer<Id> degrees(const Dag& dag, Direction direction) {
    if (dag.expression().regular()) return regular_degrees(dag.program(), direction);
    RowReader rows(dag, direction);
    Buffer<Id> degree(dag.vertex_count());
    for (Id v = 0; v < degree.size(); ++v) degree[v] = size_of(rows.positions(v));
    return degree;
}

std::uint64_t edge_count(const Dag& dag) {
    if (!dag.expression().regular()) {
        const Buffer<Id> degree = degrees(dag, Direction::successors);
        return std::accumulate(degree.begin(), degree.end(), std::uint64_t{0});
    }
    const Buffer<Id> counts = leaf_counts(dag.program());
    std::uint64_t total = 0;
    for (const Step step : dag.program().steps) {
        if (is_connect(step)) total += std::uint64_t{counts[step.left()]} * counts[step.right()];
    }
    return total;
}

std::uint64_t self_loop_count(const Dag& dag) {
    RowReader rows(dag);
    std::uint64_t count = 0;
    for (Id v = 0; v < dag.vertex_count(); ++v) {
        if (contains(rows.positions(v), rows.order().position_of[v])) ++count;
    }
    return count;
}

}  // namespace alga::detail
