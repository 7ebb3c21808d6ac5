#pragma once

#include "model.hpp"

#include <alga/alga.hpp>

#include <algorithm>
#include <numeric>

// Graphs with a known structure on shuffled labels, as their builders make them.

inline std::vector<int> shuffled_labels(int n, Random& random) {
    std::vector<int> labels(n);
    std::iota(labels.begin(), labels.end(), 0);
    for (int i = n; i > 1; --i) std::swap(labels[i - 1], labels[random.below(i)]);
    return labels;
}

enum class Tree { bushy, chain };

/// Names each vertex once, and combines two parts by `+` or by `join`.
template <class Join>
G random_expression(int n, Random& random, Tree tree, Join join) {
    std::vector<G> parts;
    for (const int v : shuffled_labels(n, random)) parts.push_back(alga::vertex(v));
    while (parts.size() > 1) {
        const int size = static_cast<int>(parts.size());
        if (tree == Tree::bushy) std::swap(parts.back(), parts[random.below(size)]);
        G a = parts.back();
        parts.pop_back();
        if (tree == Tree::bushy) std::swap(parts.back(), parts[random.below(size - 1)]);
        G b = parts.back();
        if (random.below(2) == 0) std::swap(a, b);
        parts.back() = random.below(2) == 0 ? a + b : join(a, b);
    }
    return parts.front();
}

inline G read_once(int n, Random& random, Tree tree = Tree::bushy) {
    return random_expression(n, random, tree, [](const G& a, const G& b) { return a * b; });
}

inline G cograph(int n, Random& random, Tree tree = Tree::bushy) {
    return random_expression(n, random, tree, [](const G& a, const G& b) { return a * b + b * a; });
}

inline G multipartite(int n, int part_count, Random& random) {
    std::vector<std::vector<int>> parts(part_count);
    for (int v = 0; v < n; ++v) parts[random.below(part_count)].push_back(v);
    return alga::complete_multipartite(parts);
}

inline std::vector<int> random_set(int n, int size, Random& random) {
    std::set<int> set;
    while (static_cast<int>(set.size()) < size) set.insert(random.below(n));
    return {set.begin(), set.end()};
}

inline G cliques(int n, int count, int size, Random& random) {
    std::vector<std::vector<int>> groups(count);
    for (auto& group : groups) group = random_set(n, size, random);
    return alga::from_groups(groups);
}

inline G bicliques(int n, int count, int size, Random& random) {
    G g;
    for (int i = 0; i < count; ++i) {
        const std::vector<int> left = random_set(n / 2, size, random);
        std::vector<int> right = random_set(n / 2, size, random);
        for (int& v : right) v += n / 2;
        g += alga::biclique(left, right);
    }
    return g;
}

/// The intervals begin anywhere in a span of a million. A length is uniform up to `longest`, and is
/// then halved up to `halvings` times.
inline G intervals(int n, int longest, Random& random, int halvings = 0) {
    std::vector<std::pair<int, int>> spans(n);
    for (auto& [begin, end] : spans) {
        begin = random.below(1'000'000);
        end = begin + 1 + random.below(longest >> random.below(halvings + 1));
    }
    return alga::from_intervals(spans);
}

inline G half_of_all_edges(int n, bool symmetric, Random& random) {
    Edges edges;
    for (int u = 0; u < n; ++u) {
        for (int v = symmetric ? u + 1 : 0; v < n; ++v) {
            if (u != v && random.below(2) == 0) edges.emplace_back(u, v);
        }
    }
    return alga::from_edges(n, edges, {.symmetric = symmetric});
}

inline Edges edges_of(const G& g) {
    Edges edges;
    for (const Edge edge : alga::edge_list(g)) edges.push_back(edge);
    return edges;
}

/// How many pairs to change at random, and whether to change both directions of each.
struct Noise {
    int added = 0;
    int removed = 0;
    bool both_ways = true;
};

/// The graph as another tool would hand it over: built from its edges alone.
inline G edge_by_edge(const G& g, Noise noise, Random& random) {
    const std::vector<int> vertices = alga::vertex_list(g);
    Edges edges = edges_of(g);
    const auto any_of = [&](const auto& list) {
        return list[random.below(static_cast<int>(list.size()))];
    };
    std::set<Edge> removed;
    for (int i = 0; i < noise.removed; ++i) {
        const auto [u, v] = any_of(edges);
        removed.emplace(u, v);
        if (noise.both_ways) removed.emplace(v, u);
    }
    std::erase_if(edges, [&](const Edge& edge) { return removed.contains(edge); });
    for (int i = 0; i < noise.added;) {
        const int u = any_of(vertices);
        const int v = any_of(vertices);
        if (u == v || alga::has_edge(g, u, v)) continue;
        edges.emplace_back(u, v);
        if (noise.both_ways) edges.emplace_back(v, u);
        ++i;
    }
    return alga::from_edges(vertices, edges);
}
