#pragma once

#include "hard_graphs.hpp"

// Generators of the kinds of graph that people colour. Each gives groups, whose members are all
// adjacent, on 0 .. n-1.

using Groups = std::vector<std::vector<int>>;

/// Returns a number below `n`, and the lower ones far more often.
inline int popular(std::mt19937_64& random, int n, double skew) {
    return static_cast<int>(n * std::pow(chance(random), skew));
}

/// A clique of `colours`, and groups whose members differ modulo `colours`, which thus suffice.
inline Groups planted_groups(int n, int colours, int count, int size, double skew, int seed) {
    std::mt19937_64 random(seed);
    Groups groups(1, std::vector<int>(colours));
    std::iota(groups[0].begin(), groups[0].end(), 0);
    for (int i = 0; i < count; ++i) {
        std::vector<int>& group = groups.emplace_back();
        while (std::ssize(group) < size) {
            const int v = popular(random, n, skew);
            const auto is_alike = [&](int u) { return u % colours == v % colours; };
            if (std::ranges::none_of(group, is_alike)) group.push_back(v);
        }
    }
    return groups;
}

/// Each student takes a few exams, most of them in one department, as in the Toronto timetables.
inline Groups student_exams(int exams, int students, int seed) {
    constexpr int department = 30;
    std::mt19937_64 random(seed);
    Groups groups(students);
    for (std::vector<int>& taken : groups) {
        const int own = popular(random, exams / department, 1.5);
        for (std::size_t left = 2 + random() % 4; left > 0; --left) {
            const int where = random() % 5 != 0 ? own : popular(random, exams / department, 2);
            taken.push_back(where * department + popular(random, department, 2.5));
        }
    }
    return groups;
}

/// Random points in a square, adjacent within `reach`, as in the DIMACS r and DSJR graphs.
inline Groups near_points(int n, double reach, int seed) {
    std::mt19937_64 random(seed);
    std::vector<std::pair<double, double>> at;
    Groups pairs;
    for (int v = 0; v < n; ++v) {
        const double x = chance(random);
        const double y = at.emplace_back(x, chance(random)).second;
        for (int u = 0; u < v; ++u) {
            if (std::hypot(at[u].first - x, at[u].second - y) < reach) pairs.push_back({u, v});
        }
    }
    return pairs;
}

/// Each pair is an edge by chance, unless its ends are equal modulo `colours`.
inline Groups chance_pairs(int n, double density, int colours, int seed) {
    std::mt19937_64 random(seed);
    Groups pairs;
    for (int v = 0; v < n; ++v) {
        for (int u = 0; u < v; ++u) {
            if (chance(random) < density && (v - u) % colours != 0) pairs.push_back({u, v});
        }
    }
    return pairs;
}
