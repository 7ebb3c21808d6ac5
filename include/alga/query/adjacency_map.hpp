#pragma once

#include <alga/graph/graph.hpp>
#include <alga/query/vertex_map.hpp>

#include <range/v3/view/facade.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <ranges>
#include <utility>
#include <vector>

namespace alga {

namespace detail {

/// Row r is `targets[starts[r]]` up to `targets[starts[r + 1]]`.
struct ExplicitRows {
    Buffer<std::size_t> starts;
    Buffer<Id> targets;
};
[[nodiscard]] ExplicitRows expand(const Dag& dag);

template <Vertex V>
struct AdjacencyData {
    std::vector<V> vertices;
    ExplicitRows rows;
};

}  // namespace detail

/// Views one vertex's successors in an AdjacencyMap, in ascending order and with random access. It
/// keeps the map's data alive, and copying it takes O(1) time.
template <Vertex V>
class Successors : public ranges::view_facade<Successors<V>, ranges::finite>,
                   public std::ranges::view_base {
public:
    Successors() = default;

    /// Only the library calls this constructor.
    Successors(std::shared_ptr<const detail::AdjacencyData<V>> data, detail::Id row)
        : data_(std::move(data)), row_(row) {}

    friend bool operator==(const Successors& a, const Successors& b) {
        return std::equal(a.begin(), a.end(), b.begin(), b.end());
    }

private:
    friend ranges::range_access;

    struct Cursor {
        const std::vector<V>* vertices = nullptr;
        const detail::Id* at = nullptr;

        [[nodiscard]] typename std::vector<V>::const_reference read() const {
            return (*vertices)[*at];
        }
        [[nodiscard]] bool equal(const Cursor& other) const { return at == other.at; }
        [[nodiscard]] std::ptrdiff_t distance_to(const Cursor& other) const {
            return other.at - at;
        }
        void next() { ++at; }
        void prev() { --at; }
        void advance(std::ptrdiff_t by) { at += by; }
    };

    [[nodiscard]] Cursor start_of(detail::Id row) const {
        if (data_ == nullptr) return {};
        return {&data_->vertices, data_->rows.targets.data() + data_->rows.starts[row]};
    }
    [[nodiscard]] Cursor begin_cursor() const { return start_of(row_); }
    [[nodiscard]] Cursor end_cursor() const { return start_of(row_ + 1); }

    std::shared_ptr<const detail::AdjacencyData<V>> data_;
    detail::Id row_ = 0;
};

/// Maps each vertex to its successors, as a range of pairs that also has `at(v)`. Both are in
/// ascending order. It takes four bytes an edge, whatever V is, and does not keep the graph alive.
template <Vertex V>
using AdjacencyMap = VertexMap<V, Successors<V>>;

/// Writes out all edges, in O(s + m) time and memory. Many overlapping groups, or a graph without
/// structure, take up to O(n s / 512 + m) time. Throws TooLarge, with the edge count, if the edges
/// would not fit in memory.
template <Vertex V>
[[nodiscard]] AdjacencyMap<V> to_adjacency_map(const Graph<V>& g) {
    const detail::Dag dag = detail::dag_of(g);
    const auto data = std::make_shared<detail::AdjacencyData<V>>();
    data->rows = detail::expand(dag);
    data->vertices = dag.labels<V>();
    return detail::tabulate<V>(dag, [&](detail::Id row) { return Successors<V>(data, row); });
}

}  // namespace alga
