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

#include <compare>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>

namespace alga {

// These have their own namespace, since alga has other functions named edge, edges and vertex.
namespace detail::bgl {

/// A type of ours, not a pair, so that Boost finds `source` and `target` beside the graph.
struct BoostEdge {
    std::size_t from = 0;
    std::size_t to = 0;
    friend auto operator<=>(BoostEdge, BoostEdge) = default;
    friend std::size_t hash_value(BoostEdge e) { return scramble(e.from) + e.to; }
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

/// Holds all of a BoostGraph that does not depend on its vertex type.
struct BoostView {
    struct traversal_category  // NOLINT(readability-identifier-naming): Boost's name
        : boost::bidirectional_graph_tag,
          boost::adjacency_graph_tag,
          boost::vertex_list_graph_tag,
          boost::edge_list_graph_tag,
          boost::adjacency_matrix_tag {};
    using directed_category = boost::bidirectional_tag;
    using edge_parallel_category = boost::disallow_parallel_edge_tag;
    using vertex_descriptor = std::size_t;
    using edge_descriptor = BoostEdge;
    using vertices_size_type = std::size_t;
    using edges_size_type = std::uint64_t;
    using degree_size_type = std::size_t;
    using vertex_iterator = boost::counting_iterator<std::size_t>;
    using edge_iterator = AllEdges;
    using out_edge_iterator = IncidentEdges;
    using in_edge_iterator = IncidentEdges;
    using adjacency_iterator =
        boost::adjacency_iterator<BoostView, std::size_t, out_edge_iterator, std::ptrdiff_t>;

    [[nodiscard]] static std::size_t null_vertex() { return SIZE_MAX; }

    Dag dag;
};

/// What `copy_graph` finds for the properties of a vertex or an edge.
template <std::regular Key>
struct NoProperties {
    using key_type = Key;
    using value_type = boost::no_property;
    using reference = boost::no_property;
    using category = boost::readable_property_map_tag;

    friend boost::no_property get(NoProperties /*map*/, Key /*key*/) { return {}; }
};

inline std::size_t num_vertices(const BoostView& g) { return g.dag.vertex_count(); }
inline std::uint64_t num_edges(const BoostView& g) { return detail::edge_count(g.dag); }
inline std::pair<BoostView::vertex_iterator, BoostView::vertex_iterator> vertices(
    const BoostView& g) {
    return {BoostView::vertex_iterator(0), BoostView::vertex_iterator(num_vertices(g))};
}
inline std::size_t vertex(std::size_t index, const BoostView& /*g*/) { return index; }
inline std::pair<BoostView::edge_iterator, BoostView::edge_iterator> edges(const BoostView& g) {
    return {BoostView::edge_iterator(g.dag), {}};
}
inline std::size_t source(BoostEdge e, const BoostView& /*g*/) { return e.from; }
inline std::size_t target(BoostEdge e, const BoostView& /*g*/) { return e.to; }
inline std::pair<IncidentEdges, IncidentEdges> out_edges(std::size_t v, const BoostView& g) {
    return {{g.dag, v, Direction::successors}, {}};
}
inline std::pair<IncidentEdges, IncidentEdges> in_edges(std::size_t v, const BoostView& g) {
    return {{g.dag, v, Direction::predecessors}, {}};
}
inline std::pair<BoostView::adjacency_iterator, BoostView::adjacency_iterator> adjacent_vertices(
    std::size_t v, const BoostView& g) {
    const auto [begin, end] = out_edges(v, g);
    return {{begin, &g}, {end, &g}};
}
inline std::size_t out_degree(std::size_t v, const BoostView& g) {
    return detail::degree(g.dag, static_cast<Id>(v), Direction::successors);
}
inline std::size_t in_degree(std::size_t v, const BoostView& g) {
    return detail::degree(g.dag, static_cast<Id>(v), Direction::predecessors);
}
inline std::size_t degree(std::size_t v, const BoostView& g) {
    return in_degree(v, g) + out_degree(v, g);
}
inline std::pair<BoostEdge, bool> edge(std::size_t u, std::size_t v, const BoostView& g) {
    return {{u, v}, detail::has_edge(g.dag, static_cast<Id>(u), static_cast<Id>(v))};
}
inline boost::typed_identity_property_map<std::size_t> get(boost::vertex_index_t /*tag*/,
                                                           const BoostView& /*g*/) {
    return {};
}
inline std::size_t get(boost::vertex_index_t /*tag*/, const BoostView& /*g*/, std::size_t v) {
    return v;
}

inline NoProperties<std::size_t> get(boost::vertex_all_t /*tag*/, const BoostView& /*g*/) {
    return {};
}
inline NoProperties<BoostEdge> get(boost::edge_all_t /*tag*/, const BoostView& /*g*/) { return {}; }

/// Each edge weighs 1, unless an algorithm is given weights.
using UnitWeights = boost::static_property_map<int, BoostEdge>;
inline UnitWeights get(boost::edge_weight_t /*tag*/, const BoostView& /*g*/) { return {1}; }

template <std::copyable Map>
struct MapTypes {
    using type = Map;
    using const_type = Map;
};

}  // namespace detail::bgl

/// Presents a graph to Boost.Graph as a directed BidirectionalGraph, AdjacencyGraph,
/// VertexListGraph, EdgeListGraph and AdjacencyMatrix. A vertex's descriptor is its index in
/// `vertex_list(g)`. No edge is copied, but Boost's algorithms still visit each one.
template <Vertex V>
class BoostGraph : public detail::bgl::BoostView {
public:
    explicit BoostGraph(const Graph<V>& g) : BoostView{detail::dag_of(g)} {
        detail::prepare_rows(dag);
    }

