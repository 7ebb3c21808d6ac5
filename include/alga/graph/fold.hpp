#pragma once

#include <alga/detail/evaluate.hpp>
#include <alga/graph/graph.hpp>

#include <concepts>
#include <cstdint>
#include <functional>
#include <optional>
#include <type_traits>
#include <utility>

namespace alga {

namespace detail {

/// A type that holds both results, so that an empty value of `0` or `""` does not narrow it.
template <std::destructible Empty, std::destructible OnVertex, Vertex V>
using FoldResult = std::common_type_t<Empty, std::invoke_result_t<OnVertex&, const V&>>;

template <class F, class R>
concept Combiner = std::invocable<F&, const R&, const R&> &&
                   std::constructible_from<R, std::invoke_result_t<F&, const R&, const R&>>;

}  // namespace detail

/// Evaluates the graph's expression with the given functions in place of `vertex`, `overlay` and
/// `connect`, or returns `empty_value` for the empty graph. It makes one call per distinct node, in
/// an order that depends on the expression alone, and takes O(s) time.
///
/// A partial result is moved into its last use and destroyed straight after; only trivial types of
/// up to 16 bytes are kept to the end. The callbacks may build and drop graphs.
///
///     identical(fold(g, empty, vertex, overlay, connect), g)
template <Vertex V, std::move_constructible Empty, std::invocable<const V&> OnVertex,
          detail::Combiner<detail::FoldResult<Empty, OnVertex, V>> OnOverlay,
          detail::Combiner<detail::FoldResult<Empty, OnVertex, V>> OnConnect>
auto fold(const Graph<V>& g, Empty empty_value, OnVertex on_vertex, OnOverlay on_overlay,
          OnConnect on_connect) -> detail::FoldResult<Empty, OnVertex, V> {
    using R = detail::FoldResult<Empty, OnVertex, V>;
    const detail::Dag dag = detail::canonical_dag_of(g);
    std::optional<R> result;
    detail::evaluate<R>(
        dag.program(),
        [&](detail::Id rank) { return R(std::invoke(on_vertex, dag.label<V>(rank))); },
        [&]<class A, class B>(bool is_connect, A&& a, B&& b) {
            return is_connect ? R(std::invoke(on_connect, std::forward<A>(a), std::forward<B>(b)))
                              : R(std::invoke(on_overlay, std::forward<A>(a), std::forward<B>(b)));
        },
        [&](std::size_t /*output*/, R value) { result.emplace(std::move(value)); });
    return result ? std::move(*result) : R(std::move(empty_value));
}

/// Returns the number of leaves that the expression would have if written out as a tree, or 2^64 -
/// 1 if there are more. It takes O(s) time.
template <Vertex V>
[[nodiscard]] std::uint64_t leaf_count(const Graph<V>& g) {
    const auto add = [](std::uint64_t a, std::uint64_t b) {
        return a + b < a ? UINT64_MAX : a + b;
    };
    return fold(
        g, 0, [](const V&) { return std::uint64_t{1}; }, add, add);
}

}  // namespace alga
