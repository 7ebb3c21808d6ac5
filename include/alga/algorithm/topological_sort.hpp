#pragma once

#include <alga/graph/graph.hpp>

#include <vector>

namespace alga {

/// Holds an order or a cycle, with the other empty. It converts to true if the graph is acyclic.
template <Vertex V>
struct TopologicalOrder {
    /// This lists all vertices, each before its successors.
    std::vector<V> order;
    /// Each of these distinct vertices has an edge to the next, and the last to the first.
    std::vector<V> cycle;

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

/// Returns the lexicographically least order in which every edge goes forward, in O(s + n log n)
/// time. If there is none, it takes the least vertex that lies on a cycle, and returns the
/// lexicographically least of the shortest cycles through it. A self-loop is a cycle.
///
///     topological_sort(3 * (1 * 4 + 2 * 5)).order == {3, 1, 2, 4, 5}
template <Vertex V>
[[nodiscard]] TopologicalOrder<V> topological_sort(const Graph<V>& g) {
    const detail::Dag dag = detail::dag_of(g);
    const auto [order, cycle] = detail::topological_sort(dag);
    return {dag.labels<V>(order), dag.labels<V>(cycle)};
}

}  // namespace alga
