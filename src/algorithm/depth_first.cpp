#include "algorithm/link_cut_forest.hpp"
#include "algorithm/switching_graph.hpp"

#include <alga/algorithm/search.hpp>

#include <array>
#include <optional>

// A depth-first search of the switching graph is not one of the graph: a vertex that meets a helper
// already on the stack must go on with what lies behind it. So helpers are never marked as seen,
// only as spent. Each points to the helper that it is working through. While those chains are short
// they are simply followed; after the first long one, their end is a root query in a link-cut
// forest.

namespace alga::detail {
namespace {

class DepthFirst {
public:
    explicit DepthFirst(const Program& program)
        : program_(program),
          graph_(program),
          is_spent_(graph_.state_count(), false),
          cursors_(graph_.list_count()),
          forest_(program.inputs) {
        for (Id state = 0; state < graph_.state_count(); ++state) {
            if (!graph_.is_down(state))
                cursors_[graph_.list_of(state)] = {0, graph_.target(state, 0)};
        }
    }

    SearchForest search(std::span<const Id> sources) {
        for (const Id source : sources) {
            if (forest_.has(source)) continue;
            visit(source, none);
            for (Id v = source; v != none && !forest_.is_complete();) {
                const Id next = waiting_ ? successor_by_links(v) : successor_by_descent(v);
                if (next != none) visit(next, v);
                v = next != none ? next : forest_.parent[v];
            }
        }
        return std::move(forest_);
    }

private:
    /// The arc that a state is working through.
    struct Cursor {
        Id arc;
        Id target;
    };

    void visit(Id vertex, Id parent) {
        forest_.add(vertex, parent);
        is_spent_[vertex] = true;
    }

    /// The first target of `state` that may still lead to a new vertex, or `none`.
    Id live_target(Id state) {
        const Id target = graph_.is_down(state) ? live_operand(state) : live_arc(state);
        if (target == none) is_spent_[state] = true;
        return target;
    }

    Id live_arc(Id state) {
        Cursor& at = cursors_[graph_.list_of(state)];
        while (at.target != none && is_spent_[at.target]) {
            at.target = graph_.target(state, ++at.arc);
        }
        return at.target;
    }

    [[nodiscard]] Id live_operand(Id wire) const {
        const Step step = program_.step(wire);
        fetch(step.left());
        fetch(step.right());
        if (!is_spent_[step.left()]) return step.left();
        return is_spent_[step.right()] ? none : step.right();
    }

    /// The search is one chain of cache misses, so what it may read next is asked for early.
    void fetch(Id wire) const {
        if (graph_.is_vertex(wire)) {
            prefetch(&cursors_[wire]);
        } else {
            prefetch(&program_.steps[wire - program_.inputs]);
        }
    }

    // Both return a successor of `vertex` that is not yet visited, or `none`.

    Id successor_by_descent(Id vertex) {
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
        waiting_.emplace(graph_.state_count());
        return successor_by_links(vertex);
    }

    Id successor_by_links(Id vertex) {
        for (;;) {
            const Id first = live_target(vertex);
            if (first == none || graph_.is_vertex(first)) return first;
            const Id last = waiting_->find_root(first);
            const Id next = live_target(last);
            if (next == none) {
                if (last != first) waiting_->cut_below_root(last);
            } else if (graph_.is_vertex(next)) {
                return next;
            } else {
                waiting_->link_root(last, next);
            }
        }
    }

    const Program& program_;
    SwitchingGraph graph_;
    Buffer<bool> is_spent_;  ///< A visited vertex, or a helper that leads only to those.
    Buffer<Cursor> cursors_;
    std::optional<LinkCutForest> waiting_;
    SearchForest forest_;
};

}  // namespace

SearchForest depth_first(const Dag& dag, std::span<const Id> sources) {
    return DepthFirst(dag.program()).search(sources);
}

}  // namespace alga::detail
