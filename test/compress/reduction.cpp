#include "compress/planted.hpp"

#include <alga/alga.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <bitset>

using namespace alga;

namespace {

/// A random acyclic expression, with shared parts and with edges that arise more than once.
G acyclic_expression(int n, Random& random) {
    const std::vector<int> labels = shuffled_labels(n, random);
    G g = vertices(labels);
    for (int parts = random.below(2 * n); parts > 0; --parts) {
        G chain;
        for (int at = random.below(n); at < n && random.below(5) != 0;) {
            const int size = std::min(1 + random.below(3), n - at);
            chain *= vertices(std::span(labels).subspan(at, size));
            at += size + random.below(3);
        }
        g += chain;
    }
    return g;
}

}  // namespace

TEST_CASE("the transitive reduction drops exactly the edges that longer paths imply") {
    Random random(1);
    for (int round = 0; round < 300; ++round) {
        const G g = acyclic_expression(1 + random.below(14), random);
        const Model model = model_of(g);
        const Model implied = model.composed(model.transitively_closed());
        const Model expected = model.without({implied.edges.begin(), implied.edges.end()});
        const G reduced = g | transitive_reduction();
        REQUIRE(model_of(reduced) == expected);
        CHECK(edge_count(reduced) == expected.edges.size());
        CHECK(identical(transitive_reduction(reduced), reduced));
    }
    CHECK(is_empty(transitive_reduction(G())));
}

TEST_CASE("the transitive reduction is right across several blocks of columns") {
    constexpr int n = 900;
    Random random(2);
    for (const int span : {3, 40, n}) {
        const std::vector<int> label = shuffled_labels(n, random);
        std::vector<std::bitset<n>> reach(n);
        Edges all;
        Edges needed;
        for (int u = n - 1; u-- > 0;) {
            std::set<int> row;
            for (int i = random.below(12); i > 0; --i) {
                row.insert(u + 1 + random.below(std::min(span, n - 1 - u)));
            }
            for (const int v : row) {
                all.emplace_back(label[u], label[v]);
                if (!reach[u][v]) needed.push_back(all.back());
                reach[u] |= reach[v];
                reach[u].set(v);
            }
        }
        const G g = from_edges(n, all);
        CHECK(model_of(transitive_reduction(g)) == model_of(n, needed));
        CHECK(model_of(transitive_reduction(transitive_closure(g))) == model_of(n, needed));
    }
}

TEST_CASE("a graph with a cycle has no transitive reduction") {
    CHECK_THROWS_WITH_AS(
        static_cast<void>(transitive_reduction(from_edges({{1, 2}, {2, 1}, {2, 3}, {1, 3}}))),
        doctest::Contains("1 -> 2 -> 1"), NotAcyclic);
    const G stage = vertex(1) + vertex(2);
    CHECK_THROWS_AS(static_cast<void>(transitive_reduction(stage * stage)), NotAcyclic);
    CHECK_THROWS_AS(static_cast<void>(transitive_reduction(edge(1, 1))), NotAcyclic);
}

TEST_CASE("the transitive reduction keeps stages in O(n) nodes") {
    Random random(3);
    for (const int width : {30, 5000}) {
        constexpr int count = 12;
        const std::vector<int> labels = shuffled_labels(count * width, random);
        G all_later;
        G next_only;
        G previous;
        for (int i = 0; i < count; ++i) {
            const G stage = vertices(std::span(labels).subspan(i * width, width));
            all_later *= stage;
            next_only += std::exchange(previous, stage) * stage;
        }
        std::vector<G> forms{all_later, transitive_closure(next_only),
                             next_only + edge(labels.front(), labels.back())};
        if (width < 100) forms.push_back(from_edges(edge_list(all_later)));
        for (const G& g : forms) {
            const G reduced = transitive_reduction(g);
            CHECK(reduced == next_only);
            CHECK(node_count(reduced) <= 5 * labels.size());
        }
    }
}

TEST_CASE("ancestors and descendants are the neighbours in the transitive closure") {
    Random random(4);
    for (int round = 0; round < 300; ++round) {
        const auto [g, model] = random.sample();
        std::vector<int> chosen;
        for (const int v : model.vertices) chosen.insert(chosen.end(), random.below(5) / 2, v);
        std::set<int> before;
        std::set<int> after;
        for (const auto& [u, v] : model.transitively_closed().edges) {
            if (std::ranges::count(chosen, v) > 0) before.insert(u);
            if (std::ranges::count(chosen, u) > 0) after.insert(v);
        }
        CHECK(std::ranges::equal(ancestors(g, chosen), before));
        CHECK(std::ranges::equal(descendants(g, chosen), after));
    }
    CHECK(ancestors(path({1, 2, 3, 4}), 3) == std::vector{1, 2});
    CHECK(ancestors(path({1, 2, 3, 4}), {2, 3}) == std::vector{1, 2});
    CHECK(ancestors(box(edge(0, 1), edge(0, 1)), {0, 1}) == std::vector{std::pair(0, 0)});
    CHECK_THROWS_AS(static_cast<void>(ancestors(edge(1, 2), 3)), UnknownVertex);
}

TEST_CASE("a search of edges, anti-edges or blocks gives the forest that an expression gives") {
    Random random(13);
    for (int round = 0; round < 300; ++round) {
        const int n = 1 + random.below(12);
        const Edges pairs = random.pairs(n, n, random.below(2 * n * n));
        G listed = round % 3 == 0 ? from_edges(n, pairs) : from_complement(n, pairs);
        if (round % 3 == 1) {
            listed = from_edges(40, random.pairs(40, 40, 12)) + cliques(40, 2, 10, random) +
                     bicliques(40, 1, 9, random);
            listed = compress(remove_edges(listed, random.pairs(40, 40, round % 2 * 20)));
        }
        const G written = edges(edges_of(listed)) + vertices(vertex_list(listed));
        const std::vector<int> sources{random.below(n), random.below(n)};
        CHECK(breadth_first_forest(listed, sources) == breadth_first_forest(written, sources));
        CHECK(shortest_path(listed, sources[0], sources[1]) ==
              shortest_path(written, sources[0], sources[1]));
        CHECK(std::ranges::equal(
            distances(listed, sources), model_of(listed).distances(sources),
            [](auto a, auto b) { return a.first == b.first && a.second == b.second; }));
    }
}
