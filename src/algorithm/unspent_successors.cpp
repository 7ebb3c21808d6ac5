#include "algorithm/unspent_successors.hpp"

#include <array>

namespace alga::detail {

UnspentSuccessors::UnspentSuccessors(const SwitchingGraph& graph, std::span<const Id> layers)
    : graph_(graph),
      layers_(layers),
      is_spent_(graph.state_count(), false),
      cursors_(graph.list_count()) {
    for (Id state = 0; state < graph.state_count(); ++state) {
        if (!graph.is_down(state)) cursors_[graph.list_of(state)] = {0, graph.target(state, 0)};
    }
}

/// The first target of `state` that may still lead to a new vertex, or `none`.
Id UnspentSuccessors::live_target(Id state) {
    const Id target = graph_.is_down(state) ? live_operand(state) : live_arc(state);
    if (target == none) is_spent_[state] = true;
    return target;
}

Id UnspentSuccessors::live_arc(Id state) {
    Cursor& at = cursors_[graph_.list_of(state)];
    while (at.target != none && is_closed(state, at.target)) {
        at.target = graph_.target(state, ++at.arc);
    }
    return at.target;
}

Id UnspentSuccessors::live_operand(Id wire) const {
    const Step step = graph_.program().step(wire);
    prefetch_wire(step.left());
    prefetch_wire(step.right());
    if (!is_closed(wire, step.left())) return step.left();
    return is_closed(wire, step.right()) ? none : step.right();
}

/// The search is one chain of cache misses, so what it may read next is asked for early.
void UnspentSuccessors::prefetch_wire(Id wire) const {
    if (graph_.is_vertex(wire)) {
        prefetch(&cursors_[wire]);
    } else {
        prefetch(&graph_.program().steps[wire - graph_.program().inputs]);
    }
}

Id UnspentSuccessors::by_descent(Id vertex) {
    std::array<Id, 256> chain;
    chain[0] = vertex;
    for (std::size_t length = 1; length < chain.size();) {
        const Id next = live_target(chain[length - 1]);
        if (next == none) {
            if (--length == 0) return none;
        } else if (graph_.is_vertex(next)) {
            return next;
        } else {
            chain[length++] = next;
        }
    }
    link_cut_.emplace(graph_.state_count());
    return by_links(vertex);
}

Id UnspentSuccessors::by_links(Id vertex) {
    for (;;) {
        const Id first = live_target(vertex);
        if (first == none || graph_.is_vertex(first)) return first;
        const Id last = link_cut_->find_root(first);
        const Id next = live_target(last);
        if (next == none) {
            if (last != first) link_cut_->cut_below_root(last);
        } else if (graph_.is_vertex(next)) {
            return next;
        } else {
            link_cut_->link_root(last, next);
        }
    }
}

}  // namespace alga::detail
