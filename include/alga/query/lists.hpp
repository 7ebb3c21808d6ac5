#pragma once

#include <alga/detail/rows.hpp>
#include <alga/graph/graph.hpp>

#include <range/v3/view/facade.hpp>

#include <ranges>
#include <utility>
#include <vector>

namespace alga {

/// A lazy forward view of (from, to) pairs in ascending order, for range-v3 and std::ranges alike.
/// It and its iterators keep the graph alive. Copies of one iterator belong to one thread.
template <Vertex V>
class EdgeList : public ranges::view_facade<EdgeList<V>, ranges::finite>,
                 public std::ranges::view_base {
public:
    EdgeList() = default;

    /// For the library's own use.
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

/// The vertices in ascending order. O(s).
template <Vertex V>
[[nodiscard]] std::vector<V> vertex_list(const Graph<V>& g) {
    return detail::dag_of(g).template labels<V>();
}

/// The edges, made one at a time: the index before the first, then O(1) each.
///
///     edges(edge_list(g)) + vertices(vertex_list(g)) == g
template <Vertex V>
[[nodiscard]] EdgeList<V> edge_list(const Graph<V>& g) {
    return {g, false};
}

/// The pairs of distinct vertices that are not edges, at the same cost.
///
///     anti_edge_list(g) lists the same pairs as edge_list(complement(g))
template <Vertex V>
[[nodiscard]] EdgeList<V> anti_edge_list(const Graph<V>& g) {
    return {g, true};
}

}  // namespace alga
