#pragma once

#include <alga/graph/graph.hpp>

#include <vector>

namespace alga {

/// Holds a graph's two sides or an odd cycle. It converts to true if the graph is bipartite.
template <Vertex V>
struct TwoColouring {
    /// This side is in ascending order, and has the least vertex of each component.
    std::vector<V> left;
    /// This side has the remaining vertices, in ascending order.
    std::vector<V> right;
    /// Each of these distinct vertices is adjacent to the next, and the last to the first.
    std::vector<V> odd_cycle;

    explicit operator bool() const { return odd_cycle.empty(); }
};

namespace detail {

struct SidesOrCycle {
    Buffer<Id> left;
    Buffer<Id> right;
    Buffer<Id> odd_cycle;
};
[[nodiscard]] SidesOrCycle two_colouring(const Dag& dag);

}  // namespace detail

/// Returns two sides such that every edge joins one to the other, or an odd cycle that rules them
/// out, in O(s + n log n) time. Direction is ignored, and a self-loop is a cycle of length one.
/// Equal graphs give equal answers.
template <Vertex V>
[[nodiscard]] TwoColouring<V> two_colouring(const Graph<V>& g) {
    const detail::Dag dag = detail::dag_of(g);
    const auto [left, right, odd_cycle] = detail::two_colouring(dag);
    return {dag.labels<V>(left), dag.labels<V>(right), dag.labels<V>(odd_cycle)};
}

}  // namespace alga
