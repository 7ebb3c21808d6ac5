#include "colouring_graphs.hpp"
#include "forms.hpp"
#include "hard_graphs.hpp"
#include "zero_patterns.hpp"

#include <doctest/doctest.h>

#include <bit>

namespace {

using Rules = alga::ColourConstraints<int>;
using Classes = std::vector<std::vector<int>>;

/// Adjacency without direction or self-loops, on 0 .. n-1.
struct Plain {
    explicit Plain(const G& g) : n(static_cast<int>(vertex_count(g))), cells(std::size_t(n) * n) {
        for (const auto& [u, v] : edge_list(g)) cells[u * n + v] = cells[v * n + u] = u != v;
    }

    [[nodiscard]] bool meet(int u, int v) const { return cells[u * n + v]; }

    [[nodiscard]] bool all_pairs(const std::vector<int>& set, bool adjacent) const {
        return std::ranges::all_of(set, [&](int u) {
            return std::ranges::all_of(set,
                                       [&](int v) { return u == v || meet(u, v) == adjacent; });
        });
    }

    [[nodiscard]] bool is_partition(const Classes& classes, bool adjacent) const {
        std::multiset<int> all;
        for (const auto& part : classes) {
            if (part.empty() || !all_pairs(part, adjacent)) return false;
            all.insert(part.begin(), part.end());
        }
        return std::ranges::equal(all, std::views::iota(0, n));
    }

    void put_first_fit(int v, Classes& classes) const {
        auto part = std::ranges::find_if(classes, [&](const auto& members) {
            return std::ranges::none_of(members, [&](int u) { return meet(u, v); });
        });
        if (part == classes.end()) part = classes.emplace(part);
        part->insert(std::ranges::lower_bound(*part, v), v);
    }

    [[nodiscard]] Classes greedy(const std::vector<int>& order) const {
        Classes classes;
        for (const int v : order) put_first_fit(v, classes);
        return classes;
    }

    [[nodiscard]] std::vector<int> largest_first() const {
        std::vector<int> order(n);
        std::iota(order.begin(), order.end(), 0);
        std::vector<long> degree(n);
        for (const int v : order)
            degree[v] = std::ranges::count_if(order, [&](int u) { return meet(u, v); });
        std::ranges::stable_sort(order, std::greater{}, [&](int v) { return degree[v]; });
        return order;
    }

    [[nodiscard]] Classes dsatur() const {
        Classes classes;
        std::vector<std::set<std::size_t>> seen(n);
        for (std::vector<int> left = largest_first(); !left.empty();) {
            const int v = std::ranges::max(left, {}, [&](int u) { return seen[u].size(); });
            std::erase(left, v);
            put_first_fit(v, classes);
            std::size_t colour = 0;
            while (!std::ranges::binary_search(classes[colour], v)) ++colour;
            for (const int u : left) {
                if (meet(u, v)) seen[u].insert(colour);
            }
        }
        return classes;
    }

    /// By trying every subset.
    [[nodiscard]] std::size_t largest_set(bool adjacent) const {
        std::vector<bool> fits(std::size_t{1} << n, true);
        int largest = 0;
        for (unsigned set = 1; set < fits.size(); ++set) {
            const int v = std::countr_zero(set);
            fits[set] = fits[set & (set - 1)];
            for (int u = v + 1; u < n; ++u)
                fits[set] = fits[set] && ((set >> u & 1) == 0 || meet(u, v) == adjacent);
            if (fits[set]) largest = std::max(largest, std::popcount(set));
        }
        return largest;
    }

    [[nodiscard]] static bool allows(const Rules& rules, int v, std::uint64_t colour) {
        const auto rule = std::pair(v, colour);
        return std::ranges::count(rules.forbidden, rule) == 0 &&
               std::ranges::none_of(rules.preset,
                                    [&](auto p) { return p.first == v && p != rule; });
    }

    [[nodiscard]] bool obeys(Classes classes, const Rules& rules) const {
        for (std::size_t c = 0; c < classes.size(); ++c) {
            if (!std::ranges::all_of(classes[c], [&](int v) { return allows(rules, v, c); }))
                return false;
        }
        std::erase(classes, std::vector<int>());
        return is_partition(classes, false);
    }

    /// Whether the vertices from `v` on can be added to the classes, by trying every way.
    [[nodiscard]] bool can_extend(Classes classes, const Rules& rules, int v = 0) const {
        for (std::size_t c = 0; c < classes.size() && v < n; ++c) {
            if (!allows(rules, v, c) ||
                std::ranges::any_of(classes[c], [&](int u) { return meet(u, v); }))
                continue;
            classes[c].push_back(v);
            if (can_extend(classes, rules, v + 1)) return true;
            classes[c].pop_back();
        }
        return v == n;
    }

