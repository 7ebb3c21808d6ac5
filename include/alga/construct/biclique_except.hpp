#pragma once

#include <alga/detail/braces.hpp>
#include <alga/detail/numbering.hpp>
#include <alga/graph/graph.hpp>

#include <concepts>
#include <initializer_list>
#include <string>
#include <utility>

namespace alga {

namespace detail {

/// The values are the left side up to `left_end`, the right side up to `right_end`, and then the
/// endpoints of the anti-edges.
struct TwoSides {
    Numbered values;
    std::size_t left_end;
    std::size_t right_end;
};

/// The index of the first endpoint that is not on its side, or the number of values.
[[nodiscard]] std::size_t first_misplaced(const TwoSides& sides);

[[nodiscard]] Dag biclique_except(const TwoSides& sides);

}  // namespace detail

/// Makes a graph with an edge from each of `left` to each of `right`, except `anti_edges`. The
/// sides may overlap and have repeats. The expression gives each edge only once, and takes O(n + a)
/// nodes and expected time, besides sorting. Throws UnknownVertex for a pair that does not
/// go from `left` to `right`.
///
///     biclique_except(xs, ys, pairs) == remove_edges(biclique(xs, ys), pairs)
template <
    VertexRange Left,
    RangeOf<detail::VertexOf<Left>> Right = std::initializer_list<detail::VertexOf<Left>>,
    EdgeRange R = std::initializer_list<std::pair<detail::VertexOf<Left>, detail::VertexOf<Left>>>>
    requires std::constructible_from<detail::VertexOf<Left>, detail::EndpointOf<R>>
[[nodiscard]] Graph<detail::VertexOf<Left>> biclique_except(Left&& left, Right&& right,
                                                            R&& anti_edges) {
    using V = detail::VertexOf<Left>;
    detail::Numbering<V> numbering;
    numbering.push_all(left);
    const std::size_t left_end = numbering.count();
    numbering.push_all(right);
    const std::size_t right_end = numbering.count();
    numbering.push_endpoints(anti_edges);
    const detail::TwoSides sides{numbering.finish(), left_end, right_end};
    if (const std::size_t at = first_misplaced(sides); at < numbering.count()) {
        const auto name = [&](std::size_t i) { return detail::describe_value<V>(sides.values, i); };
        const std::size_t pair = at - (at - right_end) % 2;
        throw UnknownVertex("the pair (" + name(pair) + ", " + name(pair + 1) + ") names vertex " +
                            name(at) + ", which is not on the " + (at == pair ? "left" : "right") +
                            " side");
    }
    return Graph<V>(detail::biclique_except(sides));
}

/// Makes the graph of `biclique_except` with its left side given as a list in braces.
template <detail::VertexLike V,
          RangeOf<detail::Owned<V>> Right = std::initializer_list<detail::Owned<V>>,
          EdgeRange R = detail::ListOfPairs<detail::Owned<V>>>
[[nodiscard]] auto biclique_except(std::initializer_list<V> left, Right&& right, R&& anti_edges) {
    return biclique_except(std::span(left), right, anti_edges);
}

}  // namespace alga
