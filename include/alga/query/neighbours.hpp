#pragma once

#include <alga/detail/version.hpp>
#include <alga/graph/graph.hpp>

#include <cstdint>
#include <vector>

// Questions about one vertex or edge. Each reads the graph's rows, in O(log n) plus the size of the
// answer, and takes no lock. If the rows did not come with the graph, the first few questions take
// a pass each and the next builds an index. All but has_edge throw UnknownVertex for a stranger.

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

/// False if either is not a vertex.
///
///     has_edge(g, u, v) == is_subgraph_of(edge(u, v), g)
template <Vertex V>
[[nodiscard]] bool has_edge(const Graph<V>& g, detail::VertexArg<V> u, detail::VertexArg<V> v) {
    const detail::Version& version = version_of(expression_of(g));
    const detail::Id from = version.find<V>(u);
    const detail::Id to = version.find<V>(v);
    return from != detail::none && to != detail::none && version.has_edge(from, to);
}

/// In ascending order.
template <Vertex V>
[[nodiscard]] std::vector<V> successors(const Graph<V>& g, detail::VertexArg<V> v) {
    return detail::neighbours<V>(g, v, detail::Direction::successors);
}

/// In ascending order.
///
///     predecessors(g, v) == successors(transpose(g), v)
template <Vertex V>
[[nodiscard]] std::vector<V> predecessors(const Graph<V>& g, detail::VertexArg<V> v) {
    return detail::neighbours<V>(g, v, detail::Direction::predecessors);
}

/// The other vertices that `v` has no edge to, in ascending order.
///
///     non_successors(g, v) == successors(complement(g), v)
template <Vertex V>
[[nodiscard]] std::vector<V> non_successors(const Graph<V>& g, detail::VertexArg<V> v) {
    return detail::non_neighbours<V>(g, v, detail::Direction::successors);
}

/// The other vertices that have no edge to `v`, in ascending order.
template <Vertex V>
[[nodiscard]] std::vector<V> non_predecessors(const Graph<V>& g, detail::VertexArg<V> v) {
    return detail::non_neighbours<V>(g, v, detail::Direction::predecessors);
}

template <Vertex V>
[[nodiscard]] std::uint64_t out_degree(const Graph<V>& g, detail::VertexArg<V> v) {
    return detail::degree_of<V>(g, v, detail::Direction::successors);
}

template <Vertex V>
[[nodiscard]] std::uint64_t in_degree(const Graph<V>& g, detail::VertexArg<V> v) {
    return detail::degree_of<V>(g, v, detail::Direction::predecessors);
}

/// The same questions as members. It has the rows at hand from the start, so that no `has_edge`
/// pays for an index. Safe to share between threads.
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
