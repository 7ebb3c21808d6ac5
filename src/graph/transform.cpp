#include "graph/distinct.hpp"

#include <alga/graph/transform.hpp>

#include <algorithm>

namespace alga::detail {

Expression rename(const Dag& dag, std::span<const Id> images) {
    const auto is_kept_or_dropped = [](Id image, Id leaf) {
        return image == leaf || image == empty_node;
    };
    const bool stays_regular =
        dag.expression().regular() &&
        (std::ranges::equal(images, dag.leaves(), is_kept_or_dropped) || are_distinct(images));
    return build(dag.program(), images).marked_regular(stays_regular);
}

Expression transpose(const Expression& g) {
    auto [program, inputs] = outline(g);
    for (Step& step : program.steps) {
        if (is_connect(step)) step = Step(step.right(), step.left(), connect_tag);
    }
    return build(program, inputs).marked_regular(g.regular());
}

}  // namespace alga::detail
