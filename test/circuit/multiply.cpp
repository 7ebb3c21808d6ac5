#include "model.hpp"

#include <alga/circuit/multiply.hpp>
#include <alga/query/shared_groups.hpp>

#include <doctest/doctest.h>

#include <cmath>
#include <cstring>
#include <limits>
#include <numeric>

using alga::DenseOperator;
using alga::MatrixView;
using doctest::Contains;

namespace {

/// Against the definition, on values small enough for float sums to be exact in any order.
template <class T, class Op>
void check_product(Op op, Random& random) {
    for (const std::size_t width : {1, 7, 64, 333, 1100}) {
        const int rows = 1 + random.below(20);
        const int inner = 1 + random.below(20);
        const Edges zeros = random.pairs(rows, inner, random.below(2 * rows * inner));
        const DenseOperator a(rows, inner, zeros,
                              {static_cast<alga::Construction>(random.below(4))});
        const std::size_t stride = width + random.below(3);
        std::vector<T> b(inner * stride);
        for (T& x : b) x = static_cast<T>(random.below(2001) - 1000);
        const T untouched{42};
        const T if_empty{17};
        std::vector<T> expected(rows * stride + 1, untouched);
        const std::set<Edge> is_zero(zeros.begin(), zeros.end());
        for (int i = 0; i < rows; ++i) {
            T* const row = &expected[1 + i * stride];
            std::fill_n(row, width, if_empty);
            for (int j = 0, seen = 0; j < inner; ++j) {
                if (is_zero.contains({i, j})) continue;
                for (std::size_t c = 0; c < width; ++c) {
                    row[c] = seen == 0 ? b[j * stride + c] : op(row[c], b[j * stride + c]);
                }
                ++seen;
            }
        }
        std::vector<T> out(expected.size(), untouched);
        alga::multiply(a, MatrixView<T>{b.data(), a.columns(), width, stride},
                       MatrixView<T>{&out[1], a.rows(), width, stride}, op, if_empty);
        CHECK(out == expected);
    }
}

template <class... T>
void check_arithmetic(Random& random) {
    (check_product<T>(alga::Sum{}, random), ...);
    (check_product<T>(alga::Min{}, random), ...);
    (check_product<T>(alga::Max{}, random), ...);
}

}  // namespace

TEST_CASE("Corollary 1: the product matches its definition at every vector width") {
    Random random(1);
    for (const unsigned bytes : {16, 32, 64}) {
        alga::detail::limit_vector_bytes(bytes);
        check_arithmetic<float, double, std::int32_t, std::uint32_t, std::int64_t, std::uint64_t>(
            random);
        check_product<std::uint64_t>(alga::Or{}, random);
        check_product<std::uint8_t>(alga::And{}, random);
        check_product<std::int16_t>(std::bit_xor<std::int16_t>{}, random);
    }
    check_product<int>([](int a, int b) { return std::gcd(a, b) * (a < 0 && b < 0 ? -1 : 1); },
                       random);
}

TEST_CASE("each column is what apply gives, bit for bit, for any number of threads") {
    constexpr std::size_t n = 600;
    constexpr std::size_t width = 2000;
    Random random(2);
    const DenseOperator a(n, n, random.pairs(n, n, 40 * n));
    std::vector<float> b(n * width);
    for (float& x : b) x = static_cast<float>(random.below(1 << 20)) / 7;
    b[5] = NAN;
    b[6] = -INFINITY;
    const auto check = [&](auto op) {
        for (const unsigned threads : {1, 2, 3}) {
            std::vector<float> out(n * width);
            multiply(a, MatrixView{b.data(), n, width}, MatrixView{out.data(), n, width}, op,
                     {.threads = threads});
            for (const std::size_t c : {0, 5, 6, 1000, 1999}) {
                const auto column = [&](const std::vector<float>& m) {
                    std::vector<float> values(n);
                    for (std::size_t r = 0; r < n; ++r) values[r] = m[r * width + c];
                    return values;
                };
                const auto same = [](float x, float y) {
                    return x == y || (std::isnan(x) && std::isnan(y));
                };
                CHECK(std::ranges::equal(column(out), a.apply(column(b), op), same));
                const auto nans =
                    std::ranges::count_if(column(out), [](float x) { return std::isnan(x); });
                CHECK((nans > 500) == (c == 5));
            }
        }
    };
    check(alga::Sum{});
    check(alga::Min{});
    check(alga::Max{});
}

TEST_CASE("wrong shapes and overlap are errors, and nothing is written") {
    const DenseOperator a(2, 3, {{0, 0}});
    std::vector<int> memory(40, 1);
    using View = MatrixView<int>;
    const auto run = [&](View b, View out) { multiply(a, b, out, alga::Sum{}); };
    int* const m = memory.data();
    CHECK_THROWS_WITH_AS(run({m, 2, 4}, {m + 20, 2, 4}), Contains("2 x 4 and 2 x 4"),
                         alga::InvalidArgument);
    CHECK_THROWS_WITH_AS(run({m, 3, 4}, {m + 20, 2, 5}), Contains("2 x 5"), alga::InvalidArgument);
    CHECK_THROWS_WITH_AS(run({m, 3, 4, 3}, {m + 20, 2, 4}), Contains("stride of 3"),
                         alga::InvalidArgument);
    CHECK_THROWS_WITH_AS(run({m, 3, 4}, {m + 11, 2, 4}),
                         Contains("row 2 of the input overlaps row 0"), alga::InvalidArgument);
    CHECK_THROWS_WITH_AS(run({nullptr, 3, 4}, {m, 2, 4}), Contains("null"), alga::InvalidArgument);
    CHECK(memory == std::vector<int>(40, 1));

    run({m, 3, 4, 8}, {m + 4, 2, 4, 8});  // Side by side in one array.
    CHECK(memory[4] == 2);
    CHECK(memory[12] == 3);
}

TEST_CASE("the quick sums of one vector have the circuit's bits, each time") {
    Random random(5);
    constexpr int n = 30'000;
    Edges zeros = random.pairs(n, n, 5 * n);
    for (int column = 0; column < n; ++column) zeros.emplace_back(7, column);
    std::vector<double> reals(n);
    std::vector<std::int64_t> integers(n);
    for (int i = 0; i < n; ++i) {
        reals[i] = std::ldexp(random.below(2001) - 1000, random.below(40)) / 7;
        integers[i] = INT64_MAX / (i + 1);
    }
    Edges memberships = random.pairs(n, 5000, 2 * n);
    for (int member = 0; member < n; ++member) memberships.emplace_back(member, -1 - member);
    const auto by_gates = [](auto a, auto b) { return alga::Sum{}(a, b); };
    for (const DenseOperator& a :
         {DenseOperator(n, n, zeros), alga::membership_operator(memberships),
          DenseOperator(n, n, zeros, {alga::Construction::ordered})}) {
        for (int run = 0; run < 2; ++run) {
            CHECK(a.apply(reals, alga::Sum{}, -1) == a.apply(reals, by_gates, -1));
            CHECK(a.apply(integers, alga::Sum{}, -1) == a.apply(integers, by_gates, -1));
        }
    }
}