    /// Some presets that do not conflict, and many forbidden colours.
    [[nodiscard]] Rules random_rules(Random& random, int colours) const {
        Rules rules;
        Classes preset(colours);
        for (int v = 0; v < n; ++v) {
            const int c = random.below(colours);
            if (random.below(5) == 0 &&
                std::ranges::none_of(preset[c], [&](int u) { return meet(u, v); })) {
                preset[c].push_back(v);
                rules.preset.emplace_back(v, c);
            } else {
                for (int i = random.below(4); i > 0; --i)
                    rules.forbidden.emplace_back(v, random.below(colours));
            }
        }
        return rules;
    }

    int n;
    std::vector<bool> cells;
};

Edges random_intervals(Random& random, int n) {
    Edges intervals = random.pairs(n, n / 2 + 1, n);
    for (auto& [begin, end] : intervals) end += begin;
    return intervals;
}

/// One of each way in which the solvers hold a graph, on 0 .. n-1.
std::vector<G> kinds_of_graph(int n, int seed) {
    Random random(seed);
    const G all = alga::vertices(std::views::iota(0, n));
    G blocks = all;
    for (int k = 0; k < 6; ++k) {
        const auto some = [&] {
            return random.pairs(n, 1, 1 + random.below(n / 2 + 1)) | std::views::keys;
        };
        blocks += k % 2 == 0 ? alga::complete_graph(some()) : alga::biclique(some(), some());
    }
    Edges arcs = random.pairs(n, n, 2 * n);
    std::erase_if(arcs, [](Edge e) { return e.first >= e.second; });
    const G intervals = alga::from_intervals(random_intervals(random, n));
    return {alga::from_edges(n, random.pairs(n, n, 3 * n)),
            alga::from_edges(n, random.pairs(n, n, n * n / 3)),
            alga::from_complement(n, random.pairs(n, n, 2 * n), {.symmetric = true}),
            reloaded(alga::from_complement(n, random.pairs(n, n, n * n / 4))),
            blocks,
            all + alga::from_memberships(random.pairs(n, n / 8 + 1, 2 * n)),
            transitive_closure(alga::from_edges(n, arcs)),
            intervals,
            reloaded(intervals)};
}

const alga::SearchOptions brief{.effort = 2'000'000};

}  // namespace

TEST_CASE("greedy colourings equal the plain loops") {
    for (const int n : {1, 2, 7, 40, 130, 330}) {
        for (const G& g : kinds_of_graph(n, n)) {
            CAPTURE(n);
            const Plain plain(g);
            std::vector<int> order = plain.largest_first();
            CHECK(largest_first_colouring(g).classes == plain.greedy(order));
            CHECK(dsatur_colouring(g).classes == plain.dsatur());
            std::shuffle(order.begin(), order.end(), std::mt19937_64(n));
            CHECK(greedy_colouring(g, order).classes == plain.greedy(order));
        }
    }
    CHECK(colouring(G()).size() == 0);
    CHECK(colouring(G()).colours().empty());
    CHECK(large_clique(G()).is_optimal());
    CHECK_THROWS_WITH(std::ignore = greedy_colouring(alga::edge(1, 2), {1}),
                      doctest::Contains("2 is not in"));
    CHECK_THROWS_WITH(std::ignore = greedy_colouring(alga::edge(1, 2), {1, 1}),
                      doctest::Contains("twice"));
}

TEST_CASE("a small group's colours may lie far above its size") {
    std::vector<std::vector<int>> groups{std::vector<int>(700)};
    std::iota(groups[0].begin(), groups[0].end(), 0);
    for (int v = 0; v < 700; ++v) groups.push_back({v, 700 + v / 2});
    groups.emplace_back(350);
    std::iota(groups.back().begin(), groups.back().end(), 700);
    const G g = alga::from_groups(groups) + alga::biclique(std::views::iota(0, 400), groups.back());
    const Plain plain(g);
    const auto order = vertex_list(g);
    CHECK(greedy_colouring(g, order).classes == plain.greedy(order));
}

