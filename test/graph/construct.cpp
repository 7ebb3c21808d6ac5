#include "model.hpp"
#include "zero_patterns.hpp"

#include <alga/alga.hpp>

#include <doctest/doctest.h>
#include <range/v3/view/iota.hpp>
#include <range/v3/view/istream.hpp>
#include <range/v3/view/zip.hpp>

#include <sstream>
#include <string>

using alga::Construction;
using alga::from_complement;

TEST_CASE("from_complement matches the model under every option") {
    Random random(1);
    for (int round = 0; round < 600; ++round) {
        const int n = random.below(round % 10 == 0 ? 70 : 10);
        const Edges pairs =
            random.pairs(n, n, random.below(1 + (round % 3 == 0 ? 3 * n * n : 3 * n)));
        const alga::ComplementOptions options{random.below(2) == 0, random.below(2) == 0,
                                              static_cast<Construction>(random.below(4)),
                                              static_cast<std::uint64_t>(round)};
        Model listed = model_of(n, pairs);
        if (options.symmetric) listed = listed + listed.transposed();
        const G g = from_complement(n, pairs, options);
        CHECK(model_of(g) == listed.complemented(options.self_loops));
        CHECK(edge_count(g) == listed.complemented(options.self_loops).edges.size());
        CHECK(identical(g, from_complement(listed.vertices, listed.edges, options)));

        listed.vertices.clear();
        for (const auto& [u, v] : pairs) listed.vertices.insert({u, v});
        CHECK(model_of(from_complement(pairs, options)) == listed.complemented(options.self_loops));
    }
}

TEST_CASE("the smallest cases") {
    CHECK(is_empty(from_complement(0, {})));
    CHECK(is_empty(from_complement(Edges{})));
    CHECK(identical(from_complement(1, {}), alga::vertex(0)));
    CHECK(identical(from_complement(1, {}, {.self_loops = true}), alga::edge(0, 0)));
    CHECK(from_complement(2, {{0, 1}}, {.symmetric = true}) == alga::vertices({0, 1}));
}

TEST_CASE("any range of pairs will do, and is read once") {
    std::istringstream rows("0 2");
    std::istringstream columns("1 0");
    const G g = from_complement(
        3, ranges::views::zip(ranges::istream<int>(rows), ranges::istream<int>(columns)));
    CHECK(identical(g, from_complement(3, std::vector<std::array<int, 2>>{{2, 0}, {0, 1}})));
    CHECK(identical(g, from_complement(ranges::views::iota(0, 3),
                                       std::vector<std::tuple<long, long>>{{2, 0}, {0, 1}})));
    const auto named = from_complement(std::vector{"Ann", "Bo", "Cy"},
                                       std::vector{std::pair("Ann", "Cy")}, {.symmetric = true});
    CHECK(successors(named, "Ann") == std::vector<std::string>{"Bo"});
}

TEST_CASE("a pair outside the vertices is an error that names it") {
    using doctest::Contains;
    const auto build = [](auto vertices, auto pairs) { return from_complement(vertices, pairs); };
    CHECK_THROWS_WITH_AS(build(3, Edges{{0, 1}, {1, 3}}), Contains("(1, 3) names vertex 3"),
                         alga::UnknownVertex);
    CHECK_THROWS_WITH_AS(build(3, Edges{{-1, 1}}), Contains("names vertex -1"),
                         alga::UnknownVertex);
    CHECK_THROWS_WITH_AS(build(std::vector{"Ann"}, std::vector{std::pair("Ann", "Dana")}),
                         Contains("vertex \"Dana\""), alga::UnknownVertex);
    CHECK_THROWS_WITH_AS(build(std::vector{0, 1}, std::vector{std::pair(1L << 32, 1L)}),
                         Contains("4294967296"), alga::UnknownVertex);
    CHECK_THROWS_WITH_AS(build(-1, Edges{}), Contains("negative"), alga::InvalidArgument);
    CHECK_THROWS_WITH_AS(build(300, std::vector<std::pair<std::uint8_t, std::uint8_t>>{}),
                         Contains("300"), alga::InvalidArgument);
    CHECK_THROWS_AS(build(2'000'000'000, Edges{}), alga::TooLarge);
}

TEST_CASE("from_edges and from_adjacency match the model in few nodes") {
    Random random(2);
    for (int round = 0; round < 300; ++round) {
        const int n = random.below(round % 10 == 0 ? 90 : 12);
        Model model = model_of(n, random.pairs(n, n, random.below(n * n + 1)));
        if (round % 2 == 0) model = model.complemented(true);
        const G g = alga::from_edges(n, model.edges);
        CHECK(model_of(g) == model);
        const std::size_t m = model.edges.size();
        CHECK(edge_count(g) == m);
        CHECK(node_count(g) <= 12 * n + 4 * std::min(m, n * n - m));
        CHECK(identical(g, alga::from_edges(model.vertices, model.edges)));
        CHECK(identical(g, alga::from_adjacency(to_adjacency_map(g))));
        CHECK(alga::from_edges(model.edges) == alga::edges(model.edges));
        CHECK(model_of(alga::from_edges(n, model.edges, {.symmetric = true})) ==
              model + model.transposed());
    }
}

TEST_CASE("from_edges stays small on dense, sparse and triangular rows together") {
    constexpr int n = 1200;
    Edges edges;
    for (int u = 0; u < n; ++u) {
        for (int v = 0; v < n; ++v) {
            const bool is_rare = (u * 31 + v * v) % 401 == 0;
            if (u % 3 == 0 ? is_rare : u % 3 == 1 ? !is_rare : v > u) edges.emplace_back(u, v);
        }
    }
    const G g = alga::from_edges(edges);
    CHECK(std::ranges::equal(edge_list(g), edges));
    CHECK(node_count(g) < 15 * n);
}
