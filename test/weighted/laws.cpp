#include "scale.hpp"
#include "weighted/dense_model.hpp"

#include <thread>

using namespace alga;
using doctest::Contains;

namespace {

const std::vector<std::pair<char, int>> abc_abd_de{{'a', 0}, {'b', 0}, {'c', 0}, {'a', 1},
                                                   {'b', 1}, {'d', 1}, {'d', 2}, {'e', 2}};

/// Selects from the graph's own weights, which must be reproduced to the last bit.
dense::Triples selected_by_sorting(const dense::Triples& all, double least, std::size_t most) {
    std::map<int, std::vector<std::pair<double, int>>> rows;
    for (const auto& [u, v, x] : all) {
        if (x >= least) rows[u].emplace_back(-x, v);
    }
    dense::Triples kept;
    for (auto& [u, row] : rows) {
        const auto end = row.begin() + static_cast<std::ptrdiff_t>(std::min(most, row.size()));
        std::partial_sort(row.begin(), end, row.end());
        for (auto at = row.begin(); at != end; ++at) kept.emplace_back(u, at->second, -at->first);
    }
    std::ranges::sort(kept);
    return kept;
}

void check_selections(const dense::W& w, dense::Maker& maker) {
    const dense::Triples all = dense::triples_of(w);
    if (all.empty()) return;
    const std::size_t most = maker.below(12);
    double least = -HUGE_VAL;
    for (int i = 1 << maker.below(8); i > 0; --i) {
        least = std::max(least, std::get<2>(all[maker.below(static_cast<int>(all.size()))]));
    }
    const dense::W heavy = at_least(w, least);
    const dense::W top = strongest(w, most);
    CHECK(dense::triples_of(heavy) == selected_by_sorting(all, least, SIZE_MAX));
    CHECK(dense::triples_of(top) == selected_by_sorting(all, -HUGE_VAL, most));
    CHECK(vertex_list(heavy) == vertex_list(w));
    CHECK(vertex_list(top) == vertex_list(w));
    std::array<std::vector<int>, 2> shares;
    for (const int v : vertex_list(w)) shares[maker.below(2)].push_back(v);
    CHECK(at_least(w, least, {shares[0]}) + at_least(w, least, {shares[1]}) == heavy);
    CHECK(strongest(w, most, {shares[0]}) + strongest(w, most, {shares[1]}) == top);
}

}  // namespace

static_assert(std::ranges::forward_range<decltype(weighted_edge_list(dense::W()))>);
static_assert(std::ranges::view<decltype(weighted_successors(dense::W(), 0))>);
static_assert(std::ranges::forward_range<decltype(random_walks(dense::W(), {0}, 1))>);

TEST_CASE("three small groups give the weights and ranks worked out by hand") {
    const auto w = projection(abc_abd_de);
    CHECK(edge_count(at_least(w, 2)) == 2);
    CHECK(weight(at_least(w, 2), 'b', 'a') == 2);
    CHECK(weight(w, 'a', 'e') == std::nullopt);
    CHECK(weight(w, 'a', 'z') == std::nullopt);
    CHECK(weight(projection(abc_abd_de, Weighting::jaccard), 'a', 'd') == 1.0 / 3);
    CHECK(weight(projection(abc_abd_de, Weighting::cosine), 'a', 'd') == 0.5);
    CHECK(weight(projection(abc_abd_de, Weighting::newman), 'a', 'b') == 1);
    CHECK(graph(w) == from_memberships(abc_abd_de));
    const auto ranks = pagerank(w);
    for (const auto& [v, rank] :
         {std::pair{'a', .2692}, {'b', .2692}, {'c', .1444}, {'d', .2238}, {'e', .0934}}) {
        CHECK(dense::is_near(ranks.at(v), rank, 5e-5));
    }
    CHECK(weight(projection({{"x", "g"}, {"y", "g"}, {"x", "g"}}), "x", "y") == 1);
    CHECK(weight(from_weighted_edges({{"x", "y", 2.5}}), "x", "y") == 2.5);
}

