#include "forms.hpp"
#include "zero_patterns.hpp"

#include <alga/alga.hpp>

#include <doctest/doctest.h>

#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <chrono>
#include <functional>
#include <latch>
#include <string>
#include <thread>

namespace {

template <class Task>
void on_four_threads(Task task) {
    std::latch start(4);
    std::vector<std::thread> threads;
    threads.reserve(4);
    for (int i = 0; i < 4; ++i) {
        threads.emplace_back([&, i] {
            start.arrive_and_wait();
            task(i);
        });
    }
    for (std::thread& thread : threads) thread.join();
}

std::atomic<bool> is_slow = false;
std::atomic<bool> is_inside = false;

/// A vertex whose next copy, once armed, takes a while. The store copies it under its lock.
struct Slow {
    explicit Slow(int number) : value(number) {}
    Slow(const Slow& other) : value(other.value) {
        if (!is_slow.exchange(false)) return;
        is_inside = true;
        std::this_thread::sleep_for(std::chrono::milliseconds(300));
    }
    Slow& operator=(const Slow&) = default;
    friend auto operator<=>(const Slow&, const Slow&) = default;

    int value;
};

/// Forks while another thread is in `work`, and says whether the child can do `work` too.
template <class Work>
bool survives_fork(Work work) {
    is_inside = false;
    is_slow = true;
    // The thread outlives the fork. If it ended first, the child could never join it, and TSan
    // would fail the child for leaking it.
    std::latch has_forked(1);
    std::thread other([&] {
        work();
        has_forked.wait();
    });
    while (!is_inside) std::this_thread::yield();
    const pid_t child = fork();
    if (child == 0) {
        alarm(20);
        _exit(work() ? 0 : 1);
    }
    has_forked.count_down();
    other.join();
    int status = -1;
    waitpid(child, &status, 0);
    return status == 0;
}

}  // namespace

template <>
struct std::hash<Slow> {
    std::size_t operator()(const Slow& v) const { return v.value; }
};

TEST_CASE("a child of fork is not held up by a thread that was inside") {
    const auto in_store = alga::edge(Slow(1), Slow(2));
    CHECK(survives_fork([&] { return node_count(in_store) == 3; }));
    const auto being_laid_out = alga::edge(Slow(3), Slow(4)) * alga::edge(Slow(5), Slow(6));
    CHECK(survives_fork([&] { return edge_count(being_laid_out) == 6; }));
}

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

TEST_CASE("threads that need the same missing form at once get the same answers") {
    const Edges pairs = random_pairs(600, 3000);
    const auto dense = [&] { return alga::from_complement(600, pairs); };
    const std::vector<std::function<G()>> births{
        dense,
        [&] { return stored(dense()); },
        [&] { return reloaded(dense()); },
        [&] { return dense() + alga::edge(3, 3); },
        [&] { return join_vertex(remove_edge(dense(), 1, 2), 600, {4}); },
        [&] { return alga::vertex(600) * remove_edge(reloaded(dense()), 1, 2); },
        [&] { return alga::from_memberships(pairs); },
    };
    const std::vector<std::function<std::uint64_t(const G&)>> needs{
        [](const G& g) { return node_count(g); },
        [](const G& g) { return leaf_count(g); },
        [](const G& g) { return edge_count(g); },
        [](const G& g) { return alga::GraphIndex(g).predecessors(7).size(); },
        [](const G& g) { return edge_count(remove_edge(g + alga::edge(8, 8), 5, 6)); },
        [](const G& g) { return distances(g, 7).size(); },
    };
    std::atomic<int> wrong = 0;
    for (const auto& make : births) {
        for (std::size_t i = 0; i < needs.size(); ++i) {
            const std::array pair{needs[i], needs[(i + 1) % needs.size()]};
            const std::array expected{pair[0](make()), pair[1](make())};
            const G g = make();
            on_four_threads([&](int thread) {
                if (pair[thread % 2](g) != expected[thread % 2]) ++wrong;
            });
        }
    }
    CHECK(wrong == 0);
}

TEST_CASE("graphs large enough for the library's own threads") {
    constexpr int n = 140'000;
    const Edges pairs = random_pairs(n, n);
    const G g = alga::from_complement(n, pairs);
    std::thread other(
        [&] { CHECK(connected_components(alga::from_complement(n, pairs)).size() == 1); });
    CHECK(g == alga::from_complement(n, pairs, {.seed = 1}));
    CHECK(complement(complement(g)) == g);
    other.join();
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
