#pragma once

#include <alga/graph/graph.hpp>

#include <vector>

namespace alga {

/// One of the two is empty. True if the graph is acyclic.
template <Vertex V>
struct TopologicalOrder {
    std::vector<V> order;  ///< All vertices, each before its successors.
    std::vector<V>
        cycle;  ///< Distinct vertices, each with an edge to the next, the last to the first.

    explicit operator bool() const { return cycle.empty(); }
};

namespace detail {

struct OrderOrCycle {
    Buffer<Id> order;
    Buffer<Id> cycle;
};
[[nodiscard]] OrderOrCycle topological_sort(const Dag& dag);

/// For a graph that has a cycle.
template <Vertex V>
[[noreturn]] void throw_cycle(const Dag& dag) {
    throw NotAcyclic("the vertices have no order, because of the cycle " +
                     describe_cycle<V>(dag, topological_sort(dag).cycle, " -> "));
}

}  // namespace detail

/// The lexicographically least order in which every edge goes forward, or a cycle that rules one
/// out: the least of the shortest through the least vertex that is on any. A self-loop is a cycle.
/// O(s + n log n).
///
///     topological_sort(3 * (1 * 4 + 2 * 5)).order == {3, 1, 2, 4, 5}
template <Vertex V>
[[nodiscard]] TopologicalOrder<V> topological_sort(const Graph<V>& g) {
    const detail::Dag dag = detail::dag_of(g);
    const auto [order, cycle] = detail::topological_sort(dag);
    return {dag.labels<V>(order), dag.labels<V>(cycle)};
}

}  // namespace alga
