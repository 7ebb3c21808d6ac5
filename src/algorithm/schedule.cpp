#include "algorithm/countdown.hpp"

#include <alga/algorithm/schedule.hpp>

namespace alga::detail {
namespace {

/// Passes the vertices level by level.
template <std::invocable<Id, Id> OnArc>
std::optional<Partition> pass_levels(const SwitchingGraph& graph, OnArc on_arc) {
    Partition levels{Buffer<Id>(graph.vertex_count()), 0};
    Buffer<Id> ready;
    const auto on_ready = [&](Id v) { ready.push_back(v); };
    Countdown countdown(graph);
    countdown.start(on_ready);
    for (std::size_t next = 0; next < ready.size(); ++levels.count) {
        for (const std::size_t end = ready.size(); next < end; ++next) {
            levels.part_of[ready[next]] = levels.count;
            countdown.pass(ready[next], on_ready, on_arc);
        }
    }
    if (ready.size() < graph.vertex_count()) return std::nullopt;
    return levels;
}

}  // namespace

std::optional<Partition> levels(const Dag& dag) {
    return pass_levels(SwitchingGraph(dag.program()), Countdown::ignore);
}

std::optional<OrderedArcs> ordered_arcs(const Dag& dag) {
    const SwitchingGraph graph(dag.program());
    OrderedArcs result{graph.state_count(), {}};
    if (!pass_levels(graph, [&](Id from, Id to) { result.arcs.push_back({from, to}); })) {
        return std::nullopt;
    }
    return result;
}

}  // namespace alga::detail
