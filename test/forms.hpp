#pragma once

#include "model.hpp"

#include <alga/alga.hpp>

#include <functional>
#include <sstream>

// Ways to hold one expression, and a check of all that a graph's forms can answer.

inline G reloaded(const G& g) {
    std::stringstream file;
    alga::save(g, file);
    return alga::load<int>(file);
}

/// Built again from `vertex`, `+` and `*`, so that nothing a builder knew comes along.
inline G by_plain_algebra(const G& g) {
    return alga::fold(
        g, G(), [](int v) { return alga::vertex(v); }, std::plus{}, std::multiplies{});
}

/// Born in the store, which keeps the expression alone.
inline G stored(const G& g) {
    return flat_map(g, [](int v) { return alga::vertex(v); });
}

/// Whether the questions about one vertex or edge, and the two counts, agree with the model.
inline bool rows_agree(const G& g, const Model& model) {
    const Model reverse = model.transposed();
    const Model missing = model.complemented();
    const Model missing_reverse = missing.transposed();
    bool is_right = edge_count(g) == model.edges.size() && vertex_count(g) == model.vertices.size();
    for (const int u : model.vertices) {
        is_right = is_right && has_vertex(g, u) && successors(g, u) == model.successors(u) &&
                   predecessors(g, u) == reverse.successors(u) &&
                   non_successors(g, u) == missing.successors(u) &&
                   non_predecessors(g, u) == missing_reverse.successors(u) &&
                   out_degree(g, u) == model.successors(u).size() &&
                   in_degree(g, u) == reverse.successors(u).size();
        is_right = is_right && std::ranges::equal(successor_list(g, u), model.successors(u)) &&
                   std::ranges::equal(non_predecessor_list(g, u), missing_reverse.successors(u));
        for (const int v : model.vertices) is_right &= has_edge(g, u, v) == model.has(u, v);
    }
    return is_right;
}

/// Reads the expression itself, by a fold that uses no rows.
inline Model model_of_expression(const G& g) {
    return alga::fold(
        g, Model{},
        [](int v) {
            return Model{{v}, {}};
        },
        [](const Model& a, const Model& b) { return a + b; },
        [](const Model& a, const Model& b) { return a * b; });
}
