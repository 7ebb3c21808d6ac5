#include "algorithm/breadth_first.hpp"
#include "algorithm/strong_components.hpp"
#include "index/sweep.hpp"

#include <alga/algorithm/topological_sort.hpp>

#include <algorithm>
#include <functional>
#include <queue>

namespace alga::detail {
namespace {

/// Takes the least vertex whose predecessors are all taken, for as long as there is one. A helper
/// is passed as soon as it can be.
Buffer<Id> least_order(const SwitchingGraph& graph) {
    Buffer<Id> waiting_for(graph.state_count(), 0);
    for (Id state = 0; state < graph.state_count(); ++state) {
        graph.for_each_target(state, [&](Id target) { ++waiting_for[target]; });
    }
    std::priority_queue<Id, Buffer<Id>, std::greater<>> vertices;
    Buffer<Id> helpers;
    const auto make_ready = [&](Id state) {
        graph.is_vertex(state) ? vertices.push(state) : helpers.push_back(state);
    };
    for (Id state = 0; state < graph.state_count(); ++state) {
        if (waiting_for[state] == 0) make_ready(state);
    }
    Buffer<Id> order;
    while (!helpers.empty() || !vertices.empty()) {
        const Id state = helpers.empty() ? order.emplace_back(vertices.top()) : helpers.back();
        helpers.empty() ? vertices.pop() : helpers.pop_back();
        graph.for_each_target(state, [&](Id target) {
            if (--waiting_for[target] == 0) make_ready(target);
        });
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
