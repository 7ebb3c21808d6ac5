#pragma once

#include <alga/algorithm/components.hpp>
#include <alga/detail/numbering.hpp>
#include <alga/graph/graph.hpp>
#include <alga/query/vertex_map.hpp>
#include <alga/solve/search_options.hpp>

#include <cstdint>
#include <initializer_list>
#include <span>
#include <vector>

// Heuristics, which ignore direction and self-loops. They take O(s) memory, besides up to 200 MiB
// for a graph that is small enough to write out. A greedy pass is linear if the graph is sparse or
// nearly complete. It takes O(k / 64) a membership for k colours of overlapping groups, and on any
// other graph O(n / 64) and a row for each vertex.

namespace alga {

/// The vertices in classes: of one colour each, or for `clique_cover`, cliques.
template <Vertex V>
struct Colouring {
    std::vector<std::vector<V>> classes;  ///< By colour, each ascending.
    std::uint64_t lower_bound = 0;        ///< Fewer classes cannot do.

    [[nodiscard]] std::size_t size() const { return classes.size(); }
    [[nodiscard]] bool is_optimal() const { return size() == lower_bound; }

    /// Each vertex's class, numbered from 0. O(n log n).
    [[nodiscard]] VertexMap<V, std::uint64_t> colours() const {
        detail::Numbering<V> numbering;
        for (const std::vector<V>& members : classes) numbering.push_all(members);
        const detail::Numbered all = numbering.finish();
        std::vector<std::uint64_t> by_rank(all.labels.size());
        auto rank = all.ranks.begin();
        for (std::size_t colour = 0; colour < size(); ++colour) {
            for (std::size_t i = 0; i < classes[colour].size(); ++i) by_rank[*rank++] = colour;
        }
        return detail::tabulate<V>(all.labels, [&](detail::Id v) { return by_rank[v]; });
    }
};

namespace detail {

struct RankColouring {
    Partition colours;
    Id lower_bound = 0;
};

/// `order` has each rank once.
[[nodiscard]] RankColouring greedy_colouring(const Dag& dag, std::span<const Id> order);
[[nodiscard]] RankColouring largest_first_colouring(const Dag& dag);
[[nodiscard]] RankColouring dsatur_colouring(const Dag& dag);
[[nodiscard]] RankColouring colouring(const Dag& dag, bool of_complement,
                                      const SearchOptions& options);

template <Vertex V>
[[nodiscard]] Colouring<V> colour_classes(const Dag& dag, const RankColouring& found) {
    return {members<V>(dag, found.colours), found.lower_bound};
}

}  // namespace detail

/// Gives each vertex in turn the lowest colour that no neighbour has. Throws InvalidArgument unless
/// `order` has every vertex once.
template <Vertex V, RangeOf<V> Order = std::initializer_list<V>>
[[nodiscard]] Colouring<V> greedy_colouring(const Graph<V>& g, Order&& order) {
    const detail::Dag dag = detail::steady_dag_of(g);
    detail::Buffer<detail::Id> ranks;
    std::vector<bool> is_listed(dag.vertex_count());
    const auto reject = [&](detail::Id rank, const char* fault) {
        throw InvalidArgument("vertex " + detail::describe(dag.label<V>(rank)) + fault +
                              "; list every vertex once");
    };
    for (auto&& v : detail::elements(order)) {
        const detail::Id rank = ranks.emplace_back(dag.rank(detail::to_vertex<V>(v)));
        if (is_listed[rank]) reject(rank, " is in the order twice");
        is_listed[rank] = true;
    }
    for (detail::Id rank = 0; rank < dag.vertex_count(); ++rank) {
        if (!is_listed[rank]) reject(rank, " is not in the order");
    }
    return detail::colour_classes<V>(dag, detail::greedy_colouring(dag, ranks));
}

/// Greedy by falling degree, and then by label.
template <Vertex V>
[[nodiscard]] Colouring<V> largest_first_colouring(const Graph<V>& g) {
    const detail::Dag dag = detail::steady_dag_of(g);
    return detail::colour_classes<V>(dag, detail::largest_first_colouring(dag));
}

/// Greedy, taking next the vertex whose neighbours have the most colours, then as largest-first
/// (Brelaz). Near-linear if the graph is sparse or nearly complete, and otherwise at least O(n^2).
template <Vertex V>
[[nodiscard]] Colouring<V> dsatur_colouring(const Graph<V>& g) {
    const detail::Dag dag = detail::steady_dag_of(g);
    return detail::colour_classes<V>(dag, detail::dsatur_colouring(dag));
}

/// Few colours: the better of largest-first and, where it is quick, DSATUR, improved by iterated
/// greedy passes and a tabu search. The fewest possible for a graph from `from_intervals`.
template <Vertex V>
[[nodiscard]] Colouring<V> colouring(const Graph<V>& g, const SearchOptions& options = {}) {
    const detail::Dag dag = detail::steady_dag_of(g);
    return detail::colour_classes<V>(dag, detail::colouring(dag, false, options));
}

/// Few cliques that hold each vertex once: a colouring of the complement, which is not built.
template <Vertex V>
[[nodiscard]] Colouring<V> clique_cover(const Graph<V>& g, const SearchOptions& options = {}) {
    const detail::Dag dag = detail::steady_dag_of(g);
    return detail::colour_classes<V>(dag, detail::colouring(dag, true, options));
}

}  // namespace alga
