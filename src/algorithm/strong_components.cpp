#include "algorithm/strong_components.hpp"

#include "algorithm/shallow_component.hpp"

#include <algorithm>

namespace alga::detail {

// Tarjan's algorithm with one number per state, as Pearce has it: 0 before the search comes, then
// the earliest open state that it reaches, and at last its component, counted down from the top so
// that a finished state is never the earliest.
StateComponents state_components(const SwitchingGraph& graph, std::span<const Id> settled) {
    struct Frame {
        Id state;
        Id next_arc;
        Id number;
    };
    Buffer<Id> low(graph.state_count(), 0);
    Buffer<Frame> stack;
    Buffer<Id> open;
    stack.reserve(graph.state_count());
    open.reserve(graph.state_count());
    Id entered = 0;
    Id count = settled.empty() ? 0 : 1;
    for (const Id v : settled) low[v] = none;
    for (Id root = 0; root < graph.vertex_count(); ++root) {
        if (low[root] != 0) continue;
        stack.push_back({root, 0, low[root] = ++entered});
        while (!stack.empty()) {
            Frame& frame = stack.back();
            const Id target = graph.target(frame.state, frame.next_arc);
            if (target == none) {
                if (low[frame.state] == frame.number) {
                    const Id component = none - count++;
                    for (; !open.empty() && low[open.back()] >= frame.number; open.pop_back()) {
                        low[open.back()] = component;
                    }
                    low[frame.state] = component;
                } else {
                    open.push_back(frame.state);
                }
                const Id reached = low[frame.state];
                stack.pop_back();
                if (stack.empty()) break;
                low[stack.back().state] = std::min(low[stack.back().state], reached);
                continue;
            }
            ++frame.next_arc;
            if (low[target] == 0) {
                const Id later = graph.target(frame.state, frame.next_arc);
                if (later != none) prefetch(&low[later]);
                stack.push_back({target, 0, low[target] = ++entered});
            } else {
                low[frame.state] = std::min(low[frame.state], low[target]);
            }
        }
    }
    for (Id& number : low) number = none - number;
    return {std::move(low), count};
}

Partition to_partition(std::span<const Id> labels, Id bound) {
    Partition partition;
    partition.part_of.reserve(labels.size());
    Buffer<Id> part_of_label(bound, none);
    for (const Id label : labels) {
        if (part_of_label[label] == none) part_of_label[label] = partition.count++;
        partition.part_of.push_back(part_of_label[label]);
    }
    return partition;
}

Partition strong_components(const Dag& dag) {
    // A dense graph is mostly one component of small diameter, and a few sweeps in sequence find
    // that far sooner than a search whose every step is a cache miss.
    const Id n = dag.vertex_count();
    if (n == 0) return {};
    const Buffer<Id> settled = shallow_component(dag.program(), n / 2);
    if (settled.size() == n) return {Buffer<Id>(n, 0), 1};
    const auto [component_of, count] = state_components(SwitchingGraph(dag.program()), settled);
    return to_partition(std::span(component_of).first(n), count);
}

}  // namespace alga::detail
