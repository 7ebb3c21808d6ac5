#include "circuit/column_order.hpp"
#include "model.hpp"
#include "scale.hpp"
#include "zero_patterns.hpp"

#include <alga/alga.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <list>
#include <numeric>
#include <sstream>
#include <string>

using alga::Construction;
using alga::DenseOperator;
using doctest::Contains;

namespace {

constexpr std::array constructions{Construction::tuned, Construction::randomized,
                                   Construction::deterministic, Construction::ordered};

/// The free semigroup. Sorted, it is the free commutative one, where a column counted twice shows.
using Word = std::vector<int>;
Word concatenate(Word a, const Word& b) {
    a.insert(a.end(), b.begin(), b.end());
    return a;
}

std::vector<Word> letters(std::size_t count) {
    std::vector<Word> x(count);
    for (std::size_t j = 0; j < count; ++j) x[j] = {static_cast<int>(j)};
    return x;
}

void check_rows(const DenseOperator& a, const std::set<Edge>& zeros, bool in_order) {
    std::uint64_t calls = 0;
    const auto counted = [&](Word x, const Word& y) {
        ++calls;
        return concatenate(std::move(x), y);
    };
    std::vector<Word> rows = a.apply(letters(a.columns()), counted, {});
    CHECK(calls == a.gate_count());
    std::vector<Word> expected(a.rows());
    for (int i = 0; i < static_cast<int>(a.rows()); ++i) {
        for (int j = 0; j < static_cast<int>(a.columns()); ++j) {
            if (!zeros.contains({i, j})) expected[i].push_back(j);
        }
        if (!in_order) std::ranges::sort(rows.at(i));
    }
    CHECK(rows == expected);
}

void check_operator(int rows, int columns, const Edges& zeros, alga::OperatorOptions options) {
    const DenseOperator a(rows, columns, zeros, options);
    const bool in_order = options.construction == Construction::ordered;
    const Model pattern = model_of(0, zeros);
    check_rows(a, pattern.edges, in_order);
    check_rows(a.transposed(), pattern.transposed().edges, in_order);

    std::vector<bool> is_read(a.columns() + a.gate_count());
    for (const auto [left, right] : a.gates()) is_read[left] = is_read[right] = true;
    for (const auto wire : a.outputs()) {
        if (wire) is_read[*wire] = true;
    }
    CHECK(std::count(is_read.begin() + columns, is_read.end(), false) == 0);
}

/// No default constructor, no assignment, no identity, and it says that order matters.
struct TwoByTwo {
    static constexpr bool commutative = false;
    explicit TwoByTwo(std::array<std::uint64_t, 4> values) : m(values) {}
    const std::array<std::uint64_t, 4> m;

    friend TwoByTwo operator*(const TwoByTwo& a, const TwoByTwo& b) {
        return TwoByTwo({a.m[0] * b.m[0] + a.m[1] * b.m[2], a.m[0] * b.m[1] + a.m[1] * b.m[3],
                         a.m[2] * b.m[0] + a.m[3] * b.m[2], a.m[2] * b.m[1] + a.m[3] * b.m[3]});
    }
};

}  // namespace

TEST_CASE("Theorem 1 and Observation 1: every construction and its transpose, on any shape") {
    Random random(1);
    for (int round = 0; round < scaled(800); ++round) {
        const int rows = random.below(round % 8 == 0 ? 80 : 12);
        const int columns = random.below(round % 7 == 0 ? 150 : 12);
        const int most = round % 3 == 0 ? 3 * rows * columns : 3 * (rows + columns);
        CAPTURE(round);
        check_operator(rows, columns, random.pairs(rows, columns, random.below(most + 1)),
                       {constructions[random.below(4)], static_cast<std::uint64_t>(round)});
    }
}

TEST_CASE("Theorem 1: every construction on every family") {
    for (const auto& pattern : zero_patterns(300)) {
        CAPTURE(pattern.name);
        for (const Construction c : constructions) check_operator(300, 300, pattern.cells, {c});
    }
}

TEST_CASE("Theorem 1: sums of random weights are exact at n = 20000") {
    constexpr int n = 20'000;
    std::vector<std::uint64_t> x(n);
    std::ranges::generate(x, std::mt19937_64(1));
    for (const auto& pattern : zero_patterns(n)) {
        CAPTURE(pattern.name);
        std::vector expected(n, std::accumulate(x.begin(), x.end(), std::uint64_t{0}));
        for (const auto& [row, column] : pattern.cells) expected[row] -= x[column];
        for (const Construction c : constructions) {
            CHECK(DenseOperator(n, n, pattern.cells, {c}).apply(x, alga::Sum{}) == expected);
        }
    }
}

