#include "colouring_graphs.hpp"
#include "forms.hpp"
#include "hard_graphs.hpp"
#include "plain.hpp"
#include "scale.hpp"
#include "solve/class_maker.hpp"
#include "solve/dsatur.hpp"
#include "solve/first_fit.hpp"
#include "zero_patterns.hpp"

#include <doctest/doctest.h>

#include <cstdlib>

namespace {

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

/// Graphs that are held as layers: each family, edited, overlaid with the next, and complemented.
std::vector<G> layered_graphs(int n, int seed) {
    Random random(seed);
    const auto part = [&](int i, int parts) {
        return std::views::iota(n * i / parts, n * (i + 1) / parts);
    };
    const G all = alga::vertices(part(0, 1));
    Edges holes = random.pairs(n / 2, n / 2, n);
    for (Edge& hole : holes) hole.second += n / 2;
    G stages;
    for (int i = 0; i < 4; ++i) stages += alga::biclique(part(i, 5), part(i + 1, 5));
    Edges spans = random.pairs(n, 2 + n / (1 + seed % 8), n);
    for (auto& [begin, end] : spans) end += begin;
    const std::vector<G> families{all + alga::from_memberships(random.pairs(n, 4, n + n / 2)),
                                  alga::from_intervals(spans),
                                  stages,
                                  all + alga::from_memberships(random.pairs(n, n / 12 + 1, 2 * n)),
                                  alga::biclique_except(part(0, 2), part(1, 2), holes),
                                  alga::from_intervals(random_intervals(random, n))};
    std::vector<G> graphs;
    for (std::size_t i = 0; i < families.size(); ++i) {
        const G family = symmetric_closure(families[i]);
        G edited = family + symmetric_closure(alga::from_edges(n, random.pairs(n, n, n / 3)));
        for (const auto& [u, v] : random.pairs(n, n, n))
            edited = remove_edge(remove_edge(edited, u, v), v, u);
        const G overlaid = edited + symmetric_closure(families[(i + 1) % families.size()]);
        for (const G& g : {family, edited, overlaid})
            graphs.insert(graphs.end(), {g, complement(g)});
    }
    return graphs;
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

TEST_CASE("layers give the colours and triangles of the plain loops, after any history") {
    for (const int n : {5, 9, 16, 25, 34, 43, 63, 64, 100, 190}) {
        int place = 0;
        for (const G& g : layered_graphs(n, n)) {
            CAPTURE(n);
            CAPTURE(place++);
            const Plain plain(g);
            std::vector<int> order = plain.largest_first();
            const auto largest_first = largest_first_colouring(g);
            CHECK(largest_first.classes == plain.greedy(order));
            CHECK(largest_first.lower_bound <= colouring(g, {.effort = 0}).size());
            const Classes dsatur = plain.dsatur();
            CHECK(dsatur_colouring(g).classes == dsatur);
            CHECK(triangle_count(g) == plain.triangles());
            CHECK(plain.all_pairs(large_clique(g, {.effort = 0}).vertices, true));

            // A graph this small would often be listed first, so ask the layers themselves too.
            namespace detail = alga::detail;
            const detail::Dag dag = detail::dag_of(g);
            const detail::SimpleGraph graph(dag.structure());
            detail::Effort effort;
            CHECK(detail::members<int>(dag, detail::dsatur(graph, effort)) == dsatur);
            Random random(n);
            const Rules rules = plain.random_rules(random, static_cast<int>(dsatur.size()) + 3);
            const detail::Constraints constraints(
                n, {{rules.preset.begin(), rules.preset.end()},
                    {rules.forbidden.begin(), rules.forbidden.end()}});
            std::shuffle(order.begin(), order.end(), std::mt19937_64(n));
            CHECK(greedy_colouring(g, order).classes == plain.greedy(order));
            const std::vector<detail::Id> ranks(order.begin(), order.end());
            CHECK(std::ranges::equal(first_fit(graph, ranks, effort, constraints).part_of,
                                     plain.greedy(order, rules)));

            const auto [u, v] = random.pairs(n, n, 1)[0];
            const auto preset_alike = [&, rule = Rules{.preset = {{u, 2}, {v, 2}}}] {
                return colouring(g, rule, {.effort = 0});
            };
            if (plain.meet(u, v)) CHECK_THROWS_AS(preset_alike(), alga::InvalidArgument);
        }
    }
}

TEST_CASE("layers and rows agree on graphs with thousands of colours") {
    namespace detail = alga::detail;
    constexpr int n = 3000;
    for (const G& g : layered_graphs(n, 8)) {
        const detail::SimpleGraph graph(detail::dag_of(g).structure());
        detail::Effort effort;
        detail::Buffer<detail::Id> order = detail::first_ids(n);
        std::shuffle(order.begin(), order.end(), std::mt19937_64(1));
        CHECK((first_fit(graph, order, effort).part_of ==
               first_fit_by_rows(graph, order, effort, {}).part_of));
        CHECK((dsatur(graph, effort).part_of == dsatur_by_rows(graph, effort).part_of));
    }
}

TEST_CASE("rows of several chunks give the colours and triangles of the plain loops") {
    const G g = alga::from_memberships(Random(1).pairs(600, 12, 1200)) +
                alga::vertices(std::views::iota(0, 600));
    const Plain plain(g);
    CHECK(dsatur_colouring(g).classes == plain.dsatur());
    CHECK(triangle_count(g) == plain.triangles());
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
    for (int seed = 0; seed < scaled(40); ++seed) {
        for (const G& g : kinds_of_graph(1 + seed % 13, seed)) {
            const Plain plain(g);
            CHECK(large_clique(g).size() == plain.largest_set(true));
            CHECK(large_independent_set(g).size() == plain.largest_set(false));
            CHECK(large_clique(g).is_optimal());
        }
    }
}

TEST_CASE("small graphs get the fewest colours, with and without rules, and that is said") {
    for (int seed = 0; seed < scaled(60); ++seed) {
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

TEST_CASE("a search that is stopped at any moment has a sound answer") {
    for (const G& g : {kinds_of_graph(200, 1)[1], layered_graphs(200, 1)[18]}) {
        const Plain plain(g);
        for (int moment = 0; moment < 6; ++moment) {
            int asked = 0;
            const alga::SearchOptions options{.effort = UINT64_MAX,
                                              .should_stop = [&] { return asked++ >= moment; }};
            const auto colours = colouring(g, options);
            CHECK(plain.is_partition(colours.classes, false));
            CHECK(colours.size() < 100);
            asked = 0;
            CHECK(plain.all_pairs(large_clique(g, options).vertices, true));
        }
    }
}

TEST_CASE("a stop ends a stage that knows nothing of searches, but not a callback") {
    using alga::detail::Effort;
    const auto call_library = [](const auto&...) { alga::detail::interruption_point(); };
    Effort effort({.time_limit = std::chrono::seconds(0), .on_progress = call_library},
                  Effort::Aim::fewest, 0, 5);
    bool has_reported = false;
    CHECK(!effort.attempt(std::chrono::seconds(0), [&] {
        effort.report(3, 2);
        has_reported = true;
        call_library();
    }));
    CHECK(has_reported);
}

TEST_CASE("first fit takes linear steps where a block with holes lies over others") {
    const auto steps_for = [](int n) {
        const auto tenths = [n](int from, int to) {
            return std::views::iota(from * n / 10, to * n / 10);
        };
        Edges missing = random_pairs(n / 2, 5 * n / 2);
        for (auto& [u, v] : missing) v += n / 2;
        G g = alga::biclique_except(tenths(0, 5), tenths(5, 10), missing);
        for (int i = 1; i < 10; ++i) g += alga::biclique(tenths(i - 1, i), tenths(i, i + 1));
        const alga::detail::SimpleGraph graph(alga::detail::dag_of(g).structure());
        const alga::detail::Constraints unconstrained;
        alga::detail::FirstFit fit(graph, unconstrained);
        for (const auto v : graph.largest_first()) fit.colour(v);
        return fit.take_steps();
    };
    CHECK(steps_for(20'000) <= 5 * steps_for(5000));
}

TEST_CASE("a time limit alone is used in full") {
    // By default, a graph this small gets a fraction of the steps that it gets here.
    const G g = alga::from_groups(chance_pairs(100, 0.5, 100, 1));
    const std::chrono::milliseconds limit(700);
    const auto start = std::chrono::steady_clock::now();
    CHECK(!colouring(g, {.time_limit = limit}).is_optimal());
    CHECK(std::chrono::steady_clock::now() - start >= limit);
}

TEST_CASE("an InterruptCheck ends every solver") {
    const G g = alga::from_memberships(Random(1).pairs(30'000, 60, 90'000));
    const auto order = vertex_list(g);
    const alga::InterruptCheck check([] { throw std::range_error("interrupted"); });
    CHECK_THROWS_AS(std::ignore = greedy_colouring(g, order), std::range_error);
    CHECK_THROWS_AS(std::ignore = dsatur_colouring(g), std::range_error);
    CHECK_THROWS_AS(std::ignore = clique_cover(g), std::range_error);
    CHECK_THROWS_AS(std::ignore = large_clique(g), std::range_error);
    CHECK_THROWS_AS(std::ignore = triangle_count(g), std::range_error);
}

TEST_CASE("a malformed ALGA_THREADS is named and ignored" * doctest::skip()) {
    REQUIRE(std::getenv("ALGA_THREADS") == std::string("4000x"));
    CHECK(
        alga::thread_count_warning().value_or("").starts_with("ALGA_THREADS=\"4000x\" is ignored"));
    CHECK(alga::thread_count() != 4000);
}
