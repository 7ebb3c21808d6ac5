#pragma once

#include <alga/algorithm/components.hpp>
#include <alga/detail/numbering.hpp>
#include <alga/graph/graph.hpp>
#include <alga/query/vertex_map.hpp>
#include <alga/solve/search_options.hpp>

#include <concepts>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <span>
#include <string>
#include <utility>
#include <vector>

// These functions ignore direction and self-loops.

namespace alga {

/// Holds a partition of the vertices into classes. No class holds an edge, except that in the
/// result of `clique_cover` each class is a clique.
template <Vertex V>
struct Colouring {
    /// Class c holds the vertices of colour c, in ascending order. A class is empty only where
    /// `ColourConstraints` made the colouring skip a colour.
    std::vector<std::vector<V>> classes;

    /// The search has proved that no answer has fewer classes than this.
    std::uint64_t lower_bound = 0;

    [[nodiscard]] std::size_t size() const { return classes.size(); }
    /// Returns whether the number of classes meets `lower_bound`, which proves it the least.
    [[nodiscard]] bool is_optimal() const { return size() == lower_bound; }

    /// Returns each vertex's class, numbered from 0, in O(n log n) time.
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

/// Lists what a colouring must respect, as (vertex, colour) pairs. Colours are numbered from 0.
template <Vertex V>
struct ColourConstraints {
    /// Each vertex listed here gets the colour that it is paired with.
    std::vector<std::pair<V, std::uint64_t>> preset{};

    /// No vertex listed here gets the colour that it is paired with. A vertex may have many pairs.
    std::vector<std::pair<V, std::uint64_t>> forbidden{};
};

namespace detail {

struct RankConstraints {
    std::vector<std::pair<Id, std::uint64_t>> preset{};
    std::vector<std::pair<Id, std::uint64_t>> forbidden{};
    std::function<std::string(Id)> name_of{};
};

struct RankColouring {
    Partition colours;
    Id lower_bound = 0;
};

/// `order` has each rank once.
[[nodiscard]] RankColouring greedy_colouring(const Dag& dag, std::span<const Id> order);
[[nodiscard]] RankColouring largest_first_colouring(const Dag& dag);
[[nodiscard]] RankColouring dsatur_colouring(const Dag& dag);
[[nodiscard]] RankColouring colouring(const Dag& dag, bool of_complement,
                                      const SearchOptions& options,
                                      const RankConstraints& constraints = {});

template <Vertex V>
[[nodiscard]] Colouring<V> colour_classes(const Dag& dag, const RankColouring& found) {
    return {members<V>(dag, found.colours), found.lower_bound};
}

}  // namespace detail

/// Gives each vertex in turn the lowest colour that no neighbour has. Throws InvalidArgument unless
/// `order` has every vertex once.
///
/// It takes near-linear time on sparse graphs, a few large groups, stages joined all to all and
/// intervals, and on their complements. With k colours, many overlapping groups take O(k / 64) time
/// for each membership. On any other graph, each vertex takes O(n / 64) time and a read of its row.
template <Vertex V, RangeOf<V> Order = std::initializer_list<V>>
[[nodiscard]] Colouring<V> greedy_colouring(const Graph<V>& g, Order&& order) {
    const detail::Dag dag = detail::dag_of(g);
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

/// Colours greedily in order of falling degree, with the least vertex first among equals. It costs
/// as much as counting the degrees and calling `greedy_colouring`.
template <Vertex V>
[[nodiscard]] Colouring<V> largest_first_colouring(const Graph<V>& g) {
    const detail::Dag dag = detail::dag_of(g);
    return detail::colour_classes<V>(dag, detail::largest_first_colouring(dag));
}

/// Colours greedily, taking next the vertex whose neighbours have the most colours, and breaking
/// ties as `largest_first_colouring` does (Brelaz). It takes near-linear time on sparse graphs, a
/// few large groups, stages and intervals, and on their complements, and otherwise quadratic time.
template <Vertex V>
[[nodiscard]] Colouring<V> dsatur_colouring(const Graph<V>& g) {
    const detail::Dag dag = detail::dag_of(g);
    return detail::colour_classes<V>(dag, detail::dsatur_colouring(dag));
}

/// Searches for a colouring with few colours, for as long as `options` allow. This is a heuristic,
/// but for a graph from `from_intervals` it is exact and takes linear time.
template <Vertex V>
[[nodiscard]] Colouring<V> colouring(const Graph<V>& g, const SearchOptions& options = {}) {
    const detail::Dag dag = detail::dag_of(g);
    return detail::colour_classes<V>(dag, detail::colouring(dag, false, options));
}

/// Colours the graph within `constraints`, and keeps the highest colour as low as it can. Throws
/// UnknownVertex for a vertex that is not in the graph, and InvalidArgument, naming the vertices,
/// if two neighbours are preset to one colour or a vertex's own rules conflict.
///
///     colouring(path({0, 1, 2, 3}), {.preset = {{0, 0}, {3, 0}}}).size() == 3
// `Rules` is a parameter only so that `colouring(g, {})` means the overload without constraints,
// and `G` is one so that `colouring<V>` does too.
template <detail::AnyGraph G, Vertex V = typename G::vertex_type,
          std::same_as<ColourConstraints<V>> Rules = ColourConstraints<V>>
[[nodiscard]] Colouring<V> colouring(const G& g, const Rules& constraints,
                                     const SearchOptions& options = {}) {
    const detail::Dag dag = detail::dag_of(g);
    detail::RankConstraints ranked{
        .name_of = [&](detail::Id rank) { return detail::describe(dag.label<V>(rank)); }};
    for (const auto& [v, c] : constraints.preset) ranked.preset.emplace_back(dag.rank(v), c);
    for (const auto& [v, c] : constraints.forbidden) ranked.forbidden.emplace_back(dag.rank(v), c);
    return detail::colour_classes<V>(dag, detail::colouring(dag, false, options, ranked));
}

/// Searches for few cliques that hold each vertex once, by colouring the complement.
template <Vertex V>
[[nodiscard]] Colouring<V> clique_cover(const Graph<V>& g, const SearchOptions& options = {}) {
    const detail::Dag dag = detail::dag_of(g);
    return detail::colour_classes<V>(dag, detail::colouring(dag, true, options));
}

}  // namespace alga
