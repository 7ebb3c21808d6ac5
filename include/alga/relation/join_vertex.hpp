#pragma once

#include <alga/detail/version.hpp>
#include <alga/graph/graph.hpp>

#include <initializer_list>
#include <memory>
#include <span>

namespace alga {

namespace detail {

/// On the numbers of `version_of(g)`.
[[nodiscard]] Expression join_vertex(const Expression& g, LabelTable& table, const void* label,
                                     std::span<const Id> not_to, std::span<const Id> not_from);

/// The numbers of the listed vertices, leaving out the new vertex `v` itself.
template <Vertex V, RangeOf<V> R>
[[nodiscard]] Buffer<Id> exceptions_of(const Version& version, const V& v, R& listed) {
    if (version.find<V>(v) != none) {
        throw InvalidArgument("vertex " + describe(v) +
                              " is in the graph already; use remove_vertex first");
    }
    Buffer<Id> numbers;
    for (auto&& value : elements(listed)) {
        const V other = to_vertex<V>(value);
        if (!(other == v)) numbers.push_back(version.number(other));
    }
    return numbers;
}

}  // namespace detail

/// The graph with the new vertex `v`, which has an edge to each vertex but `not_to` and from each
/// but `not_from`. O(log n) for each listed vertex, on the terms of `remove_edge`. Throws
/// InvalidArgument if `v` is there already, and UnknownVertex if a listed vertex is not.
///
///     join_vertex(g, v, {}, {}) == vertex(v) * g + g * vertex(v)
template <Vertex V, RangeOf<V> NotTo = std::initializer_list<V>,
          RangeOf<V> NotFrom = std::initializer_list<V>>
[[nodiscard]] Graph<V> join_vertex(const Graph<V>& g, detail::VertexArg<V> v, NotTo&& not_to,
                                   NotFrom&& not_from) {
    const detail::Expression held = expression_of(g);
    const V& label = v;
    const auto to = detail::exceptions_of(version_of(held), label, not_to);
    const auto from = detail::exceptions_of(version_of(held), label, not_from);
    return Graph<V>(
        detail::join_vertex(held, detail::label_table<V>(), std::addressof(label), to, from));
}

/// The same with one list for both directions.
template <Vertex V, RangeOf<V> Except = std::initializer_list<V>>
[[nodiscard]] Graph<V> join_vertex(const Graph<V>& g, detail::VertexArg<V> v, Except&& except) {
    const detail::Expression held = expression_of(g);
    const V& label = v;
    const auto both = detail::exceptions_of(version_of(held), label, except);
    return Graph<V>(
        detail::join_vertex(held, detail::label_table<V>(), std::addressof(label), both, both));
}

}  // namespace alga
