#include "algorithm/countdown.hpp"

#include <alga/algorithm/ready_queue.hpp>
#include <alga/algorithm/schedule.hpp>

#include <queue>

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

struct RankQueue::State {
    explicit State(Dag tasks) : dag(std::move(tasks)) {
        countdown.start([&](Id v) { ready.push(v); });
    }

    Dag dag;
    SwitchingGraph graph{dag.program()};
    Countdown countdown{graph};
    Buffer<Stage> stages = Buffer<Stage>(dag.vertex_count(), Stage::waiting);
    Id remaining = dag.vertex_count();
    std::priority_queue<Id, Buffer<Id>, std::greater<>> ready;
};

RankQueue::RankQueue(Dag dag) : state_(std::make_unique<State>(std::move(dag))) {}
RankQueue::RankQueue(RankQueue&& other) noexcept = default;
RankQueue& RankQueue::operator=(RankQueue&& other) noexcept = default;
RankQueue::~RankQueue() = default;

const Dag& RankQueue::dag() const { return state_->dag; }
Id RankQueue::remaining() const { return state_->remaining; }
RankQueue::Stage RankQueue::stage(Id task) const { return state_->stages[task]; }

Id RankQueue::take() {
    if (state_->ready.empty()) return none;
    const Id task = state_->ready.top();
    state_->ready.pop();
    state_->stages[task] = Stage::taken;
    return task;
}

void RankQueue::mark_done(Id task) {
    state_->stages[task] = Stage::done;
    --state_->remaining;
    state_->countdown.pass(
        task, [&](Id v) { state_->ready.push(v); }, Countdown::ignore);
}

}  // namespace alga::detail