TEST_CASE("every way of reading weights agrees with the matrix") {
    dense::for_random_graphs(400, [](const dense::Pair& pair, dense::Maker& maker) {
        const auto& [w, m] = pair;
        REQUIRE(agrees(w, m));
        const dense::Triples all = dense::triples_of(w);
        dense::Triples asked;
        for (int u = 0; u < m.size(); ++u) {
            for (int v = 0; v < m.size(); ++v) {
                if (const auto x = weight(w, u, v)) asked.emplace_back(u, v, *x);
            }
        }
        CHECK(asked == all);
        CHECK(edge_count(w) == all.size());
        std::vector<std::pair<int, int>> pairs;
        for (const auto& [u, v, x] : all) pairs.emplace_back(u, v);
        CHECK(graph(w) == from_edges(m.vertices, pairs));
        CHECK(std::ranges::equal(weight_matrix(w).weights, all | std::views::elements<2>));

        const std::vector<int> order = vertex_list(w);
        std::vector<double> x;
        while (x.size() < order.size()) x.push_back(maker.weight());
        const auto y = adjacency_operator(w).apply(x);
        const auto back = adjacency_operator(w).transposed().apply(x);
        const auto sums = strengths(w);
        for (std::size_t i = 0; i < order.size(); ++i) {
            double out = 0, in = 0, strength = 0;
            for (std::size_t j = 0; j < order.size(); ++j) {
                out += m.cells[order[i]][order[j]].value_or(0) * x[j];
                in += m.cells[order[j]][order[i]].value_or(0) * x[j];
                strength += m.cells[order[i]][order[j]].value_or(0);
            }
            CHECK(dense::is_near(y[i], out));
            CHECK(dense::is_near(back[i], in));
            CHECK(dense::is_near(sums.at(order[i]), strength));
        }
    });
}

TEST_CASE("equality and hashes see weights, however they were written") {
    dense::for_random_graphs(200, [](const dense::Pair& pair, dense::Maker& maker) {
        const dense::W& w = pair.w;
        dense::Triples all = dense::triples_of(w);
        const dense::W listed = from_weighted_edges(vertex_list(w), all);
        CHECK(w == listed);
        CHECK(std::hash<dense::W>()(w) == std::hash<dense::W>()(listed));
        CHECK(transpose(transpose(w)) == w);
        CHECK(overlay(w, w, Min{}) == w);
        CHECK(w + dense::W() == w);
        CHECK(is_symmetric(w) == (listed == transpose(listed)));
        CHECK(w != w + weighted(vertex(-1), 1));
        if (all.empty()) return;
        double& changed = std::get<2>(all[maker.below(static_cast<int>(all.size()))]);
        changed = std::nextafter(changed, 99);
        CHECK(w != from_weighted_edges(vertex_list(w), all));
    });
    const auto zero = weighted(complete_graph(std::views::iota(0, 99)), 0);
    CHECK(zero != weighted(vertices(std::views::iota(0, 99)), 0));
}

TEST_CASE("selections are exact") {
    dense::for_random_graphs(
        200, [](const dense::Pair& pair, dense::Maker& maker) { check_selections(pair.w, maker); });
}

TEST_CASE("similarity joins are exact with few and with many groups") {
    for (int seed = 0; seed < scaled(96); ++seed) {
        CAPTURE(seed);
        const bool has_many = seed / 16 % 3 == 0;
        dense::Maker maker(seed, has_many ? 120 : 260, seed >= 48);
        const auto weighting = static_cast<Weighting>(seed % 4);
        const auto rows = maker.memberships(has_many ? 900 : 2 + maker.below(12), seed / 4 % 2 != 0,
                                            weighting != Weighting::jaccard);
        const auto idf = [&](int, std::uint64_t size) {
            return seed / 8 % 2 == 0 ? 1 : std::log(300.0 / static_cast<double>(size));
        };
        const dense::W w = projection(rows, weighting, {.group_weight = idf});
        check_selections(seed % 5 == 0 ? 0.3 * w : w, maker);
    }
}

