#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <random>
#include <string>
#include <utility>
#include <vector>

// Families of zeroes of an n x n matrix that are hard in different ways, for tests and benchmarks.

struct ZeroPattern {
    std::string name;
    std::vector<std::pair<int, int>> cells;  ///< Distinct, in random order.
};

inline std::vector<std::pair<int, int>> random_pairs(int n, std::int64_t count,
                                                     std::uint64_t seed = 1) {
    std::mt19937_64 random(seed);
    std::vector<std::pair<int, int>> pairs(count);
    for (auto& [u, v] : pairs) {
        u = static_cast<int>(random() % n);
        v = static_cast<int>(random() % n);
    }
    return pairs;
}

/// Both ends are drawn with a density of about 1 / index^(2/3).
inline std::vector<std::pair<int, int>> power_law_pairs(int n, std::int64_t count) {
    std::mt19937_64 random(2);
    const auto draw = [&] {
        const double x = static_cast<double>(random() >> 11) * 0x1p-53;
        return static_cast<int>(n * x * x * x);
    };
    std::vector<std::pair<int, int>> pairs(count);
    for (auto& [u, v] : pairs) {
        u = draw();
        v = draw();
    }
    return pairs;
}

inline std::vector<ZeroPattern> zero_patterns(int n) {
    std::mt19937_64 random(3);
    const auto any = [&] { return static_cast<int>(random() % n); };
    std::vector<ZeroPattern> all;
    const auto add = [&](const std::string& name, std::vector<std::pair<int, int>> cells) {
        std::ranges::sort(cells);
        cells.erase(std::unique(cells.begin(), cells.end()), cells.end());
        std::shuffle(cells.begin(), cells.end(), random);
        all.push_back({name, std::move(cells)});
    };
    const auto rows = [&](int count, int length, auto column) {
        std::vector<std::pair<int, int>> cells;
        for (int row = 0; row < std::min(count, n); ++row) {
            for (int k = 0; k < length; ++k) cells.emplace_back(row, column(row, k) % n);
        }
        return cells;
    };
    const auto anywhere = [&](int, int) { return any(); };
    const int root = static_cast<int>(std::sqrt(n));
    const int log = static_cast<int>(std::log2(n));

    add("none", {});
    add("random 0.2n", random_pairs(n, n / 5));
    add("random n", random_pairs(n, n));
    add("random 5n", random_pairs(n, 5 * std::int64_t{n}));
    add("two per row", rows(n, 2, anywhere));
    add("band", rows(n, 4, [](int row, int k) { return row + k + 1; }));
    add("spaced band", rows(n, 3, [](int row, int k) { return row + 7 * k; }));
    add("very heavy rows", rows(5, n / 2, anywhere));
    add("heavy rows", rows(root, 3 * root, anywhere));
    add("rows of log n", rows(n / 4, log, anywhere));
    add("rows under log n", rows(n / 4, std::max(0, log - 2), anywhere));
    add("heavy columns", rows(n, 3, [](int, int k) { return 11 * k; }));
    add("power law", power_law_pairs(n, 4 * std::int64_t{n}));
    add("small blocks", rows(n, 5, [](int row, int k) { return row / 5 * 5 + k; }));
    add("one large block", rows(root, root, [](int, int k) { return k; }));
    return all;
}
