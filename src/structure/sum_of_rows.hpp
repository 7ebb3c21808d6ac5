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

}  // namespace alga::detail