TEST_CASE("blocks stay unexpanded") {
    constexpr int n = 100'000;
    const auto five = weighted(complete_graph(std::views::iota(0, n)), 5);
    const auto w = five + from_weighted_edges({{0, 1, -4}, {1, 2, -4}, {7, 3, 4}});
    CHECK(strengths(w).at(0) == 5.0 * (n - 1) - 4);
    CHECK(edge_count(at_least(w, 2)) == std::uint64_t{n} * (n - 1) - 2);
    CHECK(node_count(graph(at_least(w, 2))) < 8 * n);
    CHECK(edge_count(at_least(w, 6)) == 1);
    CHECK(weight(strongest(w, 1), 7, 3) == 9);
    CHECK(weight(strongest(w, 1), 0, 2) == 5);
    CHECK(shortest_path(w, 0, 2)->vertices == std::vector{0, 1, 2});
    CHECK(distances(w, 0).at(n - 1) == 5);
    CHECK(overlay(five, from_weighted_edges({{0, 1, 1}, {1, 2, 1}, {7, 3, 9}}), Min{}) ==
          five + from_weighted_edges({{0, 1, -4}, {1, 2, -4}}));
    double total = 0;
    for (const auto& [u, v, x] : weighted_edge_list(minimum_spanning_forest(w))) total += x / 2;
    CHECK(total == 5.0 * (n - 3) + 2);

    std::vector<std::pair<int, int>> rivals;
    for (int v = 0; v < n; ++v)
        rivals.insert(rivals.end(), {{v, v % 7}, {v, 7 + v % 101}, {v, 200 + v % 997}});
    const auto apart = weighted(complement(from_memberships(rivals)), 3);
    CHECK(distances(apart + from_weighted_edges({{0, 1, 9}}), 0).at(7) == 6);

    dense::W stages;
    for (int i = 0; i < 40; ++i) {
        const auto stage = [](int k) { return std::views::iota(500 * k, 500 * k + 500); };
        stages += weighted(biclique(stage(i), stage(i + 1)), i + 1);
    }
    CHECK(distances(stages, 0).at(20'000) == 40 * 41 / 2);
}

TEST_CASE("a selection that cannot fit is refused at once, and one that can skips the pairs") {
    std::vector<std::pair<int, int>> pairs;
    for (int v = 0; v < 200'000; ++v) pairs.insert(pairs.end(), {{v, -1}, {v, v / 2}});
    const auto w = projection(pairs);
    CHECK_THROWS_WITH_AS((void)at_least(w, 1), Contains("higher threshold"), TooLarge);
    CHECK_THROWS_AS((void)weight_matrix(w), TooLarge);
    CHECK(edge_count(at_least(w, 2)) == 200'000);
    const auto top = strongest(projection(pairs, Weighting::jaccard), 2);
    CHECK(weight(top, 199'999, 199'998) == 1);
    CHECK(weight(top, 199'999, 0) == 1.0 / 3);

    struct Stop {};
    const InterruptCheck check([] { throw Stop(); });
    CHECK_THROWS_AS((void)strongest(w, 3), Stop);
    CHECK_THROWS_AS((void)communities(w), Stop);
    CHECK_THROWS_AS((void)pagerank(w), Stop);
}

TEST_CASE("a product does not lose small values beside a large one") {
    const auto w = projection({{0, 0}, {1, 0}, {2, 0}});
    CHECK(adjacency_operator(w).apply(std::vector{1e30, 1.0, 2.0})[0] == 3);
}

TEST_CASE("threads may ask one weighted graph at once") {
    dense::Maker maker(1, 200, false);
    const auto rows = maker.memberships(30, true, false);
    const auto answers = [](const dense::W& w) {
        return std::tuple(dense::triples_of(strongest(w, 3)), strengths(w), dense::triples_of(w),
                          sample_successors(w, vertex_list(w)[0], 9), communities(w).classes);
    };
    const dense::W shared = projection(rows, Weighting::cosine);
    decltype(answers(shared)) other;
    std::thread thread([&] { other = answers(shared); });
    const auto own = answers(shared);
    thread.join();
    CHECK(own == other);
    CHECK(own == answers(projection(rows, Weighting::cosine)));
}

TEST_CASE("bad weights are named") {
    const auto refused = [](const std::function<void()>& call, const char* words) {
        CHECK_THROWS_WITH_AS(call(), Contains(words), InvalidArgument);
    };
    using T = dense::Triples;
    const auto w = from_weighted_edges({{1, 2, -1}, {2, 3, 1e300}});
    refused([] { (void)from_weighted_edges(T{{1, 2, NAN}}); }, "edge (1, 2) has the weight nan");
    refused([] { (void)from_weighted_edges({{1, 2, 1}, {1, 2, 1}}); }, "(1, 2) is listed twice");
    refused([] { (void)from_weighted_edges({{1, 2, 1}, {2, 1, 1}}, {true}); }, "both directions");
    refused([] { (void)from_weighted_edges(std::vector{1}, T{{1, 2, 1}}); }, "names vertex 2");
    refused([] { (void)weighted(edge(1, 2), INFINITY); }, "finite");
    refused([&] { (void)(1e10 * w); }, "too large");
    refused([&] { (void)(1e8 * w + 1e8 * w); }, "too large");
    refused([&] { (void)at_least(w, NAN); }, "NaN");
    refused([&] { (void)strongest(w, -1); }, "at least 0");
    refused([&] { (void)strongest(w, 1, {.rows = std::vector{9}}); }, "vertex 9");
    refused([&] { (void)pagerank(w); }, "edge (1, 2) has the weight -1, and PageRank");
    refused([&] { (void)distances(w, 3); }, "shortest path");
    refused([&] { (void)communities(w); }, "modularity");
    refused([&] { (void)sample_successors(w, 2, 1); }, "random draw");
    refused([&] { (void)adjacency_operator(w).apply(std::vector{1.0}); }, "has 1 values");
    refused([] { (void)projection(T{{1, 7, NAN}}); }, "member 1 of group 7");
    refused([] { (void)projection(T{{1, 7, 1}, {1, 7, 2}}); }, "listed twice");
    refused([] { (void)projection(T{{1, 7, -1}}, Weighting::jaccard); }, "Jaccard");
    refused([] { (void)projection(T{{1, 7, 1e200}}); }, "too large");
    const auto adamic_adar = [](int, std::uint64_t size) { return 1 / std::log(size); };
    const T rows{{1, 7, 1}, {1, 8, 1}, {2, 8, 1}};
    refused([&] { (void)projection(rows, Weighting::cosine, {adamic_adar}); }, "group 7");
    CHECK(weight(projection(rows, Weighting::count, {adamic_adar}), 1, 2) == 1 / std::log(2));
    CHECK(weight(projection(T{{1, 7, 1}, {1, 7, 3}, {2, 7, 2}}, {}, {.combine = Max{}}), 1, 2) ==
          6);
    refused([] { (void)personalised_pagerank(edge(1, 2), {{1, 0}}); }, "positive");
    refused([] { (void)personalised_pagerank(edge(1, 2), {{1, -1}}); }, "vertex 1");
    refused([] { (void)modularity(edge(1, 2), {{1}}); }, "vertex 2 is in no class");
    refused([] { (void)modularity(edge(1, 2), {{1, 2}, {2}}); }, "vertex 2 is listed twice");
    refused([] { (void)communities(edge(1, 2), {.resolution = -1}); }, "resolution");
}