    /// Returns the descriptor of `v`. Throws UnknownVertex if `v` is not in the graph.
    [[nodiscard]] std::size_t descriptor(detail::VertexArg<V> v) const { return dag.rank<V>(v); }
    /// Returns the vertex that has the descriptor `v`.
    [[nodiscard]] const V& label(std::size_t v) const {
        return dag.label<V>(static_cast<detail::Id>(v));
    }

private:
    using BoostView::dag;
};

}  // namespace alga

// These declarations allow qualified calls, such as `boost::out_edges(v, g)`.
namespace boost {

// NOLINTBEGIN(misc-unused-using-decls)
using alga::detail::bgl::adjacent_vertices;
using alga::detail::bgl::degree;
using alga::detail::bgl::edge;
using alga::detail::bgl::edges;
using alga::detail::bgl::get;
using alga::detail::bgl::in_degree;
using alga::detail::bgl::in_edges;
using alga::detail::bgl::num_edges;
using alga::detail::bgl::num_vertices;
using alga::detail::bgl::out_degree;
using alga::detail::bgl::out_edges;
using alga::detail::bgl::source;
using alga::detail::bgl::target;
using alga::detail::bgl::vertex;
using alga::detail::bgl::vertices;
// NOLINTEND(misc-unused-using-decls)

template <alga::Vertex V>
struct property_map<alga::BoostGraph<V>, vertex_index_t>
    : alga::detail::bgl::MapTypes<typed_identity_property_map<std::size_t>> {};
template <alga::Vertex V>
struct property_map<alga::BoostGraph<V>, vertex_all_t>
    : alga::detail::bgl::MapTypes<alga::detail::bgl::NoProperties<std::size_t>> {};
template <alga::Vertex V>
struct property_map<alga::BoostGraph<V>, edge_all_t>
    : alga::detail::bgl::MapTypes<alga::detail::bgl::NoProperties<alga::detail::bgl::BoostEdge>> {};

template <alga::Vertex V>
struct property_map<alga::BoostGraph<V>, edge_weight_t>
    : alga::detail::bgl::MapTypes<alga::detail::bgl::UnitWeights> {};

template <alga::Vertex V, std::destructible Tag>
struct property_map<const alga::BoostGraph<V>, Tag> : property_map<alga::BoostGraph<V>, Tag> {};

}  // namespace boost

template <>
struct std::hash<alga::detail::bgl::BoostEdge> {
    std::size_t operator()(alga::detail::bgl::BoostEdge e) const { return hash_value(e); }
};
