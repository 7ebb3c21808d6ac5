#pragma once

#include <alga/graph/families.hpp>
#include <alga/io/save.hpp>

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <random>
#include <sstream>
#include <utility>
#include <vector>

// Inputs on 0 .. n-1 for graphs whose connects overlap.

namespace bench {

using Pairs = std::vector<std::pair<int, int>>;
using Groups = std::vector<std::vector<int>>;

inline alga::Graph<int> by_algebra(const Groups& groups) {
    alga::Graph<int> g;
    for (const auto& group : groups) g += alga::complete_graph(group);
    return g;
}

inline alga::Graph<int> reloaded(const alga::Graph<int>& g) {
    std::stringstream file;
    alga::save(g, file);
    return alga::load<int>(file);
}

inline Groups evens_and_thirds(int n) {
    Groups groups(2);
    for (int v = 0; v < n; ++v) {
        if (v % 2 == 0) groups[0].push_back(v);
        if (v % 3 == 0) groups[1].push_back(v);
    }
    return groups;
}

/// Each vertex is in one of ten departments and one of ten cities.
inline Groups departments_and_cities(int n) {
    std::mt19937_64 random(1);
    Groups groups(20);
    for (int v = 0; v < n; ++v) {
        groups[random() % 10].push_back(v);
        groups[10 + random() % 10].push_back(v);
    }
    return groups;
}

/// Group k has n / 4k random members.
inline Groups power_law_groups(int n) {
    std::mt19937_64 random(2);
    std::vector<int> all(n);
    std::iota(all.begin(), all.end(), 0);
    Groups groups;
    for (int k = 1; n / (4 * k) >= 2; ++k) {
        const int size = n / (4 * k);
        for (int i = 0; i < size; ++i) std::swap(all[i], all[i + random() % (n - i)]);
        groups.emplace_back(all.begin(), all.begin() + size);
    }
    return groups;
}

/// Each vertex depends on three earlier ones.
inline Pairs dependencies(int n) {
    std::mt19937_64 random(3);
    Pairs arcs;
    for (int v = 1; v < n; ++v) {
        for (int k = 0; k < 3; ++k) arcs.emplace_back(v, random() % v);
    }
    return arcs;
}

/// They begin anywhere below n, and are up to `longest` long.
inline Pairs random_intervals(int n, int longest) {
    std::mt19937_64 random(4);
    Pairs intervals(n);
    for (auto& [begin, end] : intervals) {
        begin = static_cast<int>(random() % n);
        end = begin + 1 + static_cast<int>(random() % longest);
    }
    return intervals;
}

}  // namespace bench
