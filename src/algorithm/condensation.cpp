#include "algorithm/strong_components.hpp"
#include "structure/express.hpp"

namespace alga::detail {

Quotient condense(const Dag& dag) {
    const SwitchingGraph graph(dag.program());
    const StateComponents components = state_components(graph);
    const std::span<const Id> component_of = components.component_of;
    const Id n = dag.vertex_count();
    Partition partition = to_partition(component_of.first(n), components.count);
    Program program(partition.count);

    // `all[state]` is the overlay of the parts whose vertices the state leads to through helper
    // states alone; for a vertex it is its own part. `outside[state]` leaves out the state's own
    // component. An arc that leaves a component never leads back into it.
    Buffer<Id> all(graph.state_count(), none);
    Buffer<Id> outside(graph.state_count(), none);
    std::ranges::copy(partition.part_of, all.begin());
    const auto add_outside = [&](Id sum, Id state, Id target) {
        return program.add(sum,
                           (component_of[target] == component_of[state] ? outside : all)[target]);
    };
    const auto add_new = [&](Id sum, Id term) {
        return sum == term ? sum : program.add(sum, term);
    };
    for (Id helper = n; helper < graph.state_count(); ++helper) {
        if (component_of[helper] == none) continue;
        graph.for_each_target(helper, [&](Id target) {
            all[helper] = add_new(all[helper], all[target]);
            outside[helper] = add_outside(outside[helper], helper, target);
        });
    }
    program.outputs.assign(partition.count, none);
    for (Id v = 0; v < n; ++v) {
        Id& row = program.outputs[partition.part_of[v]];
        graph.for_each_target(v, [&](Id target) { row = add_outside(row, v, target); });
    }
    program = sum_of_rows(std::move(program));
    program.prune();
    return {std::move(partition), std::move(program)};
}

}  // namespace alga::detail
