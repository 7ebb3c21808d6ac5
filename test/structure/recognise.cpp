#include "structure/recognise/recognise.hpp"
#include "forms.hpp"
#include "scale.hpp"
#include "structure/layers/opaque.hpp"
#include "structure/structure.hpp"
#include "zero_patterns.hpp"

#include <alga/alga.hpp>

#include <doctest/doctest.h>

#include <bitset>

// Whether a structure is found in an expression decides between near-linear and quadratic time, and
// is exact, so it is tested here in place of any timing.

namespace {

constexpr int large_n = is_sanitized ? 4000 : 20'000;

bool is_recognised(const G& g) {
    return !has_opaque(alga::detail::dag_of(stored(g)).structure().layers());
}

void check_anti_edges(const G& g, std::set<Edge> expected) {
    const G forgotten = stored(g);
    REQUIRE(!has_opaque(alga::detail::dag_of(forgotten).structure().layers()));
    std::erase_if(expected, [](const Edge& e) { return e.first == e.second; });
    CHECK(std::ranges::equal(anti_edge_list(g), expected));
    CHECK(std::ranges::equal(anti_edge_list(forgotten), expected));
}

}  // namespace

TEST_CASE("every construction of every family is recognised, also transposed and in pairs") {
    for (const auto& pattern : zero_patterns(large_n)) {
        CAPTURE(pattern.name);
        const Model missing = model_of(0, pattern.cells);
        const G reference = alga::from_complement(large_n, pattern.cells, {.seed = 9});
        for (int c = 0; c < 4; ++c) {
            CAPTURE(c);
            const G g = alga::from_complement(large_n, pattern.cells,
                                              {.construction = alga::Construction(c)});
            check_anti_edges(g, missing.edges);
            CHECK(g == reference);
            if (c > 0) continue;
            check_anti_edges(transpose(g), missing.transposed().edges);
            check_anti_edges(g + reference, missing.edges);
            CHECK(is_recognised(symmetric_closure(g)));
            CHECK(complement(complement(g)) == g);
        }
    }
}

TEST_CASE("an edited graph is recognised") {
    for (const Edges& pairs :
         {random_pairs(large_n, 5 * large_n), power_law_pairs(large_n, 8 * large_n)}) {
        Random random(1);
        G g = alga::from_complement(large_n, pairs);
        const G original = g;
        std::set<Edge> missing(pairs.begin(), pairs.end());
        for (int round = 0; round < 4; ++round) {
            const int hub = round;  // A heavy row of the power law.
            const Edges removed = random.pairs(round % 2 == 0 ? 3 : large_n, large_n, 50);
            g = remove_edges(g, removed);
            missing.insert(removed.begin(), removed.end());

            const Edge added = pairs[random.below(large_n)];
            g += alga::edge(added.first, added.second);
            missing.erase(added);

            const int gone = large_n - 1 - round;
            g = replace_vertex(g, gone, hub);
            const auto is_missing = [&](int u, int v) { return missing.contains({u, v}); };
            std::set<Edge> merged;
            for (const auto& [u, v] : missing) {
                if (u == gone || v == gone) continue;
                if (is_missing(u == hub ? gone : u, v == hub ? gone : v)) merged.emplace(u, v);
            }
            missing = merged;
            check_anti_edges(g, missing);
        }
        CHECK_FALSE(g == original);
        CHECK(is_subgraph_of(remove_vertex(g, 7), g));
        CHECK_FALSE(is_subgraph_of(g, remove_edge(g, 100, 200)));
    }
}

TEST_CASE("a few rows that are costly to read do not hide the order of all the others") {
    constexpr int half = large_n / 2;
    Edges missing = power_law_pairs(half, 6 * half);
    for (auto& pair : missing) pair.second += half;
    const G sides =
        alga::biclique_except(std::views::iota(0, half), std::views::iota(half, large_n), missing);
    for (const G& g : {transpose(sides), symmetric_closure(sides),
                       sides + alga::clique(std::views::iota(0, half))}) {
        const G forgotten = stored(g);
        CHECK(find_ranges(alga::detail::dag_of(forgotten).program()) != nullptr);
        CHECK(forgotten == g);
    }
}

TEST_CASE("rows that are a few runs are found by sweeps if the expression gives no order") {
    const G g = map(alga::from_complement(large_n, random_pairs(large_n, 5 * large_n)),
                    [](int v) { return v < 100 ? v + 100 : v; });
    const G halved = map(g, [](int v) { return v / 2; });
    CHECK(find_ranges(alga::detail::dag_of(stored(halved)).program()) == nullptr);
    for (const G& merged : {g, halved}) {
        CHECK(is_recognised(merged));
        CHECK(std::ranges::equal(anti_edge_list(stored(merged)), anti_edge_list(merged)));
    }
}

