#pragma once

#include <algorithm>
#include <cmath>
#include <numeric>
#include <random>
#include <set>
#include <utility>
#include <vector>

// Generators after the families of the DIMACS clique challenge and of BHOSLIB. Each gives the
// missing edges of a graph on 0 .. n-1, and the size of a clique that it is known to have.

struct HardGraph {
    int n = 0;
    std::vector<std::pair<int, int>> missing{};
    std::size_t clique = 0;
};

/// `is_missing(u, v)` is asked for each u < v. The vertices are then shuffled.
template <class IsMissing>
HardGraph hard_graph(int n, std::size_t clique, IsMissing is_missing) {
    std::mt19937_64 random(n);
    std::vector<int> name(n);
    std::iota(name.begin(), name.end(), 0);
    for (int i = 1; i < n; ++i) std::swap(name[i], name[random() % (i + 1)]);
    HardGraph result{n, {}, clique};
    for (int v = 0; v < n; ++v) {
        for (int u = 0; u < v; ++u) {
            if (is_missing(u, v)) result.missing.emplace_back(name[u], name[v]);
        }
    }
    return result;
}

inline double chance(std::mt19937_64& random) {
    return static_cast<double>(random() >> 11) * 0x1p-53;
}

/// Words of digits 0 to 3 that are adjacent to the zero word, as in the DIMACS keller graphs.
inline HardGraph keller_graph(int length, std::size_t clique) {
    const auto are_adjacent = [&](int a, int b) {
        int differing = 0;
        bool by_two = false;
        for (int i = 0; i < length; ++i) {
            const int gap = ((a >> 2 * i) - (b >> 2 * i)) & 3;
            differing += gap != 0 ? 1 : 0;
            by_two |= gap == 2;
        }
        return differing >= 2 && by_two;
    };
    std::vector<int> words;
    for (int word = 0; word < 1 << 2 * length; ++word) {
        if (are_adjacent(0, word)) words.push_back(word);
    }
    return hard_graph(static_cast<int>(words.size()), clique,
                      [&](int u, int v) { return !are_adjacent(words[u], words[v]); });
}

/// A planted clique whose vertices have a lower degree than the others, as in brock.
inline HardGraph hidden_clique(int n, double density, int clique, double lower_by) {
    std::mt19937_64 random(1);
    const double outward = (density * (n - 1) - (clique - 1) - lower_by) / (n - clique);
    return hard_graph(n, clique, [&](int u, int v) {
        return v >= clique && chance(random) >= (u < clique ? outward : density);
    });
}

/// The complement is `clique` cliques, and random edges that spare one vertex of each: san and gen.
inline HardGraph sanchis_graph(int n, double density, int clique) {
    std::mt19937_64 random(2);
    const double extra = (1 - density - 1.0 / clique) / (1 - 1.0 / clique);
    return hard_graph(n, clique, [&](int u, int v) {
        return u % clique == v % clique || (v >= clique && chance(random) < extra);
    });
}

/// Degrees spread widely, as in p_hat, and a clique is planted.
inline HardGraph spread_degrees(int n, double low, double high, int clique) {
    std::mt19937_64 random(3);
    std::vector<double> share(n);
    for (double& p : share) p = low + (high - low) * chance(random);
    return hard_graph(n, clique, [&](int u, int v) {
        return v >= clique && chance(random) >= (share[u] + share[v]) / 2;
    });
}

/// Model RB at its threshold, with a solution forced, as in BHOSLIB's frb.
inline HardGraph forced_rb(int variables, int values) {
    std::mt19937_64 random(4);
    std::set<std::pair<int, int>> conflicts;
    const int constraints = static_cast<int>(2.78 * variables * std::log(variables));
    for (int i = 0; i < constraints; ++i) {
        const int x = static_cast<int>(random() % variables);
        const int y = static_cast<int>((x + 1 + random() % (variables - 1)) % variables);
        std::set<int> barred;
        while (static_cast<int>(barred.size()) < values * values / 4) {
            barred.insert(static_cast<int>(1 + random() % (values * values - 1)));
        }
        for (const int pair : barred) {
            conflicts.insert(std::minmax({x * values + pair / values, y * values + pair % values}));
        }
    }
    return hard_graph(variables * values, variables, [&](int u, int v) {
        return u / values == v / values || conflicts.contains({u, v});
    });
}
