#pragma once

#include <alga/detail/version.hpp>
#include <alga/graph/graph.hpp>

#include <initializer_list>
#include <memory>
#include <span>

namespace alga {

namespace detail {

/// Takes vertices by their numbers in `version_of(g)`.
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

/// Adds the new vertex `v`, with an edge to each vertex outside `not_to` and from each outside
/// `not_from`. Each listed vertex costs as much as `remove_edge`, which is O(log n) time on most
/// graphs. Throws InvalidArgument if `v` is there already, and
/// UnknownVertex if a listed one is not.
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

/// Adds the new vertex `v`, with edges to and from each vertex outside `except`. It costs and
/// throws as `join_vertex(g, v, except, except)` does.
template <Vertex V, RangeOf<V> Except = std::initializer_list<V>>
[[nodiscard]] Graph<V> join_vertex(const Graph<V>& g, detail::VertexArg<V> v, Except&& except) {
    const detail::Expression held = expression_of(g);
    const V& label = v;
    const auto both = detail::exceptions_of(version_of(held), label, except);
    return Graph<V>(
        detail::join_vertex(held, detail::label_table<V>(), std::addressof(label), both, both));
}

}  // namespace alga