TEST_CASE("a closure that stays opaque has the degrees and sums of a search from each vertex") {
    constexpr int n = 7000;
    Random random(3);
    Edges arcs;
    std::vector<std::bitset<n>> below(n);
    for (int u = 1; u < n; ++u) {
        for (int k = 0; k < 5; ++k) {
            const int v = arcs.emplace_back(u, random.below(u)).second;
            (below[u] |= below[v]).set(v);
        }
    }
    const auto name = [](int v) { return v * 997 % n; };
    const G g = map(transitive_closure(alga::from_edges(n, arcs)), name);
    REQUIRE(has_opaque(alga::detail::dag_of(g).structure().layers()));
    const auto degrees = out_degrees(g);
    const auto sums = aggregate_successors(
        g, [](int v) { return long{v} * v; }, alga::Sum{});
    for (int u = 0; u < n; u += 13) {
        long sum = 0;
        for (int v = 0; v < u; ++v) sum += below[u][v] ? long{name(v)} * name(v) : 0;
        REQUIRE(degrees.at(name(u)) == below[u].count());
        REQUIRE(sums.at(name(u)).value_or(0) == sum);
    }
}

TEST_CASE("cliques, bicliques and closures are recognised in any vertex order") {
    std::vector<int> shuffled(large_n);
    for (int i = 0; i < large_n; ++i) shuffled[i] = i * 7919 % large_n;
    const std::uint64_t half = std::uint64_t{large_n} * (large_n - 1) / 2;
    const G clique = alga::clique(shuffled);
    for (const G& g :
         {clique + clique, transitive_closure(alga::path(shuffled)), complement(clique)}) {
        REQUIRE(is_recognised(g));
        CHECK(edge_count(g) == half);
        CHECK(node_count(g) < 20 * large_n);
    }
    const std::span all(shuffled);
    const G biclique =
        alga::vertices(all.first(large_n / 2)) * alga::vertices(all.last(large_n / 2));
    CHECK(is_recognised(biclique));
    CHECK(edge_count(biclique) == large_n / 2 * (large_n / 2));
}

TEST_CASE("bicliques that no order makes into runs are recognised as blocks") {
    constexpr int size = 6000;
    Random random(2);
    G g;
    std::vector<std::bitset<size>> rows(size);
    for (int k = 0; k < 12; ++k) {
        std::vector<int> sources;
        std::vector<int> targets;
        std::bitset<size> row;
        for (int v = 0; v < size; ++v) {
            if (random.below(3) == 0) sources.push_back(v);
            if (random.below(3) == 0) targets.push_back(v);
        }
        for (const int v : targets) row.set(v);
        for (const int u : sources) rows[u] |= row;
        g += alga::biclique(sources, targets);
    }
    g += alga::vertices(std::views::iota(0, size));
    for (int k = 0; k < 40; ++k) g += alga::biclique({k}, {k + 1});
    for (int k = 0; k < 40; ++k) rows[k].set(k + 1);
    g = stored(g);
    REQUIRE(is_recognised(g));

    const auto degrees = out_degrees(g);
    bool all_right = true;
    for (int u = 0; u < size; ++u) all_right &= degrees.at(u) == rows[u].count();
    CHECK(all_right);
    for (const auto& [u, v] : random.pairs(size, size, 100)) CHECK(has_edge(g, u, v) == rows[u][v]);
    for (const auto& [u, v] : edge_list(g) | std::views::take(5000)) all_right &= rows[u][v];
    CHECK(all_right);
    CHECK(g + alga::edge(0, 1) == g);
    CHECK_FALSE(is_subgraph_of(g, remove_edge(g, 0, 1)));
}

TEST_CASE("10^12 edges: the first ten come lazily, and all of them are refused with the count") {
    const G g = alga::from_complement(1'000'000, {{0, 2}});
    Edges first;
    for (const Edge& e : edge_list(g) | std::views::take(10)) first.push_back(e);
    CHECK(first.front() == Edge{0, 1});
    CHECK(first.back() == Edge{0, 11});
    CHECK_THROWS_WITH_AS(static_cast<void>(to_adjacency_map(g)),
                         doctest::Contains("999998999999 edges"), alga::TooLarge);
    CHECK_THROWS_AS(static_cast<void>(all_pairs_distances(g)), alga::TooLarge);
}
