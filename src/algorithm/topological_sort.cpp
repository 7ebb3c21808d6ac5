#include "algorithm/breadth_first.hpp"
#include "algorithm/countdown.hpp"
#include "algorithm/strong_components.hpp"
#include "structure/layers/sweep.hpp"

#include <alga/algorithm/topological_sort.hpp>

#include <algorithm>
#include <functional>
#include <queue>

namespace alga::detail {
namespace {

/// Takes the least vertex whose predecessors are all taken, for as long as there is one.
Buffer<Id> least_order(const SwitchingGraph& graph) {
    std::priority_queue<Id, Buffer<Id>, std::greater<>> ready;
    const auto on_ready = [&](Id v) { ready.push(v); };
    Countdown countdown(graph);
    countdown.start(on_ready);
    Buffer<Id> order;
    while (!ready.empty()) {
        order.push_back(ready.top());
        ready.pop();
        countdown.pass(order.back(), on_ready, Countdown::ignore);
    }
    return order;
}

Id least_on_a_cycle(const SwitchingGraph& graph) {
    const Buffer<Id> component_of = state_components(graph).component_of;
    for (Id v = 0;; ++v) {
        bool returns = false;
        graph.for_each_target(v, [&](Id to) { returns |= component_of[to] == component_of[v]; });
        if (returns) return v;
    }
}

}  // namespace

OrderOrCycle topological_sort(const Dag& dag) {
    const SwitchingGraph graph(dag.program());
    Buffer<Id> order = least_order(graph);
    if (order.size() == dag.vertex_count()) return {std::move(order), {}};

    const Id start = least_on_a_cycle(graph);
    const Runs closing = sweep_row(dag.program(), start, Direction::predecessors);
    BreadthFirst search(graph);
    search.search({&start, 1});
    const auto last =
        std::ranges::find_if(search.forest().order, [&](Id v) { return contains(closing, v); });
    return {{}, search.path_to(*last)};
}

}  // namespace alga::detail
