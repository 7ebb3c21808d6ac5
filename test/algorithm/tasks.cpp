#include "forms.hpp"

#include <doctest/doctest.h>

#include <chrono>
#include <cmath>

// Matching, scheduling and ranking.

namespace {

/// Equal sizes prove both best.
void check_matching(const G& g, const Model& model) {
    const auto [pairs, cover] = maximum_matching(g);
    std::set<int> ends;
    for (const auto& [u, v] : pairs) {
        CHECK((model.has(u, v) || model.has(v, u)));
        ends.insert({u, v});
    }
    CHECK(ends.size() == 2 * pairs.size());
    CHECK(cover.size() == pairs.size());
    CHECK(std::ranges::all_of(model.edges, [&](Edge e) {
        return std::ranges::binary_search(cover, e.first) ||
               std::ranges::binary_search(cover, e.second);
    }));
}

/// A random expression, with its edges made to go up.
Sample acyclic_sample(int seed) {
    const auto [g, model] = Random(seed).sample(16);
    Edges down;
    std::ranges::copy_if(model.edges, std::back_inserter(down),
                         [](Edge e) { return e.first >= e.second; });
    return {remove_edges(g, down), model.without(down)};
}

}  // namespace

TEST_CASE("a matching is as large as a cover") {
    for (int seed = 0; seed < 300; ++seed) {
        CAPTURE(seed);
        Random random(seed);
        const int side = 1 + random.below(25);
        Edges pairs =
            random.pairs(side, side, random.below(seed % 2 == 0 ? 3 * side : 3 * side * side));
        for (Edge& pair : pairs) pair.second += side;
        const G sparse = alga::from_edges(2 * side, pairs);
        const G dense = alga::biclique_except(std::views::iota(0, side),
                                              std::views::iota(side, 2 * side), pairs);
        const G mixed = sparse + transpose(induce(dense, [](int v) { return v % 3 == 0; }));
        for (const G& g : {sparse, dense, mixed, symmetric_closure(dense)})
            check_matching(g, model_of(g));
    }
}

TEST_CASE("a matching that greed gets wrong, over sums that are deep") {
    constexpr int n = 3000;
    G g;
    G earlier;
    for (int i = 0; i < n; ++i) {
        earlier += alga::vertex(n + i);
        g += alga::vertex(n - 1 - i) * earlier;
    }
    CHECK(maximum_matching(g).size() == n);
    CHECK_THROWS_WITH_AS(std::ignore = maximum_matching(alga::circuit({1, 2, 3})),
                         doctest::Contains("2 - 1 - 3 - 2"), alga::NotBipartite);
}

TEST_CASE("levels, starts and the critical path equal a plain recurrence") {
    const auto duration = [](int v) { return v * 7 % 5; };
    for (int seed = 0; seed < 400; ++seed) {
        const auto [g, model] = acyclic_sample(seed);
        std::vector<std::vector<int>> expected;
        std::map<int, std::size_t> level;
        std::map<int, int> start;
        int length = 0;
        for (const int u : model.vertices) {
            if (level[u] == expected.size()) expected.emplace_back();
            expected[level[u]].push_back(u);
            length = std::max(length, start[u] + duration(u));
            for (const int v : model.successors(u)) {
                level[v] = std::max(level[v], level[u] + 1);
                start[v] = std::max(start[v], start[u] + duration(u));
            }
        }
        CHECK(levels(g) == expected);
        const auto found = critical_path(g, duration);
        CHECK(std::map(found.starts.begin(), found.starts.end()) == start);
        CHECK(found.length == length);
        int total = 0;
        for (std::size_t i = 0; i < found.path.size(); total += duration(found.path[i++])) {
            if (i > 0) CHECK(model.has(found.path[i - 1], found.path[i]));
        }
        CHECK(total == length);
        CHECK(critical_path(alga::from_edges(model.vertices, model.edges), duration).path ==
              found.path);
    }
    using namespace std::chrono_literals;
    CHECK(critical_path(alga::edge(1, 2), [](int v) { return v * 1min; }).length == 3min);
    CHECK_THROWS_AS(std::ignore = critical_path(alga::edge(1, 2), [](int) { return NAN; }),
                    alga::InvalidArgument);
    CHECK_THROWS_AS(std::ignore = critical_path(alga::edge(1, 2), [](int) { return INT32_MAX; }),
                    alga::TooLarge);
}

TEST_CASE("the ready queue hands out exactly the tasks whose predecessors are done") {
    for (int seed = 0; seed < 200; ++seed) {
        const auto [g, model] = acyclic_sample(seed);
        const Model reverse = model.transposed();
        Random random(seed);
        alga::ReadyQueue queue(g);
        std::set<int> waiting = model.vertices;
        std::set<int> done;
        for (std::vector<int> running; queue.remaining() > 0;) {
            std::vector<int> ready;
            for (const int v : waiting) {
                if (std::ranges::includes(done, reverse.successors(v))) ready.push_back(v);
            }
            REQUIRE(queue.take_all() == ready);
            for (const int v : ready) waiting.erase(running.emplace_back(v));
            const int finished = running.at(random.below(static_cast<int>(running.size())));
            queue.mark_done(finished);
            done.insert(finished);
            std::erase(running, finished);
        }
        CHECK(done == model.vertices);
    }
    alga::ReadyQueue queue(alga::edge(1, 2));
    CHECK_THROWS_WITH(queue.mark_done(2), doctest::Contains("not taken"));
    queue.mark_done(queue.take().value());
    CHECK_THROWS_WITH(queue.mark_done(1), doctest::Contains("done already"));
}

TEST_CASE("a cycle is an error that shows it") {
    const G g = alga::edge(0, 1) + alga::circuit({1, 2, 3});
    const doctest::Contains cycle("1 -> 2 -> 3 -> 1");
    CHECK_THROWS_WITH_AS(std::ignore = levels(g), cycle, alga::NotAcyclic);
    CHECK_THROWS_WITH_AS(std::ignore = critical_path(g, std::identity{}), cycle, alga::NotAcyclic);
    CHECK_THROWS_WITH_AS(alga::ReadyQueue{g}, cycle, alga::NotAcyclic);
}

TEST_CASE("PageRank is the fixed point of a walk on the edges") {
    for (int seed = 0; seed < 100; ++seed) {
        const auto [g, model] = Random(seed).sample();
        const auto ranks = pagerank(g, {.damping = 0.7, .tolerance = 1e-13});
        const auto n = static_cast<double>(model.vertices.size());
        for (const int v : model.vertices) {
            double arriving = 0;
            for (const int u : model.vertices) {
                const auto out = static_cast<double>(model.successors(u).size());
                arriving += ranks.at(u) * (out == 0 ? 1 / n : model.has(u, v) ? 1 / out : 0);
            }
            CHECK(std::abs(ranks.at(v) - 0.7 * arriving - 0.3 / n) < 1e-12);
        }
    }
    CHECK_THROWS_AS(std::ignore = pagerank(alga::edge(1, 2), {.damping = 2}),
                    alga::InvalidArgument);
    CHECK_THROWS_WITH(std::ignore = pagerank(alga::edge(1, 2), {.max_iterations = 1}),
                      doctest::Contains("not settled"));
}
