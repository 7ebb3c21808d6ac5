#include "algorithm/strong_components.hpp"
#include "structure/express.hpp"
#include "structure/recipe.hpp"

#include <alga/relation/closure.hpp>

namespace alga::detail {

namespace {

Program with_self_loops(const Program& old) {
    Program program = old;
    program.outputs = first_ids(program.inputs);
    program = sum_of_rows(std::move(program));
    program.outputs = {program.add(old.outputs.front(), program.outputs.front())};
    return program;
}

/// Only the steps above a connect differ in the transpose.
Program with_its_transpose(const Program& old) {
    Program program(old.inputs);
    program.reserve_more(2 * old.steps.size() + 1);
    const Id root = program.append(old, first_ids(old.inputs)).front();
    Buffer<Id> mirror = first_ids(old.wires());
    for (Id wire = old.inputs; wire < old.wires(); ++wire) {
        const Step step = old.step(wire);
        const Id left = mirror[step.left()];
        const Id right = mirror[step.right()];
        if (is_connect(step)) {
            mirror[wire] = program.add(right, left, connect_tag);
        } else if (left != step.left() || right != step.right()) {
            mirror[wire] = program.add(left, right);
        }
    }
    program.outputs = {program.add(root, mirror[root])};
    return program;
}

}  // namespace

Dag reflexive_closure(const Dag& dag) {
    if (dag.vertex_count() == 0) return dag;
    return transformed(
        dag, dag.label_array(), [&] { return with_self_loops(dag.program()); },
        [&] { return dag.structure().with_loops(first_ids(dag.vertex_count())); });
}

Dag symmetric_closure(const Dag& dag) {
    if (dag.vertex_count() == 0) return dag;
    return transformed(
        dag, dag.label_array(), [&] { return with_its_transpose(dag.program()); },
        [&] { return undirected(dag.structure()); });
}

// What a component of states reaches is its own vertices and what the components after it reach.
Dag transitive_closure(const Dag& dag) {
    const SwitchingGraph graph(dag.program());
    const StateComponents components = state_components(graph);
    const std::span<const Id> component_of = components.component_of;
    const auto members = Lists<Id>::group(components.count, [&](auto put) {
        for (Id state = 0; state < graph.state_count(); ++state) {
            if (component_of[state] != none) put(component_of[state], state);
        }
    });

    Program program(dag.vertex_count());
    Buffer<Id> reached(components.count);
    Buffer<Id> last_added_to(components.count, none);
    program.outputs.assign(dag.vertex_count(), none);
    BalancedSum sum(program);
    for (Id c = 0; c < components.count; ++c) {
        bool is_cyclic = false;
        for (const Id state : members[c]) {
            graph.for_each_target(state, [&](Id target) {
                const Id next = component_of[target];
                is_cyclic |= next == c;
                if (next != c && std::exchange(last_added_to[next], c) != c) sum.add(reached[next]);
            });
        }
        const Id beyond = sum.total();
        for (const Id state : members[c]) {
            if (graph.is_vertex(state)) sum.add(state);
        }
        reached[c] = program.add(sum.total(), beyond);
        for (const Id state : members[c]) {
            if (graph.is_vertex(state)) program.outputs[state] = is_cyclic ? reached[c] : beyond;
        }
    }
    program = sum_of_rows(std::move(program));
    program.prune();
    return {dag.label_array(), std::move(program)};
}

}  // namespace alga::detail