TEST_CASE("Lemma 1: one zero per row takes 3n gates and keeps order") {
    constexpr int n = 200;
    Edges zeros;
    for (int row = 0; row < n; ++row) zeros.emplace_back(row, row * 7 % n);
    for (const Construction c : constructions) {
        const DenseOperator a(n, n, zeros, {c});
        CHECK(a.gate_count() == 3 * n - 6);
        check_rows(a, {zeros.begin(), zeros.end()}, true);
    }
}

TEST_CASE("Lemma 2: two zeroes per row take O(n) gates") {
    for (const int n : {1000, 100'000}) {
        Edges zeros;
        Random random(2);
        for (int i = 0; i < 2 * n; ++i) zeros.emplace_back(i / 2, random.below(n));
        CHECK(DenseOperator(n, n, zeros).gate_count() <= 7 * n);
    }
}

TEST_CASE("Lemma 5: the deterministic construction ignores the seed, and the others do not") {
    const Edges zeros = Random(3).pairs(500, 500, 2000);
    for (const Construction c :
         {Construction::tuned, Construction::randomized, Construction::deterministic}) {
        const bool same = DenseOperator(500, 500, zeros, {c, 1}).gates() ==
                          DenseOperator(500, 500, zeros, {c, 2}).gates();
        CHECK(same == (c == Construction::deterministic));
    }
}

TEST_CASE("Lemma 5: the greedy order leaves no short range between two zeroes") {
    using namespace alga::detail;
    constexpr Id n = 2000;
    constexpr Id spacing = 16;
    for (const auto& pattern : zero_patterns(n)) {
        CAPTURE(pattern.name);
        std::vector<Cell> cells;
        std::vector<Id> length(n);
        for (const auto& [row, column] : pattern.cells) {
            if (++length[row] <= spacing) cells.push_back({Id(row), Id(column)});
        }
        const Pattern zeros = sorted(group_by_row(n, n, cells));
        const ColumnOrder order = greedy_order(zeros, spacing);
        CHECK(order.width <= n + cells.size() + spacing * spacing * spacing);
        const Pattern moved = permuted(zeros, order.position, order.width);
        const auto is_close = [](Id a, Id b) { return b - a <= spacing; };
        Id rows_with_short_range = 0;
        for (Id row = 0; row < n; ++row) {
            const auto cuts = moved.rows[row];
            if (std::ranges::adjacent_find(cuts, is_close) != cuts.end()) ++rows_with_short_range;
        }
        CHECK(rows_with_short_range == 0);
    }
}

TEST_CASE("Theorem 2: ordered serves strings and matrices, which the others refuse") {
    const Edges zeros{{0, 1}, {0, 3}, {1, 0}, {2, 2}, {2, 3}};
    const DenseOperator ordered(3, 5, zeros, {Construction::ordered});
    const std::list<std::string> text{"a", "b", "c", "d", "e"};
    const alga::NonCommutative join{std::plus{}};
    CHECK(ordered.apply(text, join) == std::vector<std::string>{"ace", "bcde", "abe"});

    std::vector<TwoByTwo> x;
    x.reserve(5);
    for (std::uint64_t j = 0; j < 5; ++j)
        x.emplace_back(std::array<std::uint64_t, 4>{j, 1, 2, j * j});
    CHECK(ordered.apply(x, alga::Product{})[1].m == (x[1] * x[2] * x[3] * x[4]).m);

    const DenseOperator tuned(3, 5, zeros);
    CHECK_THROWS_WITH_AS(static_cast<void>(tuned.apply(text, join)), Contains("ordered"),
                         alga::InvalidArgument);
    CHECK_THROWS_AS(static_cast<void>(tuned.apply(x, alga::Product{})), alga::InvalidArgument);
}

TEST_CASE("Lemmas 3 and 4: range queries keep to their bound on operations") {
    for (const std::size_t n : {1, 2, 3, 7, 16, 33, 130}) {
        for (const std::size_t bound : {0, 1, 2, 3, 4, 5, 8, 1000}) {
            std::size_t calls = 0;
            const auto counted = [&](const Word& a, const Word& b) {
                ++calls;
                return concatenate(a, b);
            };
            const alga::RangeQuery query(letters(n), counted, bound);
            CHECK(calls == query.gate_count());
            bool all_right = true;
            for (std::size_t begin = 0; begin < n; ++begin) {
                for (Word expected; begin + expected.size() < n;) {
                    expected.push_back(static_cast<int>(begin + expected.size()));
                    calls = 0;
                    all_right &=
                        query(begin, begin + expected.size()) == expected && calls <= bound;
                }
            }
            CHECK_MESSAGE(all_right, "n = ", n, ", bound = ", bound);
        }
    }
    constexpr std::size_t n = 1 << 16;
    const std::vector<int> ones(n, 1);
    CHECK(alga::RangeQuery(ones, alga::Sum{}, 1).gate_count() <= 15 * n);
    CHECK(alga::RangeQuery(ones, alga::Sum{}, 2).gate_count() <= 9 * n);
    CHECK(alga::RangeQuery(ones, alga::Sum{}, 3).gate_count() <= 5 * n);
    const alga::RangeQuery sums(ones, alga::Sum{});
    CHECK_THROWS_WITH_AS(static_cast<void>(sums(5, 5)), Contains("[5, 5)"), alga::InvalidArgument);
    CHECK_THROWS_AS(static_cast<void>(sums(0, n + 1)), alga::InvalidArgument);
}

TEST_CASE("a batch of range queries is a circuit") {
    constexpr int n = 300;
    Edges ranges = Random(4).pairs(n + 1, n + 1, 2 * n);
    for (auto& [begin, end] : ranges) {
        if (begin > end) std::swap(begin, end);
    }
    const DenseOperator batch = alga::range_operator(n, ranges);
    CHECK(batch.gate_count() <= 4 * (n + ranges.size()));
    const auto rows = batch.apply(letters(n), alga::NonCommutative{concatenate}, {});
    for (std::size_t i = 0; i < ranges.size(); ++i) {
        CHECK(std::ranges::equal(rows[i], std::views::iota(ranges[i].first, ranges[i].second)));
    }
    CHECK_THROWS_WITH_AS(static_cast<void>(alga::range_operator(5, {{3, 2}})), Contains("[3, 2)"),
                         alga::InvalidArgument);
    CHECK_THROWS_WITH_AS(static_cast<void>(alga::range_operator(5, {{0, 6}})), Contains("[0, 6)"),
                         alga::InvalidArgument);
}

TEST_CASE("the paper's semigroups") {
    const DenseOperator a(2, 4, {{0, 0}, {1, 1}, {1, 2}});
    using Ints = std::vector<int>;
    const Ints x{6, 3, 5, 7};
    CHECK(a.apply(x, alga::Sum{}) == Ints{15, 13});
    CHECK(a.apply(x, alga::Product{}) == Ints{105, 42});
    CHECK(a.apply(x, alga::Min{}) == Ints{3, 6});
    CHECK(a.apply(x, alga::Max{}) == Ints{7, 7});
    CHECK(a.apply(x, alga::Or{}) == Ints{7, 7});
    CHECK(a.apply(x, alga::And{}) == Ints{1, 6});
    CHECK(a.apply(x, alga::Xor{}) == Ints{1, 1});
    CHECK(a.apply(std::vector{true, false, false, false}, alga::Or{}) == std::vector{false, true});
    CHECK(a.apply(std::vector<alga::Mean<int>>{{6}, {3}, {5}, {7}}, alga::Average{})[1].value() ==
          6.5);
    const alga::Elementwise lifted{alga::Min{}};
    CHECK(a.apply(std::vector<Ints>{{1, 9}, {2, 8}, {3, 7}, {4, 6}}, lifted)[1] == Ints{1, 6});
    CHECK_THROWS_WITH_AS(lifted(Ints{1}, Ints{1, 2}), Contains("1 and 2"), alga::InvalidArgument);
    const auto singles = x | std::views::transform([](int v) { return alga::vertex(v); });
    CHECK(a.apply(singles, alga::Overlay{})[0] == alga::vertices({3, 5, 7}));
    CHECK(alga::Sum{}(INT32_MAX, 1) == INT32_MIN);
}

TEST_CASE("bad input is an error with the numbers") {
    CHECK_THROWS_WITH_AS(DenseOperator(2, 3, {{1, 3}}), Contains("(1, 3) is outside the 2 x 3"),
                         alga::InvalidArgument);
    CHECK_THROWS_WITH_AS(DenseOperator(2, 3, {{-1, 0}}), Contains("(-1, 0)"),
                         alga::InvalidArgument);
    CHECK_THROWS_AS(DenseOperator(SIZE_MAX, 3, {}), alga::TooLarge);
    const DenseOperator a(2, 2, {{1, 0}, {1, 1}});
    const auto sum = [&](const std::vector<int>& x) { return a.apply(x, alga::Sum{}); };
    CHECK_THROWS_WITH_AS(sum({1, 2, 3}), Contains("2 columns, but the vector has 3"),
                         alga::InvalidArgument);
    CHECK_THROWS_WITH_AS(sum({1, 2}), Contains("row 1"), alga::InvalidArgument);
    CHECK(a.apply(std::vector{1, 2}, alga::Sum{}, -1) == std::vector{3, -1});
}

TEST_CASE("a circuit is drawn with two wires into each gate and one into each row") {
    const DenseOperator a(3, 4, {{0, 0}, {1, 1}, {1, 2}});
    std::ostringstream dot;
    a.write_dot(dot);
    CHECK(dot.str().starts_with("digraph"));
    CHECK(std::ranges::count(dot.str(), '>') == 2 * a.gate_count() + 3);
}
