#include "scale.hpp"
#include "zero_patterns.hpp"

#include <alga/circuit/dense_operator.hpp>
#include <alga/construct/from_complement.hpp>
#include <alga/construct/from_intervals.hpp>

#include <doctest/doctest.h>

using alga::Construction;

namespace {

constexpr int largest_n = is_sanitized ? 30'000 : 1'000'000;

std::vector<int> up_to_largest(std::vector<int> sizes) {
    std::erase_if(sizes, [](int n) { return n > largest_n; });
    return sizes;
}

}  // namespace

TEST_CASE("at most 12n + 4a nodes on every family") {
    for (const int n :
         up_to_largest({1, 2, 3, 5, 8, 17, 33, 100, 257, 1000, 4097, 30'000, 1'000'000})) {
        for (const auto& pattern : zero_patterns(n)) {
            CAPTURE(n);
            CAPTURE(pattern.name);
            const auto g = alga::from_complement(n, pattern.cells);
            CHECK(node_count(g) <= 12 * std::size_t(n) + 4 * pattern.cells.size());
        }
    }
}

TEST_CASE("at most 9n + 2.5a nodes on random input, and 17n at a = 5n") {
    for (const int n : up_to_largest({10, 100, 1000, 10'000, 100'000})) {
        for (const int per_row : {1, 2, 5, 20, 50}) {
            CAPTURE(n);
            CAPTURE(per_row);
            const auto g = alga::from_complement(n, random_pairs(n, n * per_row));
            CHECK(node_count(g) <= n * (9 + 2.5 * per_row));
        }
    }
    constexpr int n = largest_n;
    CHECK(node_count(alga::from_complement(n, random_pairs(n, 5 * n))) <= 17 * n);
}

TEST_CASE("at most 16 nodes an interval, however many meet") {
    constexpr int n = is_sanitized ? 140'000 : 1'000'000;
    for (const int longest : {40, 3000, n}) {
        auto intervals = random_pairs(n, n);
        for (auto& [begin, end] : intervals) end = begin + 1 + end % longest;
        CHECK(node_count(alga::from_intervals(intervals)) <= 16 * n);
    }
}

TEST_CASE("at most 7 (n + z) gates for every construction, and 2.7 (n + z) tuned on random") {
    for (const int n : up_to_largest({1000, 10'000, 100'000})) {
        for (const auto& pattern : zero_patterns(n)) {
            for (const Construction construction :
                 {Construction::tuned, Construction::randomized, Construction::deterministic,
                  Construction::ordered}) {
                CAPTURE(n);
                CAPTURE(pattern.name);
                CAPTURE(construction);
                const bool is_best_case =
                    construction == Construction::tuned && pattern.name.starts_with("random");
                const alga::DenseOperator a(n, n, pattern.cells, {construction});
                CHECK(a.gate_count() <= (is_best_case ? 2.7 : 7.0) * (n + pattern.cells.size()));
            }
        }
    }
}

TEST_CASE("heavy rows go through the reversed circuit, at under 1.5 nodes a zero") {
    constexpr int n = 30'000;
    const auto patterns = zero_patterns(n);
    const auto& cells = std::ranges::find(patterns, "heavy rows", &ZeroPattern::name)->cells;
    const auto complete = node_count(alga::from_complement(n, {}));
    CHECK(node_count(alga::from_complement(n, cells)) <= complete + 1.5 * cells.size());
}

TEST_CASE("no seed breaks the bound when all rows have the same zeroes") {
    constexpr int n = 3000;
    std::vector<std::pair<int, int>> zeros;
    for (int row = 0; row < n; ++row) zeros.insert(zeros.end(), {{row, 1}, {row, 2}});
    for (std::uint64_t seed = 0; seed < 300; ++seed) {
        CHECK(alga::DenseOperator(n, n, zeros, {.seed = seed}).gate_count() <=
              4 * (n + zeros.size()));
    }
}
