#pragma once

#include <alga/detail/dag.hpp>

#include <utility>

namespace alga::detail {

/// G = sum of i -> y_i. Takes a program whose output i is y_i, the set of successors of input i,
/// and returns one whose only output is the graph. A vertex without successors stays.
[[nodiscard]] inline Program sum_of_rows(Program program) {
    const Buffer<Id> y = std::move(program.outputs);
    program.steps.reserve(program.steps.size() + 2 * y.size());
    BalancedSum sum(program);
    for (Id i = 0; i < y.size(); ++i) sum.add(program.add(i, y[i], connect_tag));
    program.outputs = {sum.total()};
    return program;
}

/// Adds the sum of v -> row and column -> v over the vertices, and returns its wire. `lines` begins
/// with a row for each of them, and ends with a column for each.
[[nodiscard]] inline Id add_rows_and_columns(Program& program, std::span<const Id> vertices,
                                             std::span<const Id> lines) {
    BalancedSum sum(program);
    for (std::size_t i = 0; i < vertices.size(); ++i) {
        const Id column = lines.last(vertices.size())[i];
        if (lines[i] != none) sum.add(program.add(vertices[i], lines[i], connect_tag));
        if (column != none) sum.add(program.add(column, vertices[i], connect_tag));
    }
    return sum.total();
}

}  // namespace alga::detail
