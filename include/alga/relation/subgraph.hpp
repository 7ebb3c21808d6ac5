#pragma once

#include <alga/detail/version.hpp>
#include <alga/graph/graph.hpp>

#include <initializer_list>
#include <utility>

namespace alga {

namespace detail {

/// On the numbers of `version_of(g)`.
[[nodiscard]] Expression subgraph(const Expression& g, Buffer<Id> vertices);

}  // namespace detail

/// The subgraph on k listed vertices; repeats, and vertices that are not in `g`, are ignored. Once
/// the rows of `g` are at hand it asks at most k^2 questions of them, or takes one pass over `g` if
/// that is less. Of a graph whose rows are listed, it reads only the k rows.
///
///     subgraph(g, xs) == induce(g, v -> contains(xs, v))
template <Vertex V, RangeOf<V> R = std::initializer_list<V>>
[[nodiscard]] Graph<V> subgraph(const Graph<V>& g, R&& vertices) {
    const detail::Expression held = expression_of(g);
    const detail::Version& version = version_of(held);
    detail::Buffer<detail::Id> numbers;
    for (auto&& v : detail::elements(vertices)) {
        const detail::Id number = version.find_value<V>(v);
        if (number != detail::none) numbers.push_back(number);
    }
    return Graph<V>(detail::subgraph(held, std::move(numbers)));
}

}  // namespace alga
