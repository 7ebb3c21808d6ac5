#pragma once

#include <alga/algorithm/topological_sort.hpp>
#include <alga/graph/graph.hpp>

#include <optional>
#include <utility>

namespace alga {

namespace detail {

/// Gives nothing if there is a cycle.
[[nodiscard]] std::optional<Expression> transitive_reduction(const Expression& g);

}  // namespace detail

/// Returns all the vertices of an acyclic graph, with the fewest edges that give the same
/// reachability: an edge u -> v stays unless a longer path also leads from u to v. Throws
/// NotAcyclic, showing a cycle, if there is one. A self-loop is a cycle.
///
/// It takes at most one O(s) pass for each 256 vertices, and a pass skips whatever comes before
/// their predecessors. Vertices that are written as one overlay, such as a stage of a pipeline,
/// count as one, and stages that are joined all to all stay in O(n) nodes.
///
///     transitive_reduction(g) == difference(g, compose(g, transitive_closure(g)))
///     transitive_reduction(clique(xs)) == path(xs), for distinct xs
template <Vertex V>
[[nodiscard]] Graph<V> transitive_reduction(const Graph<V>& g) {
    std::optional<detail::Expression> reduced = detail::transitive_reduction(expression_of(g));
    if (!reduced) detail::throw_cycle<V>(detail::dag_of(g));
    return Graph<V>(*std::move(reduced));
}

}  // namespace alga
