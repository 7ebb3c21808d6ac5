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
[[nodiscard]] DenseOperator neighbour_operator(const Expression& g, Direction direction,
                                               bool may_repeat);

/// An operator that adds up numbers straight from the structure. For one sum, that is several times
/// quicker than making a circuit.
[[nodiscard]] DenseOperator summing_operator(const Expression& g, Direction direction);

/// Applies an operator whose rows and columns are `labels`.
template <Vertex V, std::invocable<const V&> F, Semigroup<ResultOn<F, V>> Op>
[[nodiscard]] auto aggregate_rows(const LabelArray& labels, const DenseOperator& a, F& value_of,
                                  Op& op) {
    using T = ResultOn<F, V>;
    std::vector<std::optional<T>> rows = apply_to_all<T>(
        a, [&](Id rank) -> T { return std::invoke(value_of, as<V>(labels[rank])); }, op);
    return tabulate<V>(labels, [&](Id rank) { return std::move(rows[rank]); });
}

template <Vertex V, std::invocable<const V&> F, Semigroup<ResultOn<F, V>> Op>
[[nodiscard]] auto aggregate(const Graph<V>& g, Direction direction, F& value_of, Op& op) {
    const DenseOperator a =
        SumOfNumbers<Op, ResultOn<F, V>>
            ? summing_operator(expression_of(g), direction)
            : neighbour_operator(expression_of(g), direction, SaysIdempotent<Op>);
    const LabelArray labels = dag_of(g).label_array();
    return aggregate_rows<V>(labels, a, value_of, op);
}

template <class Op, class T>
concept CommutativeSemigroup = Semigroup<Op, T> && !needs_order<Op, T>();

}  // namespace detail

/// Returns the adjacency matrix as an operator, for combining values over successors many times.
/// Rows and columns follow `vertex_list(g)`, and each edge counts once. It costs about as much as
/// `out_degrees`, and takes O(s) memory on any graph: where no circuit that small is found, the
/// operator makes its gates anew for each use, a few rows at a time.
template <Vertex V>
[[nodiscard]] DenseOperator adjacency_operator(const Graph<V>& g) {
    return detail::neighbour_operator(expression_of(g), detail::Direction::successors, false);
}

/// Returns an adjacency operator that is right only for `op`. If `op` declares itself idempotent,
/// as Min, Max, Or and And do, a neighbour may count several times, so O(s) gates serve any graph.
template <Vertex V, std::destructible Op>
[[nodiscard]] DenseOperator adjacency_operator(const Graph<V>& g, const Op& /*op*/) {
    return detail::neighbour_operator(expression_of(g), detail::Direction::successors,
                                      detail::SaysIdempotent<Op>);
}

/// Returns, for each vertex, the `value_of` its successors combined by the commutative `op`, or an
/// empty optional if it has none. It takes O(s) time on any graph if `op` declares itself
/// idempotent, as Min, Max, Or and And do. Otherwise no edge may count twice, and it costs as
/// much as `adjacency_operator(g)`.
///
///     aggregate_successors(g, v -> 1, Sum{}) is out_degrees(g), with nothing for 0
template <Vertex V, std::invocable<const V&> F,
          detail::CommutativeSemigroup<detail::ResultOn<F, V>> Op>
[[nodiscard]] VertexMap<V, std::optional<detail::ResultOn<F, V>>> aggregate_successors(
    const Graph<V>& g, F value_of, Op op) {
    return detail::aggregate(g, detail::Direction::successors, value_of, op);
}

/// Returns, for each vertex, the `value_of` its predecessors combined by the commutative `op`, or
/// an empty optional if it has none. It costs as much as `aggregate_successors`.
template <Vertex V, std::invocable<const V&> F,
          detail::CommutativeSemigroup<detail::ResultOn<F, V>> Op>
[[nodiscard]] VertexMap<V, std::optional<detail::ResultOn<F, V>>> aggregate_predecessors(
    const Graph<V>& g, F value_of, Op op) {
    return detail::aggregate(g, detail::Direction::predecessors, value_of, op);
}

}  // namespace alga
