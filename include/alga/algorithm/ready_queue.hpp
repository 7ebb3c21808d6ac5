#pragma once

#include <alga/algorithm/schedule.hpp>

#include <memory>
#include <optional>
#include <vector>

namespace alga {

namespace detail {

/// ReadyQueue on ranks.
class RankQueue {
public:
    enum class Stage : std::uint8_t { waiting, taken, done };

    explicit RankQueue(Dag dag);
    RankQueue(RankQueue&& other) noexcept;
    RankQueue& operator=(RankQueue&& other) noexcept;
    ~RankQueue();

    [[nodiscard]] const Dag& dag() const;
    [[nodiscard]] Id remaining() const;
    [[nodiscard]] Stage stage(Id task) const;

    /// Returns `none` if no task is ready.
    Id take();
    void mark_done(Id task);

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace detail

/// Hands out each task of a graph once all its predecessors are marked done. All calls together
/// take O(s + n log n) time. It has no lock, so call it from one thread at a time.
template <Vertex V>
class ReadyQueue {
public:
    /// Makes a queue of the vertices of `g`. Throws NotAcyclic, showing a cycle, if there is one.
    explicit ReadyQueue(const Graph<V>& g) : queue_(detail::dag_of(g)) {
        if (!detail::levels(queue_.dag())) detail::throw_cycle<V>(queue_.dag());
    }

    /// Takes and returns the least task that is ready, or an empty optional if none is.
    [[nodiscard]] std::optional<V> take() {
        const detail::Id task = queue_.take();
        if (task == detail::none) return std::nullopt;
        return queue_.dag().template label<V>(task);
    }

    /// Takes all tasks that are ready, and returns them in ascending order.
    [[nodiscard]] std::vector<V> take_all() {
        std::vector<V> tasks;
        while (std::optional<V> task = take()) tasks.push_back(std::move(*task));
        return tasks;
    }

    /// Marks a task as done. Throws InvalidArgument unless it was taken and is not yet done.
    void mark_done(detail::VertexArg<V> task) {
        using Stage = detail::RankQueue::Stage;
        const detail::Id rank = queue_.dag().template rank<V>(task);
        if (const Stage stage = queue_.stage(rank); stage != Stage::taken) {
            throw InvalidArgument(
                "task " + detail::describe<V>(task) +
                (stage == Stage::done ? " is done already" : " was not taken yet"));
        }
        queue_.mark_done(rank);
    }

    /// Returns the number of tasks that are not yet marked done.
    [[nodiscard]] std::uint64_t remaining() const { return queue_.remaining(); }

private:
    detail::RankQueue queue_;
};

}  // namespace alga
