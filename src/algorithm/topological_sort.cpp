#include "algorithm/switching_graph.hpp"

#include <alga/algorithm/topological_sort.hpp>

#include <algorithm>
#include <cstdint>

namespace alga::detail {

OrderOrCycle topological_sort(const Dag& dag) {
    enum class Status : std::uint8_t { unseen, open, finished };
    struct Frame {
        Id state;
        Id next_arc;
    };
    const SwitchingGraph graph(dag.program());
    Buffer<Status> status(graph.state_count(), Status::unseen);
    Buffer<Frame> stack;
    const auto enter = [&](Id state) {
        status[state] = Status::open;
        stack.push_back({state, 0});
    };

    // From the last vertex, so that the reversed order keeps unrelated vertices ascending.
    Buffer<Id> order;
    for (Id root = dag.vertex_count(); root-- > 0;) {
        if (status[root] == Status::unseen) enter(root);
        while (!stack.empty()) {
            const Id state = stack.back().state;
            const Id target = graph.target(state, stack.back().next_arc++);
            if (target == none) {
                status[state] = Status::finished;
                if (graph.is_vertex(state)) order.push_back(state);
                stack.pop_back();
            } else if (status[target] == Status::unseen) {
                enter(target);
            } else if (status[target] == Status::open) {
                Buffer<Id> cycle;
                for (auto at = std::ranges::find(stack, target, &Frame::state); at != stack.end();
                     ++at) {
                    if (graph.is_vertex(at->state)) cycle.push_back(at->state);
                }
                return {{}, std::move(cycle)};
            }
        }
    }
    std::ranges::reverse(order);
    return {std::move(order), {}};
}

}  // namespace alga::detail
