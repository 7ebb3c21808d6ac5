#include "algorithm/switching_graph.hpp"

#include <alga/detail/cells.hpp>
#include <alga/detail/dag.hpp>

#include <algorithm>

namespace alga::detail {

SwitchingGraph::SwitchingGraph(const Program& program, Crossing crossing)
    : program_(program), first_up_(program.wires()) {
    // From the root down, so that a wire's arcs are all known when its own turn comes.
    Buffer<Cell> arcs;  // From the up state of a wire to a state.
    Buffer<Id> up_state(program.wires(), none);
    constexpr Id wanted = 0;
    const auto add_arc = [&](Id from_wire, Id to_state) {
        up_state[from_wire] = wanted;
        arcs.push_back({from_wire, to_state});
    };
    Id next_state = first_up_;
    for (Id wire = program.wires(); wire-- > program.inputs;) {
        const Step step = program.step(wire);
        if (up_state[wire] == wanted) {
            up_state[wire] = next_state++;
            add_arc(step.left(), up_state[wire]);
            add_arc(step.right(), up_state[wire]);
        }
        if (!is_connect(step)) continue;
        add_arc(step.left(), step.right());
        if (crossing == Crossing::both_ways) add_arc(step.right(), step.left());
    }
    std::ranges::reverse(arcs);
    arcs_ = Lists<Id>::group(vertex_count() + next_state - first_up_, [&](auto put) {
        for (const auto [wire, state] : arcs) {
            put(is_vertex(wire) ? wire : list_of(up_state[wire]), state);
        }
    });
}

bool SwitchingGraph::has_choices() const {
    return std::ranges::adjacent_find(arcs_.starts, [](Id a, Id b) { return b - a > 1; }) !=
           arcs_.starts.end();
}

}  // namespace alga::detail
