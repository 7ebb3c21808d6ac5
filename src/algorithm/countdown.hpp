#pragma once

#include "algorithm/switching_graph.hpp"

#include <concepts>

namespace alga::detail {

/// Kahn's algorithm on a SwitchingGraph: it counts the incoming arcs that each state still waits
/// for. To *pass* a state is to count off its outgoing arcs. A helper state is passed as soon as it
/// waits for nothing, and a vertex only by a call of `pass`. `on_ready(vertex)` is called when a
/// vertex stops waiting, and `on_arc(state, target)` for each arc passed. O(s) in all.
class Countdown {
public:
    explicit Countdown(const SwitchingGraph& graph)
        : graph_(graph), waiting_for_(graph.state_count(), 0) {
        for (Id state = 0; state < graph.state_count(); ++state) {
            graph.for_each_target(state, [&](Id target) { ++waiting_for_[target]; });
        }
    }

    static void ignore(Id /*state*/, Id /*target*/) {}

    template <std::invocable<Id> OnReady>
    void start(OnReady on_ready) {
        // No vertex leads to these helpers, and they must not hold up the ones that they lead to.
        for (Id state = graph_.state_count(); state-- > graph_.vertex_count();) {
            if (waiting_for_[state] != 0) continue;
            graph_.for_each_target(state, [&](Id target) { --waiting_for_[target]; });
        }
        for (Id v = 0; v < graph_.vertex_count(); ++v) {
            if (waiting_for_[v] == 0) on_ready(v);
        }
    }

    template <std::invocable<Id> OnReady, std::invocable<Id, Id> OnArc>
    void pass(Id vertex, OnReady on_ready, OnArc on_arc) {
        for (stack_.push_back(vertex); !stack_.empty();) {
            const Id state = stack_.back();
            stack_.pop_back();
            graph_.for_each_target(state, [&](Id target) {
                on_arc(state, target);
                if (--waiting_for_[target] != 0) return;
                graph_.is_vertex(target) ? on_ready(target) : stack_.push_back(target);
            });
        }
    }

private:
    const SwitchingGraph& graph_;
    Buffer<Id> waiting_for_;
    Buffer<Id> stack_;
};

}  // namespace alga::detail
