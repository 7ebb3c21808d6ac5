#pragma once

#include "structure/structure.hpp"

namespace alga::detail {

/// A program for the graph of a structure, on all its vertices. That of a graph without layers, or
/// of a listable one, depends on its edges alone. It is near-linear in the structure, except for a
/// complement of many overlapping blocks or of several layers, which may throw TooLarge.
[[nodiscard]] Program express(const Structure& structure);

/// A program for the union of some layers, with some pairs added and others removed.
[[nodiscard]] Program express_layers(Id n, const Layers& layers, const Listed& added,
                                     const Listed& removed);

/// Whether the structure is a complement whose program could be far larger than itself.
[[nodiscard]] bool may_express_badly(const Structure& structure);

/// Each part connected to every other one. `find_blocks` knows this shape as a clique.
[[nodiscard]] inline Id add_both_ways(Program& program, std::span<const Id> parts) {
    const Id forward = program.add_all(parts, connect_tag);
    if (parts.size() < 2) return forward;
    BalancedSum backward(program, connect_tag);
    for (auto part = parts.rbegin(); part != parts.rend(); ++part) backward.add(*part);
    return program.add(forward, backward.total());
}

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
