#pragma once

#include <alga/detail/rows.hpp>
#include <alga/graph/graph.hpp>

#include <range/v3/view/facade.hpp>

#include <functional>
#include <memory>
#include <numeric>
#include <ranges>
#include <utility>
#include <vector>

namespace alga {

/// Views (from, to) pairs lazily and in ascending order, as a forward range for range-v3 and
/// std::ranges. It and its iterators keep the graph alive. Use all copies of one
/// iterator on the same thread.
template <Vertex V>
class EdgeList : public ranges::view_facade<EdgeList<V>, ranges::finite>,
                 public std::ranges::view_base {
public:
    EdgeList() = default;

    /// Only the library calls this constructor.
    EdgeList(Graph<V> g, bool anti_edges) : graph_(std::move(g)), anti_edges_(anti_edges) {}

private:
    friend ranges::range_access;

    struct Cursor {
        detail::EdgeCursor at;

        [[nodiscard]] std::pair<V, V> read() const {
            const detail::Dag& dag = at.dag();
            return {dag.label<V>(at.from()), dag.label<V>(at.to())};
        }
        [[nodiscard]] bool equal(const Cursor& other) const {
            return at.from() == other.at.from() && at.to() == other.at.to();
        }
        void next() { at.advance(); }
    };

    [[nodiscard]] Cursor begin_cursor() const { return {{detail::dag_of(graph_), anti_edges_}}; }
    [[nodiscard]] Cursor end_cursor() const { return {}; }

    Graph<V> graph_;
    bool anti_edges_ = false;
};

/// Views some of a graph's vertices lazily and in ascending order, as a forward range for range-v3
/// and std::ranges. It stores runs of consecutive vertices, so a million neighbours in a nearly
/// complete graph take a few words. It and its iterators keep the graph's vertices alive.
template <Vertex V>
class NeighbourList : public ranges::view_facade<NeighbourList<V>, ranges::finite>,
                      public std::ranges::view_base {
public:
    NeighbourList() = default;

    /// Only the library calls this constructor.
    NeighbourList(const detail::Version& version, detail::Runs vertices)
        : size_(std::transform_reduce(vertices.begin(), vertices.end(), std::size_t{0}, std::plus{},
                                      [](detail::Run run) { return run.end - run.begin; })),
          first_{std::make_shared<detail::Version>(version),
                 detail::RunCursor(version.in_order(std::move(vertices)))} {}

    [[nodiscard]] std::size_t size() const { return size_; }

private:
    friend ranges::range_access;

    struct Cursor {
        std::shared_ptr<const detail::Version> version;
        detail::RunCursor at;

        [[nodiscard]] V read() const { return detail::as<V>(version->label(at.value())); }
        [[nodiscard]] bool equal(const Cursor& other) const {
            return at.value() == other.at.value();
        }
        void next() { at.advance(); }
    };

    [[nodiscard]] Cursor begin_cursor() const { return first_; }
    [[nodiscard]] Cursor end_cursor() const { return {}; }

    std::size_t size_ = 0;
    Cursor first_;
};

/// Views each vertex paired with a view of its successors, as a lazy forward range in ascending
/// order. Use all copies of one iterator on the same thread.
template <Vertex V>
class RowList : public ranges::view_facade<RowList<V>, ranges::finite>,
                public std::ranges::view_base {
public:
    RowList() = default;

    /// Only the library calls this constructor.
    explicit RowList(Graph<V> g) : graph_(std::move(g)) {}

private:
    friend ranges::range_access;

    struct Cursor {
        detail::Dag dag;
        std::function<detail::Runs(detail::Id)> row_of;
        detail::Id rank = 0;

        [[nodiscard]] std::pair<V, NeighbourList<V>> read() const {
            return {dag.label<V>(rank), {detail::Version(dag), row_of(rank)}};
        }
        [[nodiscard]] bool equal(const Cursor& other) const { return rank == other.rank; }
        [[nodiscard]] bool equal(ranges::default_sentinel_t /*end*/) const {
            return rank == dag.vertex_count();
        }
        void next() { ++rank; }
    };

    [[nodiscard]] Cursor begin_cursor() const {
        const detail::Dag dag = detail::dag_of(graph_);
        return {dag, detail::successor_reader(dag)};
    }

    Graph<V> graph_;
};

namespace detail {

template <Vertex V>
[[nodiscard]] NeighbourList<V> neighbour_list(const Graph<V>& g, const V& v, Direction direction,
                                              bool is_missing) {
    const Version& version = version_of(expression_of(g));
    const Id number = version.number(v);
    return {version, is_missing ? version.non_neighbours(number, direction)
                                : version.neighbours(number, direction)};
}

}  // namespace detail

/// Returns a lazy view of `successors(g, v)`. Making it costs at most as much as that call, and
/// each vertex then takes O(1) time. Throws UnknownVertex if `v` is not in the graph.
template <Vertex V>
[[nodiscard]] NeighbourList<V> successor_list(const Graph<V>& g, detail::VertexArg<V> v) {
    return detail::neighbour_list<V>(g, v, detail::Direction::successors, false);
}

/// Returns a lazy view of `predecessors(g, v)`, at the cost of `successor_list`.
template <Vertex V>
[[nodiscard]] NeighbourList<V> predecessor_list(const Graph<V>& g, detail::VertexArg<V> v) {
    return detail::neighbour_list<V>(g, v, detail::Direction::predecessors, false);
}

/// Returns a lazy view of `non_successors(g, v)`, at the cost of `successor_list`.
template <Vertex V>
[[nodiscard]] NeighbourList<V> non_successor_list(const Graph<V>& g, detail::VertexArg<V> v) {
    return detail::neighbour_list<V>(g, v, detail::Direction::successors, true);
}

/// Returns a lazy view of `non_predecessors(g, v)`, at the cost of `successor_list`.
template <Vertex V>
[[nodiscard]] NeighbourList<V> non_predecessor_list(const Graph<V>& g, detail::VertexArg<V> v) {
    return detail::neighbour_list<V>(g, v, detail::Direction::predecessors, true);
}

/// Returns a lazy view of each vertex paired with its `successor_list`. Unlike `to_adjacency_map`,
/// it holds one row at a time and never all the edges.
template <Vertex V>
[[nodiscard]] RowList<V> row_list(const Graph<V>& g) {
    return RowList<V>(g);
}

/// Returns the vertices in ascending order, in O(s) time.
template <Vertex V>
[[nodiscard]] std::vector<V> vertex_list(const Graph<V>& g) {
    return detail::dag_of(g).template labels<V>();
}

/// Returns a lazy view of the edges in ascending order. It costs one `successor_list` for each
/// vertex, and O(1) time for each edge.
///
///     edges(edge_list(g)) + vertices(vertex_list(g)) == g
template <Vertex V>
[[nodiscard]] EdgeList<V> edge_list(const Graph<V>& g) {
    return {g, false};
}

/// Returns a lazy view of the pairs of distinct vertices that are not edges, in ascending order. It
/// costs one `non_successor_list` for each vertex, and O(1) time for each pair.
///
///     anti_edge_list(g) lists the same pairs as edge_list(complement(g))
template <Vertex V>
[[nodiscard]] EdgeList<V> anti_edge_list(const Graph<V>& g) {
    return {g, true};
}

}  // namespace alga
