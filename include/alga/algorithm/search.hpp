#pragma once

#include <alga/detail/numbering.hpp>
#include <alga/graph/graph.hpp>
#include <alga/graph/transform.hpp>
#include <alga/query/vertex_map.hpp>

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <span>
#include <vector>

// Searches take one source or a range of them, and throw UnknownVertex for one that is not in the
// graph. Where several answers are right, the smallest vertex goes first, so that equal graphs give
// equal answers. The exception is depth-first search, which follows the expression.

namespace alga {

/// Records a vertex that a search reached, with its parent and depth in the search forest.
template <Vertex V>
struct Visit {
    V vertex;
    std::optional<V> parent;  ///< A root has no parent.
    std::uint64_t depth;

    friend bool operator==(const Visit&, const Visit&) = default;
};

namespace detail {

/// On ranks. `parent` and `depth` are `none` for a vertex that was not reached.
struct SearchForest {
    Buffer<Id> order;
    Buffer<Id> parent;
    Buffer<Id> depth;

    explicit SearchForest(Id n) : parent(n, none), depth(n, none) { order.reserve(n); }

    [[nodiscard]] bool has(Id vertex) const { return depth[vertex] != none; }
    [[nodiscard]] bool is_complete() const { return order.size() == depth.size(); }
    void add(Id vertex, Id from) {
        order.push_back(vertex);
        parent[vertex] = from;
        depth[vertex] = from == none ? 0 : depth[from] + 1;
    }
};

[[nodiscard]] SearchForest breadth_first(const Dag& dag, std::span<const Id> sources);
[[nodiscard]] SearchForest depth_first(const Expression& g, std::span<const Id> sources);

/// Empty if there is none.
[[nodiscard]] Buffer<Id> shortest_path(const Dag& dag, Id from, Id to);

/// The ends of the paths of one or more edges from the sources, in ascending order.
[[nodiscard]] Buffer<Id> descendants(const Dag& dag, std::span<const Id> sources);

template <class S, class V>
concept Sources = std::convertible_to<S, V> || std::same_as<Owned<S>, V> || RangeOf<S, V>;

/// One pair or tuple in braces, which could otherwise only be a list of sources.
template <TupleLike V>
struct BracedSource {
    template <class... Parts>
        requires(sizeof...(Parts) > 1) && std::constructible_from<V, Parts...>
    BracedSource(Parts&&... parts) : vertex(std::forward<Parts>(parts)...) {}

