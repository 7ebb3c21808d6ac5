#pragma once

// Checks the answers of the solvers, counts and sums against the set-of-edges model.

#include "model.hpp"

#include <alga/alga.hpp>

#include <algorithm>
#include <cstdlib>

inline void require(bool holds) {
    if (!holds) std::abort();
}

inline bool are_adjacent(const Model& model, int u, int v) {
    return u != v && (model.has(u, v) || model.has(v, u));
}

inline void check_pairs(const Model& model, const std::vector<int>& set, bool adjacent) {
    for (const int u : set) {
        for (const int v : set) require(u == v || are_adjacent(model, u, v) == adjacent);
    }
}

inline void check_classes(const Model& model, const alga::Colouring<int>& found, bool adjacent) {
    for (const std::vector<int>& members : found.classes) check_pairs(model, members, adjacent);
    const auto colours = found.colours();
    require(std::ranges::equal(colours | std::views::keys, model.vertices));
    require(found.lower_bound <= found.size());
}

inline void check_solvers(const G& g, const Model& model) {
    const alga::SearchOptions brief{.effort = 20'000};
    check_classes(model, dsatur_colouring(g), false);
    for (const bool adjacent : {false, true}) {
        const auto classes = adjacent ? clique_cover(g, brief) : colouring(g, brief);
        const auto set = adjacent ? large_independent_set(g, brief) : large_clique(g, brief);
        check_classes(model, classes, adjacent);
        check_pairs(model, set.vertices, !adjacent);
        require(set.size() <= classes.size());
        require(set.size() <= set.upper_bound);
    }
}

/// A cover of the same size proves it largest.
inline void check_matching(const G& g, const Model& model) {
    const alga::Matching<int> found = maximum_matching(g);
    std::set<int> ends;
    for (const auto& [u, v] : found.pairs) {
        require(are_adjacent(model, u, v) && ends.insert(u).second && ends.insert(v).second);
    }
    const std::set<int> cover(found.cover.begin(), found.cover.end());
    require(cover.size() == found.size());
    for (const auto& [u, v] : model.edges) require(cover.contains(u) || cover.contains(v));
}

inline void check_sums(const G& g, const Model& model) {
    const auto bit = [](int v) { return 1L << v; };
    const auto sums = aggregate_successors(g, bit, alga::Sum{});
    std::uint64_t triangles = 0;
    for (const int u : model.vertices) {
        long sum = 0;
        for (const int v : model.vertices) {
            if (model.has(u, v)) sum += bit(v);
            if (v >= u || !are_adjacent(model, u, v)) continue;
            triangles += std::ranges::count_if(model.vertices, [&](int w) {
                return w < v && are_adjacent(model, u, w) && are_adjacent(model, v, w);
            });
        }
        require(sums.at(u).value_or(0) == sum);
    }
    require(triangle_count(g) == triangles);
}

inline void check_answers(const Sample& s) {
    check_solvers(s.graph, s.model);
    check_sums(s.graph, s.model);
    if (two_colouring(s.graph)) check_matching(s.graph, s.model);
    const G plain = alga::from_edges(s.model.vertices, s.model.edges);
    require(std::hash<G>{}(s.graph) == std::hash<G>{}(plain));
    if (topological_sort(s.graph)) require(levels(s.graph) == levels(plain));
}
