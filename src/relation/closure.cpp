#include "algorithm/strong_components.hpp"
#include "graph/sum_of_rows.hpp"
#include "query/neighbour_circuit.hpp"
#include "query/vertex_match.hpp"

#include <alga/relation/closure.hpp>

namespace alga::detail {

// The product of two matrices is one circuit fed into the other.
Expression compose(const Dag& g, const Dag& h) {
    Buffer<Id> leaves(h.leaves().begin(), h.leaves().end());
    leaves.insert(leaves.end(), g.leaves().begin(), g.leaves().end());
    Program program(leaves.size());
    const Buffer<Id> second_step = program.append(
        neighbour_circuit(h.program(), Direction::successors), first_ids(h.vertex_count()));
    Buffer<Id> beyond = match_vertices(g, h);
    for (Id& y : beyond) y = y == none ? none : second_step[y];
    const Buffer<Id> rows =
        program.append(neighbour_circuit(g.program(), Direction::successors), beyond);

    BalancedSum sum(program);
    for (Id x = 0; x < rows.size(); ++x) {
        if (rows[x] != none) sum.add(program.add(h.vertex_count() + x, rows[x], connect_tag));
    }
    program.outputs = {sum.total()};
    program.prune();
    return build(program, leaves);
}

Expression reflexive_closure(const Dag& dag) {
    Program loops(dag.vertex_count());
    loops.outputs = first_ids(dag.vertex_count());
    return make_node(dag.expression(), build(sum_of_rows(std::move(loops)), dag.leaves()), false);
}

// What a component of states reaches is its own vertices and what the components after it reach.
Expression transitive_closure(const Dag& dag) {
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
    return build(program, dag.leaves());
}

}  // namespace alga::detail
