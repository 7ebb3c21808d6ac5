#pragma once

#include <alga/algorithm/components.hpp>
#include <alga/algorithm/topological_sort.hpp>
#include <alga/detail/cells.hpp>
#include <alga/query/vertex_map.hpp>

#include <algorithm>
#include <concepts>
#include <functional>
#include <optional>
#include <vector>

// These functions take a graph of tasks, in which an edge u -> v says that u comes before v. Each
// throws NotAcyclic, showing a cycle, if there is one.

namespace alga {

/// Matches a number, a std::chrono duration, or any like type whose default value is zero.
template <class T>
concept Duration = std::regular<T> && std::totally_ordered<T> && requires(const T& a) {
    { a + a } -> std::convertible_to<T>;
};

template <Vertex V, Duration T>
struct CriticalPath {
    std::vector<V> path;     ///< These tasks follow one another, and take the longest together.
    T length;                ///< This sum of their durations is the least time for all tasks.
    VertexMap<V, T> starts;  ///< This gives the earliest time at which each task can start.
};

namespace detail {

// Both give nothing if there is a cycle.

[[nodiscard]] std::optional<Partition> levels(const Dag& dag);

/// Arcs between the vertices and further states, such that the paths through those are the edges.
/// All arcs into a state come before those out of it.
struct OrderedArcs {
    Id state_count;
    Buffer<Cell> arcs;
};
[[nodiscard]] std::optional<OrderedArcs> ordered_arcs(const Dag& dag);

}  // namespace detail

/// Groups the tasks into levels, in O(s) time. Level k lists, in ascending order, the tasks whose
/// longest incoming path has k edges. They can run side by side once the earlier levels are done.
template <Vertex V>
[[nodiscard]] std::vector<std::vector<V>> levels(const Graph<V>& g) {
    const detail::Dag dag = detail::dag_of(g);
    const std::optional<detail::Partition> found = detail::levels(dag);
    if (!found) detail::throw_cycle<V>(dag);
    return detail::members<V>(dag, *found);
}

/// Returns the path of tasks that takes longest, and each task's earliest start, in O(s) time. It
/// calls `duration_of` once for each task. Of several such paths, it picks the least when read
/// backwards. Throws InvalidArgument for a duration that is negative or NaN, and TooLarge if a sum
/// of integers does not fit their type.
template <Vertex V, std::invocable<const V&> F>
    requires Duration<detail::ResultOn<F, V>>
[[nodiscard]] CriticalPath<V, detail::ResultOn<F, V>> critical_path(const Graph<V>& g,
                                                                    F duration_of) {
    using T = detail::ResultOn<F, V>;
    using detail::Id;
    using detail::none;
    const detail::Dag dag = detail::dag_of(g);
    const Id n = dag.vertex_count();
    const std::optional<detail::OrderedArcs> ordered = detail::ordered_arcs(dag);
    if (!ordered) detail::throw_cycle<V>(dag);

    std::vector<T> durations;
    for (Id v = 0; v < n; ++v) {
        const T duration = durations.emplace_back(std::invoke(duration_of, dag.label<V>(v)));
        if (T{} < duration || T{} == duration) continue;
        throw InvalidArgument("the duration of task " + detail::describe(dag.label<V>(v)) +
                              " is negative or not a number");
    }
    std::vector<T> starts(n);
    const auto end_of = [&](Id v) -> T {
        if constexpr (std::integral<T>) {
            if (durations[v] > std::numeric_limits<T>::max() - starts[v]) {
                throw TooLarge(
                    "the durations add up to more than their type holds; use a wider one");
            }
        }
        return starts[v] + durations[v];
    };
    const auto later_of = [&](Id u, Id v) {
        if (u == none || v == none || end_of(u) == end_of(v)) return std::min(u, v);
        return end_of(u) < end_of(v) ? v : u;
    };
    detail::Buffer<Id> waits_for(ordered->state_count, none);
    for (const auto [from, to] : ordered->arcs) {
        waits_for[to] = later_of(waits_for[to], from < n ? from : waits_for[from]);
        if (to < n) starts[to] = end_of(waits_for[to]);
    }
    Id last = none;
    for (Id v = 0; v < n; ++v) last = later_of(last, v);
    std::vector<V> path;
    for (Id v = last; v != none; v = waits_for[v]) path.push_back(dag.label<V>(v));
    return {{path.rbegin(), path.rend()},
            last == none ? T{} : end_of(last),
            detail::tabulate<V>(dag, [&](Id v) -> T { return starts[v]; })};
}

}  // namespace alga
