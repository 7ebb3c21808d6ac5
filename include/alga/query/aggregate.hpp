#pragma once

#include <alga/circuit/dense_operator.hpp>
#include <alga/detail/rows.hpp>
#include <alga/graph/graph.hpp>
#include <alga/query/vertex_map.hpp>

#include <concepts>
#include <functional>
#include <optional>
#include <type_traits>
#include <vector>

namespace alga {

namespace detail {

/// With `may_repeat`, a neighbour may reach a row along several paths.
[[nodiscard]] DenseOperator neighbour_operator(const Dag& dag, Direction direction,
                                               bool may_repeat);

template <Vertex V, std::invocable<const V&> F, Semigroup<ResultOn<F, V>> Op>
[[nodiscard]] auto aggregate(const Graph<V>& g, Direction direction, F& value_of, Op& op) {
    using T = ResultOn<F, V>;
    const Dag dag = dag_of(g);
    const DenseOperator a = neighbour_operator(dag, direction, SaysIdempotent<Op>);
    std::vector<std::optional<T>> rows(dag.vertex_count());
    run_circuit<T>(
        circuit_of(a), [&](Id rank) -> T { return std::invoke(value_of, dag.label<V>(rank)); }, op,
        [&](std::size_t row, T value) { rows[row].emplace(std::move(value)); });
    return tabulate<V>(dag, [&](Id rank) { return std::move(rows[rank]); });
}

template <class Op, class T>
concept CommutativeSemigroup = Semigroup<Op, T> && !needs_order<Op, T>();

}  // namespace detail

/// The adjacency matrix as an operator, rows and columns in the order of `vertex_list(g)`: for
/// combining values over successors many times. Each edge counts once. O(s) for a regular graph;
/// any other is first rewritten row by row, at the cost of `complement`.
template <Vertex V>
[[nodiscard]] DenseOperator adjacency_operator(const Graph<V>& g) {
    return detail::neighbour_operator(detail::dag_of(g), detail::Direction::successors, false);
}

/// For each vertex, `value_of` its successors combined by the commutative `op`; nothing if it has
/// none. O(s) on any graph if `op` says it is idempotent, as Min, Max, Or and And do; otherwise as
/// `adjacency_operator`, so that no edge counts twice.
///
///     aggregate_successors(g, v -> 1, Sum{}) is out_degrees(g), with nothing for 0
template <Vertex V, std::invocable<const V&> F,
          detail::CommutativeSemigroup<detail::ResultOn<F, V>> Op>
[[nodiscard]] VertexMap<V, std::optional<detail::ResultOn<F, V>>> aggregate_successors(
    const Graph<V>& g, F value_of, Op op) {
    return detail::aggregate(g, detail::Direction::successors, value_of, op);
}

/// The same over predecessors.
template <Vertex V, std::invocable<const V&> F,
          detail::CommutativeSemigroup<detail::ResultOn<F, V>> Op>
[[nodiscard]] VertexMap<V, std::optional<detail::ResultOn<F, V>>> aggregate_predecessors(
    const Graph<V>& g, F value_of, Op op) {
    return detail::aggregate(g, detail::Direction::predecessors, value_of, op);
}

}  // namespace alga