    V vertex;
};

template <Vertex V, Sources<V> S>
[[nodiscard]] Buffer<Id> source_ranks(const Dag& dag, S& sources) {
    Buffer<Id> ranks;
    if constexpr (RangeOf<S&, V>) {
        for (auto&& v : elements(sources)) ranks.push_back(dag.rank(to_vertex<V>(v)));
    } else {
        ranks.push_back(dag.rank(to_vertex<V>(sources)));
    }
    return ranks;
}

template <Vertex V>
[[nodiscard]] std::vector<Visit<V>> visits(const Dag& dag, const SearchForest& forest) {
    std::vector<Visit<V>> result;
    result.reserve(forest.order.size());
    for (const Id v : forest.order) {
        result.push_back({dag.label<V>(v), std::nullopt, forest.depth[v]});
        if (forest.parent[v] != none) result.back().parent.emplace(dag.label<V>(forest.parent[v]));
    }
    return result;
}

}  // namespace detail

/// Returns the reachable vertices in breadth-first order, each with its parent on a shortest path
/// from the nearest source. The sources come in the given order, and each vertex's children in
/// ascending order. It takes O(s + n log n) time.
template <Vertex V, detail::Sources<V> S = std::initializer_list<V>>
[[nodiscard]] std::vector<Visit<V>> breadth_first_forest(const Graph<V>& g, S&& sources) {
    const detail::Dag dag = detail::dag_of(g);
    return detail::visits<V>(dag, breadth_first(dag, detail::source_ranks<V>(dag, sources)));
}

/// Returns each reachable vertex's distance in edges from the nearest source, in O(s) time.
template <Vertex V, detail::Sources<V> S = std::initializer_list<V>>
[[nodiscard]] VertexMap<V, std::uint64_t> distances(const Graph<V>& g, S&& sources) {
    const detail::Dag dag = detail::dag_of(g);
    const auto forest = breadth_first(dag, detail::source_ranks<V>(dag, sources));
    std::vector<std::pair<V, std::uint64_t>> entries;
    entries.reserve(forest.order.size());
    for (detail::Id v = 0; v < dag.vertex_count(); ++v) {
        if (forest.has(v)) entries.emplace_back(dag.label<V>(v), forest.depth[v]);
    }
    return VertexMap<V, std::uint64_t>(std::move(entries));
}

/// Returns the sources and all vertices that they lead to, in ascending order, in O(s) time.
template <Vertex V, detail::Sources<V> S = std::initializer_list<V>>
[[nodiscard]] std::vector<V> reachable(const Graph<V>& g, S&& sources) {
    std::vector<V> result;
    for (const auto& entry : distances(g, sources)) result.push_back(entry.first);
    return result;
}

/// Returns the vertices to which a path of one or more edges leads from any of the sources, in
/// ascending order. A source is among them only if such a path leads to it. It takes O(s) time,
/// however many sources there are.
template <Vertex V, detail::Sources<V> S = std::initializer_list<V>>
[[nodiscard]] std::vector<V> descendants(const Graph<V>& g, S&& sources) {
    const detail::Dag dag = detail::dag_of(g);
    return dag.labels<V>(descendants(dag, detail::source_ranks<V>(dag, sources)));
}

/// Returns the vertices from which a path of one or more edges leads to any of the targets, in
/// ascending order. A target is among them only if such a path leads from it. It takes O(s) time,
/// however many targets there are.
///
///     ancestors(g, vs) == descendants(transpose(g), vs)
template <Vertex V, detail::Sources<V> S = std::initializer_list<V>>
[[nodiscard]] std::vector<V> ancestors(const Graph<V>& g, S&& targets) {
    return descendants(transpose(g), targets);
}

/// Returns the vertices of a path with the fewest edges, both ends included, or an empty optional
/// if there is none. Of several, it picks the lexicographically least. It
/// takes O(s + n log n) time.
template <Vertex V>
[[nodiscard]] std::optional<std::vector<V>> shortest_path(const Graph<V>& g,
                                                          detail::VertexArg<V> from,
                                                          detail::VertexArg<V> to) {
    const detail::Dag dag = detail::dag_of(g);
    const detail::Id start = dag.rank<V>(from);
    const auto ranks = detail::shortest_path(dag, start, dag.rank<V>(to));
    if (ranks.empty()) return std::nullopt;
    return dag.labels<V>(ranks);
}

/// Searches depth first from each source in turn, and returns the vertices in the order met.
/// Successors are tried in the order of the expression, so equal graphs may give different forests.
/// It takes O(s) time, or O(s log s) if an operand of a connect is hundreds of levels deep.
template <Vertex V, detail::Sources<V> S = std::initializer_list<V>>
[[nodiscard]] std::vector<Visit<V>> depth_first_forest(const Graph<V>& g, S&& sources) {
    const detail::Dag dag = detail::dag_of(g);
    return detail::visits<V>(dag,
                             depth_first(expression_of(g), detail::source_ranks<V>(dag, sources)));
}

/// Searches the whole graph depth first, with all vertices as sources in ascending order.
template <Vertex V>
[[nodiscard]] std::vector<Visit<V>> depth_first_forest(const Graph<V>& g) {
    const detail::Dag dag = detail::dag_of(g);
    return detail::visits<V>(dag,
                             depth_first(expression_of(g), detail::first_ids(dag.vertex_count())));
}

// These overloads take one pair or tuple in braces as the source, as in `distances(grid, {0, 0})`.

template <detail::TupleLike V>
[[nodiscard]] auto breadth_first_forest(const Graph<V>& g,
                                        std::type_identity_t<detail::BracedSource<V>> source) {
    return breadth_first_forest(g, source.vertex);
}

template <detail::TupleLike V>
[[nodiscard]] auto distances(const Graph<V>& g,
                             std::type_identity_t<detail::BracedSource<V>> source) {
    return distances(g, source.vertex);
}

template <detail::TupleLike V>
[[nodiscard]] auto reachable(const Graph<V>& g,
                             std::type_identity_t<detail::BracedSource<V>> source) {
    return reachable(g, source.vertex);
}

template <detail::TupleLike V>
[[nodiscard]] auto descendants(const Graph<V>& g,
                               std::type_identity_t<detail::BracedSource<V>> source) {
    return descendants(g, source.vertex);
}

template <detail::TupleLike V>
[[nodiscard]] auto ancestors(const Graph<V>& g,
                             std::type_identity_t<detail::BracedSource<V>> target) {
    return ancestors(g, target.vertex);
}

template <detail::TupleLike V>
[[nodiscard]] auto depth_first_forest(const Graph<V>& g,
                                      std::type_identity_t<detail::BracedSource<V>> source) {
    return depth_first_forest(g, source.vertex);
}

}  // namespace alga