TEST_CASE("searches give sound answers within their bounds") {
    for (const int n : {3, 30, 130, 330}) {
        for (const G& g : kinds_of_graph(n, n + 1)) {
            CAPTURE(n);
            const Plain plain(g);
            const auto colours = colouring(g, brief);
            const auto cliques = clique_cover(g, brief);
            const auto clique = large_clique(g, brief);
            const auto apart = large_independent_set(g, brief);
            CHECK(plain.is_partition(colours.classes, false));
            const auto colour_of = colours.colours();
            CHECK(std::ranges::equal(colour_of | std::views::keys, std::views::iota(0, n)));
            CHECK(std::ranges::all_of(colour_of, [&](const auto& entry) {
                return std::ranges::binary_search(colours.classes.at(entry.second), entry.first);
            }));
            CHECK(plain.is_partition(cliques.classes, true));
            Random random(n);
            const Rules rules = plain.random_rules(random, static_cast<int>(colours.size()));
            CHECK(plain.obeys(colouring(g, rules, brief).classes, rules));
            CHECK(plain.all_pairs(clique.vertices, true));
            CHECK(plain.all_pairs(apart.vertices, false));
            CHECK(colours.size() <= plain.dsatur().size());
            CHECK(colours.lower_bound <= colours.size());
            CHECK(cliques.lower_bound <= cliques.size());
            CHECK(clique.size() <= std::min(colours.size(), clique.upper_bound));
            CHECK(apart.size() <= std::min(cliques.size(), apart.upper_bound));
        }
    }
}

TEST_CASE("small graphs are solved exactly, and that is said") {
    for (int seed = 0; seed < 40; ++seed) {
        for (const G& g : kinds_of_graph(1 + seed % 13, seed)) {
            const Plain plain(g);
            CHECK(large_clique(g).size() == plain.largest_set(true));
            CHECK(large_independent_set(g).size() == plain.largest_set(false));
            CHECK(large_clique(g).is_optimal());
        }
    }
}

TEST_CASE("small graphs get the fewest colours, with and without rules, and that is said") {
    for (int seed = 0; seed < 60; ++seed) {
        for (const G& g : kinds_of_graph(1 + seed % 8, seed)) {
            const Plain plain(g);
            Random random(seed);
            for (const Rules& rules : {Rules(), plain.random_rules(random, 3)}) {
                const auto found = colouring(g, rules, brief);
                CHECK(plain.obeys(found.classes, rules));
                CHECK(!plain.can_extend(Classes(found.size() - 1), rules));
                CHECK(found.is_optimal());
            }
        }
    }
    // Mycielski's graphs have no triangle, and each takes one more colour than the last.
    Edges edges{{0, 1}};
    for (int n = 2, colours = 3; colours <= 5; n = 2 * n + 1, ++colours) {
        for (const auto& [u, v] : Edges(edges)) edges.insert(edges.end(), {{u, n + v}, {v, n + u}});
        for (int v = 0; v < n; ++v) edges.emplace_back(n + v, 2 * n);
        const auto found = colouring(alga::from_edges(2 * n + 1, edges));
        CHECK(found.size() == colours);
        CHECK(found.lower_bound == colours);
    }
}

TEST_CASE("planted colourings that DSATUR misses are found") {
    for (const auto& [groups, colours] : {std::pair(planted_groups(250, 20, 2500, 4, 2, 3), 20U),
                                          {chance_pairs(150, 0.5, 10, 1), 10U}}) {
        const G g = alga::from_groups(groups);
        CHECK(dsatur_colouring(g).size() > colours);
        const alga::SearchOptions enough{.effort = 400'000'000, .target = colours};
        CHECK(colouring(g, enough).size() == colours);
        CHECK(colouring(g, {.preset = {{5, 0}, {0, 9}}, .forbidden = {{1, 1}}}, enough).size() ==
              colours);
    }
}

TEST_CASE("intervals get the fewest colours, also after map and induce") {
    Random random(1);
    const Edges intervals = random_intervals(random, 400);
    const G g = alga::from_intervals(intervals) | alga::induce([](int v) { return v % 2 == 0; }) |
                alga::map([](int v) { return 199 - v / 2; });
    std::size_t most = 0;
    for (int time = 0; time < 400; ++time) {
        std::size_t open = 0;
        for (int v = 0; v < 400; v += 2)
            open += intervals[v].first <= time && time < intervals[v].second ? 1 : 0;
        most = std::max(most, open);
    }
    CHECK(colouring(g, {.effort = 0}).size() == most);
    CHECK(large_clique(g, {.effort = 0}).size() == most);
    CHECK(Plain(g).is_partition(colouring(g).classes, false));
    CHECK(large_independent_set(g).size() == clique_cover(g).size());
}

TEST_CASE("planted cliques are found") {
    for (const HardGraph& hard : {keller_graph(4, 11), hidden_clique(150, 0.65, 16, 4),
                                  sanchis_graph(200, 0.7, 18), forced_rb(20, 11)}) {
        const G g = alga::from_complement(hard.n, hard.missing, {.symmetric = true});
        CHECK(large_clique(g, {.effort = 100'000'000}).size() >= hard.clique);
    }
}

