#pragma once

#include <alga/graph/graph.hpp>

#include <vector>

namespace alga {

/// Two sides or an odd cycle. True if the graph is bipartite.
template <Vertex V>
struct TwoColouring {
    std::vector<V> left;   ///< Ascending; has the first vertex of each component.
    std::vector<V> right;  ///< Ascending.
    std::vector<V>
        odd_cycle;  ///< Distinct vertices, each adjacent to the next, the last to the first.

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

/// Two sides such that every edge joins one to the other, or an odd cycle that rules them out.
/// Direction is ignored, and a self-loop is a cycle of one. Equal graphs give equal answers.
/// O(s + n log n).
template <Vertex V>
[[nodiscard]] TwoColouring<V> two_colouring(const Graph<V>& g) {
    const detail::Dag dag = detail::dag_of(g);
    const auto [left, right, odd_cycle] = detail::two_colouring(dag);
    return {dag.labels<V>(left), dag.labels<V>(right), dag.labels<V>(odd_cycle)};
}

}  // namespace alga
