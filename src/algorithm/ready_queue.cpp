#include "algorithm/countdown.hpp"

#include <alga/algorithm/ready_queue.hpp>

#include <queue>

namespace alga::detail {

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