TEST_CASE("large graphs of each kind") {
    constexpr int n = 30'000;
    const auto is_clique = [](const G& g, const std::vector<int>& set) {
        return edge_count(complement(symmetric_closure(subgraph(g, set)))) == 0;
    };
    const std::vector<int> planted{5, 77, 900, 1234, 20'000, 29'999};
    const G sparse = alga::from_edges(n, random_pairs(n, 4 * n)) + alga::clique(planted);
    CHECK(large_clique(sparse).vertices == planted);
    CHECK(large_clique(sparse).is_optimal());

    const G dense = complement(symmetric_closure(sparse));
    const auto first = large_clique(dense, {.effort = 0});
    const auto better = large_clique(dense, {.effort = 100'000'000});
    CHECK(better.size() > first.size());
    CHECK(is_clique(dense, better.vertices));

    // Each of three groups shares a third of its members with each other one.
    std::vector<std::vector<int>> groups(3);
    for (int v = 0; v < 9000; ++v) {
        groups[v % 3].push_back(v);
        if (v < 6000) groups[(v + 1) % 3].push_back(v);
    }
    const G shared = alga::from_groups(groups);
    const auto found = large_clique(shared, brief);
    CHECK(found.size() == 6000);
    CHECK(is_clique(shared, found.vertices));
}

TEST_CASE("a search repeats on any number of threads, and can be stopped") {
    const HardGraph hard = forced_rb(30, 15);
    const G g = alga::from_complement(hard.n, hard.missing, {.symmetric = true});
    const alga::SearchOptions options{.effort = 30'000'000, .seed = 5};
    alga::set_thread_count(1);
    const auto alone = std::pair(large_clique(g, options).vertices, colouring(g, options).classes);
    alga::set_thread_count(3);
    CHECK(alone == std::pair(large_clique(g, options).vertices, colouring(g, options).classes));
    alga::set_thread_count(0);

    const Plain plain(g);
    int asked = 0;
    const alga::SearchOptions stopped{.effort = UINT64_MAX,
                                      .should_stop = [&] { return ++asked % 4 == 0; }};
    const alga::SearchOptions timed{.effort = UINT64_MAX,
                                    .time_limit = std::chrono::milliseconds(20)};
    for (const alga::SearchOptions& endless : {stopped, timed}) {
        CHECK(plain.all_pairs(large_clique(g, endless).vertices, true));
        CHECK(plain.is_partition(colouring(g, endless).classes, false));
    }
    CHECK_THROWS_AS(std::ignore = colouring(g, {.time_limit = std::chrono::seconds(-1)}),
                    alga::InvalidArgument);
}

TEST_CASE("rules that conflict are refused by name") {
    const G g = alga::path({0, 1, 2, 3});
    CHECK(colouring(g, {}).size() == 2);
    CHECK(colouring(g, {.preset = {{0, 0}, {3, 0}}}).size() == 3);
    CHECK(colouring(g, {.preset = {{1, 4}}}, brief).classes.at(4) == std::vector{1});
    CHECK(colouring(alga::vertex(7), {.forbidden = {{7, 0}}}).classes == Classes{{}, {7}});
    const auto refuses = [&](const Rules& rules, const char* words) {
        CHECK_THROWS_WITH_AS(std::ignore = colouring(g, rules), doctest::Contains(words),
                             alga::InvalidArgument);
    };
    refuses({.preset = {{2, 5}, {0, 5}, {3, 5}}}, "vertices 2 and 3 are adjacent");
    refuses({.preset = {{2, 5}, {2, 6}}}, "vertex 2 is preset to both");
    refuses({.preset = {{2, 5}}, .forbidden = {{2, 5}}}, "also forbidden");
    refuses({.preset = {{2, UINT64_MAX}}}, "number the colours from 0");
    refuses({.forbidden = {{9, 0}}}, "vertex 9 is not in the graph");
}

TEST_CASE("a search reports its progress, and stops at its target") {
    const G g = alga::from_edges(200, Random(3).pairs(200, 200, 14'000));
    std::vector<alga::SearchProgress> told;
    alga::SearchOptions options{.effort = UINT64_MAX,
                                .target = dsatur_colouring(g).size() - 2,
                                .on_progress = [&](const auto& now) { told.push_back(now); }};
    const auto colours = colouring(g, options);
    CHECK(colours.size() <= options.target);
    REQUIRE(told.size() > 1);
    CHECK(told[told.size() - 2].size > options.target);
    CHECK(told.back().size == colours.size());
    CHECK(told.back().bound == colours.lower_bound);

    options.target = 3;
    CHECK(colouring(g, options).lower_bound > 3);

    told.clear();
    options.target = 10;
    const auto clique = large_clique(g, options);
    CHECK(clique.size() >= 10);
    CHECK(std::ranges::is_sorted(told, {}, &alga::SearchProgress::size));
    CHECK(told.back().size == clique.size());
    CHECK(told.back().bound == clique.upper_bound);
}
