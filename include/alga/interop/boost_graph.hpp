#pragma once

#include <alga/detail/rows.hpp>
#include <alga/graph/graph.hpp>
#include <alga/query/count.hpp>

#include <boost/graph/adjacency_iterator.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/iterator/iterator_facade.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace alga {

namespace detail {

/// A type of ours, not a pair, so that Boost finds `source` and `target` beside the graph.
struct BoostEdge {
    std::size_t from = 0;
    std::size_t to = 0;
    friend bool operator==(BoostEdge, BoostEdge) = default;
};

/// The edges out of or into one vertex.
class IncidentEdges : public boost::iterator_facade<IncidentEdges, BoostEdge,
                                                    boost::forward_traversal_tag, BoostEdge> {
public:
    IncidentEdges() = default;
    IncidentEdges(const Dag& dag, std::size_t vertex, Direction direction)
        : vertex_(vertex),
          direction_(direction),
          at_(neighbour_runs(dag, static_cast<Id>(vertex), direction)) {}

private:
    friend boost::iterator_core_access;

    [[nodiscard]] BoostEdge dereference() const {
        return direction_ == Direction::successors ? BoostEdge{vertex_, at_.value()}
                                                   : BoostEdge{at_.value(), vertex_};
    }
    [[nodiscard]] bool equal(const IncidentEdges& other) const {
        return at_.value() == other.at_.value();
    }
    void increment() { at_.advance(); }

    std::size_t vertex_ = 0;
    Direction direction_ = Direction::successors;
    RunCursor at_;
};

class AllEdges
    : public boost::iterator_facade<AllEdges, BoostEdge, boost::forward_traversal_tag, BoostEdge> {
public:
    AllEdges() = default;
    explicit AllEdges(const Dag& dag) : at_(dag, false) {}

private:
    friend boost::iterator_core_access;

    [[nodiscard]] BoostEdge dereference() const { return {at_.from(), at_.to()}; }
    [[nodiscard]] bool equal(const AllEdges& other) const { return **this == *other; }
    void increment() { at_.advance(); }

    EdgeCursor at_;
};

}  // namespace detail

/// A graph as Boost.Graph sees one: a directed BidirectionalGraph, AdjacencyGraph, VertexListGraph,
/// EdgeListGraph and AdjacencyMatrix. A vertex descriptor is its place in `vertex_list(g)`.
/// It reads the graph's index and copies no edge, but Boost's algorithms still visit each one.
template <Vertex V>
class BoostGraph {
public:
    struct traversal_category  // NOLINT(readability-identifier-naming): Boost's name
        : boost::bidirectional_graph_tag,
          boost::adjacency_graph_tag,
          boost::vertex_list_graph_tag,
          boost::edge_list_graph_tag,
          boost::adjacency_matrix_tag {};
    using directed_category = boost::bidirectional_tag;
    using edge_parallel_category = boost::disallow_parallel_edge_tag;
    using vertex_descriptor = std::size_t;
    using edge_descriptor = detail::BoostEdge;
    using vertices_size_type = std::size_t;
    using edges_size_type = std::uint64_t;
    using degree_size_type = std::size_t;
    using vertex_iterator = boost::counting_iterator<std::size_t>;
    using edge_iterator = detail::AllEdges;
    using out_edge_iterator = detail::IncidentEdges;
    using in_edge_iterator = detail::IncidentEdges;
    using adjacency_iterator =
        boost::adjacency_iterator<BoostGraph, std::size_t, out_edge_iterator, std::ptrdiff_t>;

    explicit BoostGraph(const Graph<V>& g) : dag_(detail::dag_of(g)) { detail::prepare_rows(dag_); }

    /// Throws UnknownVertex for a stranger.
    [[nodiscard]] std::size_t descriptor(detail::VertexArg<V> v) const { return dag_.rank<V>(v); }
    [[nodiscard]] const V& label(std::size_t v) const {
        return dag_.label<V>(static_cast<detail::Id>(v));
    }
    [[nodiscard]] static std::size_t null_vertex() { return SIZE_MAX; }

private:
    using Incident = std::pair<detail::IncidentEdges, detail::IncidentEdges>;
    using Direction = detail::Direction;

    friend std::size_t num_vertices(const BoostGraph& g) { return g.dag_.vertex_count(); }
    friend std::uint64_t num_edges(const BoostGraph& g) { return detail::edge_count(g.dag_); }
    friend std::pair<vertex_iterator, vertex_iterator> vertices(const BoostGraph& g) {
        return {vertex_iterator(0), vertex_iterator(num_vertices(g))};
    }
    friend std::size_t vertex(std::size_t index, const BoostGraph& /*g*/) { return index; }
    friend std::pair<edge_iterator, edge_iterator> edges(const BoostGraph& g) {
        return {edge_iterator(g.dag_), {}};
    }
    friend std::size_t source(edge_descriptor e, const BoostGraph& /*g*/) { return e.from; }
    friend std::size_t target(edge_descriptor e, const BoostGraph& /*g*/) { return e.to; }
    friend Incident out_edges(std::size_t v, const BoostGraph& g) {
        return {{g.dag_, v, Direction::successors}, {}};
    }
    friend Incident in_edges(std::size_t v, const BoostGraph& g) {
        return {{g.dag_, v, Direction::predecessors}, {}};
    }
    friend std::pair<adjacency_iterator, adjacency_iterator> adjacent_vertices(
        std::size_t v, const BoostGraph& g) {
        const auto [begin, end] = out_edges(v, g);
        return {{begin, &g}, {end, &g}};
    }
    friend std::size_t out_degree(std::size_t v, const BoostGraph& g) {
        return detail::degree(g.dag_, static_cast<detail::Id>(v), Direction::successors);
    }
    friend std::size_t in_degree(std::size_t v, const BoostGraph& g) {
        return detail::degree(g.dag_, static_cast<detail::Id>(v), Direction::predecessors);
    }
    friend std::size_t degree(std::size_t v, const BoostGraph& g) {
        return in_degree(v, g) + out_degree(v, g);
    }
    friend std::pair<edge_descriptor, bool> edge(std::size_t u, std::size_t v,
                                                 const BoostGraph& g) {
        return {{u, v},
                detail::has_edge(g.dag_, static_cast<detail::Id>(u), static_cast<detail::Id>(v))};
    }
    friend boost::typed_identity_property_map<std::size_t> get(boost::vertex_index_t /*tag*/,
                                                               const BoostGraph& /*g*/) {
        return {};
    }
    friend std::size_t get(boost::vertex_index_t /*tag*/, const BoostGraph& /*g*/, std::size_t v) {
        return v;
    }

    detail::Dag dag_;
};

}  // namespace alga

template <alga::Vertex V>
struct boost::property_map<alga::BoostGraph<V>, boost::vertex_index_t> {
    using type = boost::typed_identity_property_map<std::size_t>;
    using const_type = type;
};
