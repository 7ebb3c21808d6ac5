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

// Heuristics, which ignore direction and self-loops. They take O(s) memory, besides up to 200 MiB
// for a graph that is small enough to write out. A greedy pass is linear if the graph is sparse or
// nearly complete. It takes O(k / 64) a membership for k colours of overlapping groups, and on any
// other graph O(n / 64) and a row for each vertex.

namespace alga {

/// The vertices in classes: of one colour each, or for `clique_cover`, cliques.
template <Vertex V>
struct Colouring {
    /// Class c holds the vertices of colour c, in ascending order. A class is empty only where
    /// `ColourConstraints` made the colouring skip a colour.
    std::vector<std::vector<V>> classes;

    /// The search has proved that no answer has fewer classes than this.
    std::uint64_t lower_bound = 0;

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

/// What a colouring must respect, as pairs of a vertex and a colour. Colours are numbered from 0.
template <Vertex V>
struct ColourConstraints {
    /// Each of these vertices gets that colour.
    std::vector<std::pair<V, std::uint64_t>> preset{};

    /// None of these vertices gets that colour. A vertex may be listed with many colours.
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

/// Colours the graph within `constraints`, and keeps the highest colour as low as it can. Throws
/// UnknownVertex for a vertex that is not in the graph, and InvalidArgument, naming the vertices,
/// if two neighbours are preset to one colour or a vertex's own rules conflict.
///
///     colouring(path({0, 1, 2, 3}), {.preset = {{0, 0}, {3, 0}}}).size() == 3
// `Rules` is a parameter only so that `colouring(g, {})` means the overload above.
template <Vertex V, std::same_as<ColourConstraints<V>> Rules = ColourConstraints<V>>
[[nodiscard]] Colouring<V> colouring(const Graph<V>& g, const Rules& constraints,
                                     const SearchOptions& options = {}) {
    const detail::Dag dag = detail::steady_dag_of(g);
    detail::RankConstraints ranked{
        .name_of = [&](detail::Id rank) { return detail::describe(dag.label<V>(rank)); }};
    for (const auto& [v, c] : constraints.preset) ranked.preset.emplace_back(dag.rank(v), c);
    for (const auto& [v, c] : constraints.forbidden) ranked.forbidden.emplace_back(dag.rank(v), c);
    return detail::colour_classes<V>(dag, detail::colouring(dag, false, options, ranked));
}

/// Few cliques that hold each vertex once: a colouring of the complement, which is not built.
template <Vertex V>
[[nodiscard]] Colouring<V> clique_cover(const Graph<V>& g, const SearchOptions& options = {}) {
    const detail::Dag dag = detail::steady_dag_of(g);
    return detail::colour_classes<V>(dag, detail::colouring(dag, true, options));
}

}  // namespace alga
