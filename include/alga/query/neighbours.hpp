#pragma once

#include <alga/detail/rows.hpp>
#include <alga/graph/graph.hpp>

#include <cstdint>
#include <vector>

// Questions about one vertex or edge. The first few on a graph take O(s) each; then its index is
// built and cached, and each takes O(log n) plus the size of the answer. A graph that cannot be
// indexed in O(s) memory keeps taking O(s). All but has_edge throw UnknownVertex for a stranger.

namespace alga {

namespace detail {

template <Vertex V>
[[nodiscard]] bool has_edge_between(const Dag& dag, VertexArg<V> u, VertexArg<V> v) {
    const Id from = dag.find<V>(u);
    const Id to = dag.find<V>(v);
    return from != none && to != none && has_edge(dag, from, to);
}

template <Vertex V>
[[nodiscard]] std::vector<V> neighbours(const Dag& dag, const V& v, Direction direction) {
    std::vector<V> result;
    for (const Run run : neighbour_runs(dag, dag.rank(v), direction)) {
        for (Id rank = run.begin; rank < run.end; ++rank) result.push_back(dag.label<V>(rank));
    }
    return result;
}

template <Vertex V>
[[nodiscard]] std::uint64_t degree_of(const Dag& dag, const V& v, Direction direction) {
    return degree(dag, dag.rank(v), direction);
}

}  // namespace detail

/// False if either is not a vertex.
///
///     has_edge(g, u, v) == is_subgraph_of(edge(u, v), g)
template <Vertex V>
[[nodiscard]] bool has_edge(const Graph<V>& g, detail::VertexArg<V> u, detail::VertexArg<V> v) {
    return detail::has_edge_between<V>(detail::dag_of(g), u, v);
}

/// In ascending order.
template <Vertex V>
[[nodiscard]] std::vector<V> successors(const Graph<V>& g, detail::VertexArg<V> v) {
    return detail::neighbours<V>(detail::dag_of(g), v, detail::Direction::successors);
}

/// In ascending order.
///
///     predecessors(g, v) == successors(transpose(g), v)
template <Vertex V>
[[nodiscard]] std::vector<V> predecessors(const Graph<V>& g, detail::VertexArg<V> v) {
    return detail::neighbours<V>(detail::dag_of(g), v, detail::Direction::predecessors);
}

template <Vertex V>
[[nodiscard]] std::uint64_t out_degree(const Graph<V>& g, detail::VertexArg<V> v) {
    return detail::degree_of<V>(detail::dag_of(g), v, detail::Direction::successors);
}

template <Vertex V>
[[nodiscard]] std::uint64_t in_degree(const Graph<V>& g, detail::VertexArg<V> v) {
    return detail::degree_of<V>(detail::dag_of(g), v, detail::Direction::predecessors);
}

/// The same questions, for a hot loop. It builds the index at once and holds it, so no query takes
/// the store's lock or can find the index dropped from the cache. Safe to share between threads.
template <Vertex V>
class GraphIndex {
public:
    explicit GraphIndex(const Graph<V>& g) : dag_(detail::dag_of(g)) {
        detail::build_index(dag_, detail::Direction::successors);
    }

    [[nodiscard]] bool has_vertex(detail::VertexArg<V> v) const {
        return dag_.find<V>(v) != detail::none;
    }
    [[nodiscard]] bool has_edge(detail::VertexArg<V> u, detail::VertexArg<V> v) const {
        return detail::has_edge_between<V>(dag_, u, v);
    }
    [[nodiscard]] std::vector<V> successors(detail::VertexArg<V> v) const {
        return detail::neighbours<V>(dag_, v, detail::Direction::successors);
    }
    [[nodiscard]] std::vector<V> predecessors(detail::VertexArg<V> v) const {
        return detail::neighbours<V>(dag_, v, detail::Direction::predecessors);
    }
    [[nodiscard]] std::uint64_t out_degree(detail::VertexArg<V> v) const {
        return detail::degree_of<V>(dag_, v, detail::Direction::successors);
    }
    [[nodiscard]] std::uint64_t in_degree(detail::VertexArg<V> v) const {
        return detail::degree_of<V>(dag_, v, detail::Direction::predecessors);
    }

private:
    detail::Dag dag_;
};

}  // namespace alga
