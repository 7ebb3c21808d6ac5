#pragma once

#include <alga/detail/version.hpp>
#include <alga/graph/graph.hpp>

#include <cstdint>
#include <vector>

// These functions ask about one vertex or edge, and take no lock. Besides the time given, each
// reads the groups that hold its vertices, and on a graph without structure each takes O(s) time.
// All but `has_edge` throw UnknownVertex for a vertex that is not in the graph.

namespace alga {

namespace detail {

template <Vertex V>
[[nodiscard]] std::vector<V> neighbours(const Graph<V>& g, const V& v, Direction direction) {
    const Version& version = version_of(expression_of(g));
    return version.labels<V>(version.neighbours(version.number(v), direction));
}

template <Vertex V>
[[nodiscard]] std::vector<V> non_neighbours(const Graph<V>& g, const V& v, Direction direction) {
    const Version& version = version_of(expression_of(g));
    return version.labels<V>(version.non_neighbours(version.number(v), direction));
}

template <Vertex V>
[[nodiscard]] std::uint64_t degree_of(const Graph<V>& g, const V& v, Direction direction) {
    const Version& version = version_of(expression_of(g));
    return version.degree(version.number(v), direction);
}

}  // namespace detail

/// Returns whether there is an edge from `u` to `v`, which is false if either is not a vertex. It
/// takes O(log n) time, plus time linear in the number of groups that hold the two. On a graph
/// without structure it takes O(s) time.
///
///     has_edge(g, u, v) == is_subgraph_of(edge(u, v), g)
template <Vertex V>
[[nodiscard]] bool has_edge(const Graph<V>& g, detail::VertexArg<V> u, detail::VertexArg<V> v) {
    const detail::Version& version = version_of(expression_of(g));
    const detail::Id from = version.find<V>(u);
    const detail::Id to = version.find<V>(v);
    return from != detail::none && to != detail::none && version.has_edge(from, to);
}

/// Returns the k vertices that `v` has an edge to, in ascending order, in O(log n + k) time.
template <Vertex V>
[[nodiscard]] std::vector<V> successors(const Graph<V>& g, detail::VertexArg<V> v) {
    return detail::neighbours<V>(g, v, detail::Direction::successors);
}

/// Returns the k vertices that have an edge to `v`, in ascending order, in O(log n + k) time.
///
///     predecessors(g, v) == successors(transpose(g), v)
template <Vertex V>
[[nodiscard]] std::vector<V> predecessors(const Graph<V>& g, detail::VertexArg<V> v) {
    return detail::neighbours<V>(g, v, detail::Direction::predecessors);
}

/// Returns the k other vertices that `v` has no edge to, in ascending order, in O(log n + k) time.
///
///     non_successors(g, v) == successors(complement(g), v)
template <Vertex V>
[[nodiscard]] std::vector<V> non_successors(const Graph<V>& g, detail::VertexArg<V> v) {
    return detail::non_neighbours<V>(g, v, detail::Direction::successors);
}

/// Returns the k other vertices with no edge to `v`, in ascending order, in O(log n + k) time.
template <Vertex V>
[[nodiscard]] std::vector<V> non_predecessors(const Graph<V>& g, detail::VertexArg<V> v) {
    return detail::non_neighbours<V>(g, v, detail::Direction::predecessors);
}

/// Returns the number of successors of `v`, at no more than the cost of `successors`.
template <Vertex V>
[[nodiscard]] std::uint64_t out_degree(const Graph<V>& g, detail::VertexArg<V> v) {
    return detail::degree_of<V>(g, v, detail::Direction::successors);
}

/// Returns the number of predecessors of `v`, at no more than the cost of `predecessors`.
template <Vertex V>
[[nodiscard]] std::uint64_t in_degree(const Graph<V>& g, detail::VertexArg<V> v) {
    return detail::degree_of<V>(g, v, detail::Direction::predecessors);
}

/// Offers `has_edge`, `successors` and the other queries about one vertex or edge as members. It
/// prepares the graph at once, so that no later `has_edge` pays for that. Threads may share it.
template <Vertex V>
class GraphIndex {
public:
    explicit GraphIndex(const Graph<V>& g) : g_(g) {
        detail::prepare_rows(version_of(expression_of(g_)).base());
    }

    [[nodiscard]] bool has_vertex(detail::VertexArg<V> v) const { return alga::has_vertex(g_, v); }
    [[nodiscard]] bool has_edge(detail::VertexArg<V> u, detail::VertexArg<V> v) const {
        return alga::has_edge(g_, u, v);
    }
    [[nodiscard]] std::vector<V> successors(detail::VertexArg<V> v) const {
        return alga::successors(g_, v);
    }
    [[nodiscard]] std::vector<V> predecessors(detail::VertexArg<V> v) const {
        return alga::predecessors(g_, v);
    }
    [[nodiscard]] std::vector<V> non_successors(detail::VertexArg<V> v) const {
        return alga::non_successors(g_, v);
    }
    [[nodiscard]] std::vector<V> non_predecessors(detail::VertexArg<V> v) const {
        return alga::non_predecessors(g_, v);
    }
    [[nodiscard]] std::uint64_t out_degree(detail::VertexArg<V> v) const {
        return alga::out_degree(g_, v);
    }
    [[nodiscard]] std::uint64_t in_degree(detail::VertexArg<V> v) const {
        return alga::in_degree(g_, v);
    }

private:
    Graph<V> g_;
};

}  // namespace alga
