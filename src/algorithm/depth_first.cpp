#include "algorithm/link_cut_forest.hpp"
#include "algorithm/switching_graph.hpp"

#include <alga/algorithm/search.hpp>

// A depth-first search of the switching graph is not one of the graph: a vertex that meets a helper
// already on the stack must go on with what lies behind it. So helpers are never marked as seen,
// only as exhausted. Each points to the helper that it is working through, and following those
// pointers to their end is a root query in a link-cut forest.

namespace alga::detail {
namespace {

class DepthFirst {
public:
    explicit DepthFirst(const Program& program)
        : graph_(program),
          arcs_taken_(graph_.state_count(), 0),
          waiting_(graph_.state_count()),
          forest_(program.inputs) {}

    SearchForest search(std::span<const Id> sources) {
        for (const Id source : sources) {
            if (forest_.has(source)) continue;
            forest_.add(source, none);
            for (Id v = source; v != none && !forest_.is_complete();) {
                const Id next = new_successor(v);
                if (next != none) forest_.add(next, v);
                v = next != none ? next : forest_.parent[v];
            }
        }
        return std::move(forest_);
    }

private:
    static constexpr Id exhausted = none;

    [[nodiscard]] bool is_spent(Id state) const {
        return graph_.is_vertex(state) ? forest_.has(state) : arcs_taken_[state] == exhausted;
    }

    /// The first target of `state` that may still lead to a new vertex, or `none`.
    Id live_target(Id state) {
        for (Id& i = arcs_taken_[state]; i != exhausted; ++i) {
            const Id target = graph_.target(state, i);
            if (target == none) break;
            if (!is_spent(target)) return target;
        }
        arcs_taken_[state] = exhausted;
        return none;
    }

    Id new_successor(Id vertex) {
        for (;;) {
            const Id first = live_target(vertex);
            if (first == none || graph_.is_vertex(first)) return first;
            const Id last = waiting_.find_root(first);
            const Id next = live_target(last);
            if (next == none) {
                if (last != first) waiting_.cut_below_root(last);
            } else if (graph_.is_vertex(next)) {
                return next;
            } else {
                waiting_.link_root(last, next);
            }
        }
    }

    SwitchingGraph graph_;
    Buffer<Id> arcs_taken_;
    LinkCutForest waiting_;
    SearchForest forest_;
};

}  // namespace

SearchForest depth_first(const Dag& dag, std::span<const Id> sources) {
    return DepthFirst(dag.program()).search(sources);
}

}  // namespace alga::detail
