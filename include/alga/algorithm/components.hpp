#pragma once

#include <alga/detail/numbering.hpp>
#include <alga/graph/graph.hpp>

#include <cstddef>
#include <ranges>
#include <vector>

namespace alga {

/// Lists components in order of their least vertex, with the vertices of each in ascending order.
template <Vertex V>
using Components = std::vector<std::vector<V>>;

template <Vertex V>
struct Condensation {
    Components<V> components;

    /// This acyclic graph on the components' indices has an edge wherever the original graph has
    /// one from one component to another.
    Graph<std::size_t> graph;
};

namespace detail {

struct Partition {
    Buffer<Id> part_of;
    Id count = 0;
};

// Parts are numbered in order of their first vertex.
[[nodiscard]] Partition weak_components(const Dag& dag);
[[nodiscard]] Partition strong_components(const Dag& dag);

/// The program has an input per part.
struct Quotient {
    Partition partition;
    Program program;
};
[[nodiscard]] Quotient condense(const Dag& dag);

template <Vertex V>
[[nodiscard]] Components<V> members(const Dag& dag, const Partition& partition) {
    if (partition.count == 1) {
        Components<V> whole;
        whole.push_back(dag.labels<V>());
        return whole;
    }
    Components<V> parts(partition.count);
    for (Id v = 0; v < dag.vertex_count(); ++v) {
        parts[partition.part_of[v]].push_back(dag.label<V>(v));
    }
    return parts;
}

}  // namespace detail

/// Returns the connected components when direction is ignored, in O(s alpha(s)) time.
template <Vertex V>
[[nodiscard]] Components<V> connected_components(const Graph<V>& g) {
    const detail::Dag dag = detail::dag_of(g);
    return detail::members<V>(dag, weak_components(dag));
}

/// Returns the maximal sets of vertices that all reach each other, in O(s) time.
///
///     strongly_connected_components(symmetric_closure(g)) == connected_components(g)
template <Vertex V>
[[nodiscard]] Components<V> strongly_connected_components(const Graph<V>& g) {
    const detail::Dag dag = detail::dag_of(g);
    return detail::members<V>(dag, strong_components(dag));
}

/// Returns the strongly connected components and the graph between them, in O(s) time and nodes.
template <Vertex V>
[[nodiscard]] Condensation<V> condensation(const Graph<V>& g) {
    const detail::Dag dag = detail::canonical_dag_of(g);
    auto [partition, program] = condense(dag);
    const detail::Dag quotient(detail::first_labels<std::size_t>(partition.count),
                               std::move(program));
    return {detail::members<V>(dag, partition), Graph<std::size_t>(quotient)};
}

}  // namespace alga
