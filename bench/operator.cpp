// The matrix product beside its rivals, and the gates of each construction. Arguments choose.

#include "graphblas.hpp"
#include "measure.hpp"
#include "zero_patterns.hpp"

#include <alga/alga.hpp>

#include <array>
#include <cmath>
#include <cstring>
#include <numeric>
#include <thread>

namespace {

using Pairs = std::vector<std::pair<int, int>>;
using Matrix = std::vector<float>;
using bench::median_seconds;

/// About 5n random zeroes, sorted.
Pairs distinct_zeros(int n) {
    Pairs zeros = random_pairs(n, 5 * n);
    std::ranges::sort(zeros);
    zeros.erase(std::unique(zeros.begin(), zeros.end()), zeros.end());
    return zeros;
}

struct Problem {
    std::size_t n;
    Pairs zeros;
    Matrix b;
    Matrix out;

    explicit Problem(int size) : n(size), zeros(distinct_zeros(size)), b(n * n), out(n * n) {
        // Whole numbers, whose sums are exact in any order.
        std::mt19937 random(1);
        for (float& x : b) x = static_cast<float>(random() % 4096);
    }
};

/// The rivals get two threads and the widest vectors, as alga does.
template <std::invocable<std::size_t, std::size_t> Work>
void on_both_halves(std::size_t count, Work work) {
    const std::jthread other(work, count / 2, count);
    work(0, count / 2);
}

#ifdef __x86_64__
#define WIDEST_VECTORS [[gnu::target_clones("avx512f", "avx2", "default")]]
#else
#define WIDEST_VECTORS
#endif

template <std::size_t width>
[[gnu::always_inline]] inline void brute_force_in_strips(Problem& p,
                                                         const std::vector<char>& is_one,
                                                         std::size_t begin, std::size_t end) {
    constexpr std::size_t height = 4;
    using Strip = std::array<float, width>;
    const std::size_t n = p.n;
    std::vector<Strip> panel(n);
    for (std::size_t column = begin; column < end; column += width) {
        for (std::size_t k = 0; k < n; ++k)
            std::copy_n(&p.b[k * n + column], width, panel[k].begin());
        for (std::size_t row = 0; row < n; row += height) {
            std::array<Strip, height> best;
            for (Strip& strip : best) strip.fill(INFINITY);
            for (std::size_t k = 0; k < n; ++k) {
#pragma GCC unroll 4
                for (std::size_t r = 0; r < height; ++r) {
                    if (is_one[(row + r) * n + k] == 0) continue;
                    for (std::size_t c = 0; c < width; ++c) {
                        best[r][c] = best[r][c] < panel[k][c] ? best[r][c] : panel[k][c];
                    }
                }
            }
            for (std::size_t r = 0; r < height; ++r)
                std::ranges::copy(best[r], &p.out[(row + r) * n + column]);
        }
    }
}

/// Which width of strip is faster depends on the number and size of the vector registers.
WIDEST_VECTORS void brute_force(Problem& p, const std::vector<char>& is_one, bool is_wide,
                                std::size_t begin, std::size_t end) {
    if (is_wide) {
        brute_force_in_strips<64>(p, is_one, begin, end);
    } else {
        brute_force_in_strips<32>(p, is_one, begin, end);
    }
}

WIDEST_VECTORS void total_minus_exceptions(Problem& p, std::size_t begin, std::size_t end) {
    const std::size_t n = p.n;
    Matrix total(n);
    for (std::size_t k = 0; k < n; ++k) {
        for (std::size_t c = begin; c < end; ++c) total[c] += p.b[k * n + c];
    }
    auto zero = p.zeros.begin();
    for (std::size_t row = 0; row < n; ++row) {
        float* const out = &p.out[row * n];
        std::copy(total.data() + begin, total.data() + end, out + begin);
        for (; zero != p.zeros.end() && zero->first == static_cast<int>(row); ++zero) {
            const float* const excepted = &p.b[zero->second * n];
            for (std::size_t c = begin; c < end; ++c) out[c] -= excepted[c];
        }
    }
}

double graphblas_seconds(const Problem& p, const Matrix& expected) {
    bench::ok(GrB_init(GrB_BLOCKING));
    GrB_Matrix a = bench::graphblas_complement(p.n, p.zeros);
    GrB_Matrix b = nullptr;
    GrB_Matrix c = nullptr;
    bench::ok(GrB_Matrix_new(&b, GrB_FP32, p.n, p.n));
    bench::ok(GrB_Matrix_new(&c, GrB_FP32, p.n, p.n));
    const std::size_t bytes = p.b.size() * sizeof(float);
    void* values = std::memcpy(std::malloc(bytes), p.b.data(), bytes);
    bench::ok(GxB_Matrix_pack_FullR(b, &values, bytes, false, nullptr));
    const double time = bench::seconds([&] {
        bench::ok(GrB_mxm(c, nullptr, nullptr, GrB_MIN_SECOND_SEMIRING_FP32, a, b, nullptr));
    });
    for (std::size_t i = 0; i < p.n; ++i) {
        float x = 0;
        bench::ok(GrB_Matrix_extractElement_FP32(&x, c, i, i));
        bench::expect(x == expected[i * p.n + i], "GraphBLAS");
    }
    return time;
}

void product(int size, bool is_target) {
    Problem p(size);
    const std::size_t n = p.n;
    const bench::RatioTable table(
        "one `memcpy` of B, n = " + std::to_string(n),
        median_seconds([&] { std::memcpy(p.out.data(), p.b.data(), p.b.size() * sizeof(float)); },
                       15));
    const alga::DenseOperator a(n, n, p.zeros);
    const auto time_alga = [&](auto op, unsigned threads) {
        return median_seconds(
            [&] {
                multiply(a, alga::MatrixView{p.b.data(), n, n},
                         alga::MatrixView{p.out.data(), n, n}, op, {.threads = threads});
            },
            15);
    };
    const auto time_rival = [&](auto work, int count) {
        const Matrix expected = std::exchange(p.out, Matrix(n * n));
        const double time = median_seconds([&] { on_both_halves(n, work); }, count);
        bench::expect(p.out == expected, "a rival product");
        return time;
    };

    table.row("min: `multiply`, two threads", time_alga(alga::Min{}, 2),
              is_target ? std::optional(5.0) : std::nullopt);
    if (!is_target)
        return table.row("min: GraphBLAS on the explicit matrix", graphblas_seconds(p, p.out));
    table.row("min: `multiply`, one thread", time_alga(alga::Min{}, 1));
    table.row("building the operator, once",
              median_seconds([&] { return alga::DenseOperator(n, n, p.zeros); }));
    std::vector<char> is_one(n * n, 1);
    for (const auto& [row, column] : p.zeros) is_one[row * n + column] = 0;
    const auto time_brute_force = [&](bool is_wide) {
        return time_rival([&](std::size_t begin,
                              std::size_t end) { brute_force(p, is_one, is_wide, begin, end); },
                          3);
    };
    table.row("min: blocked, vectorised brute force",
              std::min(time_brute_force(true), time_brute_force(false)));
    table.row("sum: `multiply`, two threads", time_alga(alga::Sum{}, 2));
    table.row("sum: total minus exceptions",
              time_rival([&](std::size_t begin,
                             std::size_t end) { total_minus_exceptions(p, begin, end); },
                         15));
}

void one_vector() {
    constexpr int n = 1'000'000;
    const Pairs zeros = distinct_zeros(n);
    std::vector<std::int64_t> x(n);
    std::iota(x.begin(), x.end(), 0);
    const auto subtract = [&] {
        std::vector<std::int64_t> y(n, std::reduce(x.begin(), x.end()));
        for (const auto& [row, column] : zeros) y[row] -= x[column];
        return y;
    };
    const auto build = [&] { return alga::DenseOperator(n, n, zeros); };
    const alga::DenseOperator a = build();
    const auto apply = [&] { return a.apply(x, alga::Sum{}); };
    bench::expect(apply() == subtract(), "the sums of one vector");

    const bench::RatioTable table("total minus exceptions on one vector, n = 10^6",
                                  median_seconds(subtract));
    table.row("sum: `apply`", median_seconds(apply));
    table.row("building the operator, once", median_seconds(build));
}

void gates() {
    constexpr int n = 1'000'000;
    std::printf(
        "\n| Gates / (n + z), n = 10^6; target 7 | z / n | tuned | randomized | deterministic | "
        "ordered |\n"
        "| --- | ---: | ---: | ---: | ---: | ---: |\n");
    for (const auto& [name, zeros] : zero_patterns(n)) {
        const auto z = static_cast<double>(zeros.size());
        std::printf("| %s | %.1f |", name.c_str(), z / n);
        for (int c = 0; c < 4; ++c) {
            const alga::DenseOperator a(n, n, zeros, {static_cast<alga::Construction>(c)});
            std::printf(" %.2f |", static_cast<double>(a.gate_count()) / (n + z));
        }
        std::printf("\n");
    }
}

}  // namespace

int main(int argc, char** argv) {
    bench::run_chosen(argc, argv,
                      {{"product", [] { product(4096, true); }},
                       {"graphblas", [] { product(2048, false); }},
                       {"vector", one_vector},
                       {"gates", gates}});
}
