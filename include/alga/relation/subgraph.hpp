#pragma once

#include <alga/detail/version.hpp>
#include <alga/graph/graph.hpp>

#include <initializer_list>
#include <utility>

namespace alga {

namespace detail {

/// Takes vertices by their numbers in `version_of(g)`.
[[nodiscard]] Expression subgraph(const Expression& g, Buffer<Id> vertices);

}  // namespace detail

/// Returns the subgraph on k listed vertices. Repeats, and vertices that are not in `g`, are
/// ignored. It tests the k^2 pairs if k is small, reads the k rows if they are short or nearly
/// full, and otherwise takes O(s) time.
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
