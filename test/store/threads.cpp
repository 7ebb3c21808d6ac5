#include "model.hpp"
#include "zero_patterns.hpp"

#include <alga/alga.hpp>

#include <doctest/doctest.h>

#include <atomic>
#include <string>
#include <thread>

namespace {

template <class Task>
void on_four_threads(Task task) {
    std::vector<std::jthread> threads;
    threads.reserve(4);
    for (int i = 0; i < 4; ++i) threads.emplace_back(task, i);
}

}  // namespace

TEST_CASE("threads build, fold, index and drop overlapping graphs") {
    const std::size_t before = alga::detail::live_nodes();
    {
        const Edges pairs = random_pairs(300, 900);
        const G shared = alga::from_complement(300, pairs);
        const Model missing = model_of(300, pairs);
        std::atomic<int> wrong = 0;
        on_four_threads([&](int thread) {
            for (int round = 0; round < 60; ++round) {
                const Sample s = Random(round + thread % 2).sample();
                const auto text = map(s.graph, [](int v) { return std::to_string(v); });
                const G both = shared + s.graph;
                const auto [u, v] = pairs[round];
                const bool is_right =
                    model_of(s.graph) == s.model && edge_count(text) == s.model.edges.size() &&
                    identical(shared, alga::from_complement(300, pairs)) &&
                    !has_edge(shared, u, v) && in_degree(both, v) >= in_degree(shared, v) &&
                    is_subgraph_of(shared, both) &&
                    leaf_count(both) == leaf_count(shared) + leaf_count(s.graph);
                if (!is_right) ++wrong;
            }
        });
        CHECK(wrong == 0);
    }
    CHECK(alga::detail::live_nodes() == before);
}

TEST_CASE("graphs large enough for the library's own threads") {
    constexpr int n = 140'000;
    const Edges pairs = random_pairs(n, n);
    const G g = alga::from_complement(n, pairs);
    std::jthread other(
        [&] { CHECK(connected_components(alga::from_complement(n, pairs)).size() == 1); });
    CHECK(g == alga::from_complement(n, pairs, {.seed = 1}));
    CHECK(complement(complement(g)) == g);
}

TEST_CASE("one operator is applied from several threads") {
    constexpr std::size_t n = 400;
    const alga::DenseOperator a(n, n, random_pairs(n, 5 * n));
    const std::vector<int> ones(n * 4096, 1);
    const std::vector<int> expected = a.apply(std::span(ones).first(n), alga::Sum{});
    std::atomic<int> wrong = 0;
    on_four_threads([&](int) {
        std::vector<int> out(ones.size());
        multiply(a, alga::MatrixView{ones.data(), n, 4096}, alga::MatrixView{out.data(), n, 4096},
                 alga::Sum{}, {.threads = 2});
        for (std::size_t i = 0; i < out.size(); ++i) {
            if (out[i] != expected[i / 4096]) ++wrong;
        }
        if (a.apply(std::span(ones).first(n), alga::Sum{}) != expected) ++wrong;
    });
    CHECK(wrong == 0);
}
