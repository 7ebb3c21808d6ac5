#include "compress/planted.hpp"
#include "scale.hpp"
#include "structure/layers/blocks.hpp"
#include "structure/layers/ranges.hpp"
#include "structure/structure.hpp"

#include <alga/alga.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <functional>
#include <string>

using namespace alga;

namespace {

/// Compresses `g`, and checks the result's expression and its counts against the edges of `g`.
G checked_compress(const G& g, CompressOptions options = {}) {
    G small = compress(g, options);
    const Edges edges = edges_of(g);
    CHECK(vertex_list(small) == vertex_list(g));
    CHECK((edges_of(small) == edges));
    CHECK(edge_count(small) == edges.size());
    const G expression_alone = fold(
        small, G(), [](int v) { return vertex(v); }, std::plus<>(), std::multiplies<>());
    CHECK((edges_of(expression_alone) == edges));
    CHECK(node_count(small) <= node_count(g));
    return small;
}

Edges edges_of_cover(const BlockCover<int>& cover) {
    Edges edges;
    for (const std::vector<int>& clique : cover.cliques) {
        for (const int u : clique) {
            for (const int v : clique) {
                if (u != v) edges.emplace_back(u, v);
            }
        }
    }
    for (const auto& [left, right, both_ways] : cover.bicliques) {
        for (const int u : left) {
            for (const int v : right) {
                edges.emplace_back(u, v);
                if (both_ways) edges.emplace_back(v, u);
            }
        }
    }
    std::ranges::sort(edges);
    edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
    return edges;
}

struct PlantedKind {
    std::string name;
    std::function<G(int, Random&)> make;
    double most;  ///< Times the builder's nodes.
    bool is_undirected = true;
};

std::vector<PlantedKind> planted_kinds() {
    return {
        {"expression", [](int n, Random& r) { return read_once(n, r); }, 1, false},
        {"deep expression", [](int n, Random& r) { return read_once(n, r, Tree::chain); }, 1,
         false},
        {"cograph", [](int n, Random& r) { return cograph(n, r); }, 1},
        {"deep cograph", [](int n, Random& r) { return cograph(n, r, Tree::chain); }, 1},
        {"multipartite", [](int n, Random& r) { return multipartite(n, 2 + r.below(30), r); }, 1},
        {"cliques", [](int n, Random& r) { return cliques(n, 3 + r.below(8), n / 4, r); }, 1},
        {"small cliques", [](int n, Random& r) { return cliques(n, n / 4, 8, r); }, 1.1},
        {"bicliques", [](int n, Random& r) { return bicliques(n, 8, n / 8, r); }, 1, false},
        {"long intervals", [](int n, Random& r) { return intervals(n, 300'000, r); }, 1.1},
        {"short intervals", [](int n, Random& r) { return intervals(n, 40'000, r); }, 1.1},
        {"mixed intervals", [](int n, Random& r) { return intervals(n, 999'999, r, 8); }, 1.1},
    };
}

}  // namespace

TEST_CASE("compress and block_cover keep the edges of every digraph on three vertices") {
    for_all_digraphs(3, [](const Sample& sample) {
        REQUIRE(model_of(checked_compress(sample.graph)) == sample.model);
        CHECK(std::ranges::equal(edges_of_cover(block_cover(sample.graph)), sample.model.edges));
    });
    CHECK(is_empty(compress(G())));
    CHECK(block_cover(G()) == BlockCover<int>{});
    CHECK(node_count(compress(vertices({1, 2}) + vertices({2, 1}))) == 3);
}

TEST_CASE("compress and block_cover keep the edges of random graphs") {
    Random random(5);
    for (int round = 0; round < scaled(400); ++round) {
        const int n = 1 + random.below(round % 8 == 0 ? 200 : 24);
        G g = round % 2 == 0 ? from_edges(n, random.pairs(n, n, random.below(n * n + 1)))
                             : random.sample(n).graph;
        if (random.below(3) != 0) g = complement(complement(symmetric_closure(g)));
        if (random.below(3) == 0) g += edges(random.pairs(n, n, 3));
        g = edges(edges_of(g)) + vertices(vertex_list(g));
        REQUIRE(model_of(checked_compress(g)) == model_of(g));
        CHECK((edges_of_cover(block_cover(g)) == edges_of(g)));
    }
}

TEST_CASE("compress finds planted structure, also under noise") {
    Random random(6);
    for (const PlantedKind& kind : planted_kinds()) {
        for (const int n : {130, 400}) {
            INFO(kind.name, " on ", n);
            const G built = kind.make(n, random);
            const std::uint64_t clean =
                node_count(checked_compress(edge_by_edge(built, {}, random)));
            CHECK(clean <= kind.most * node_count(built));
            const int k = n / 100;
            for (const Noise noise :
                 {Noise{k, 0, kind.is_undirected}, Noise{0, k, kind.is_undirected},
                  Noise{k / 2, k - k / 2, false}}) {
                CHECK(node_count(checked_compress(edge_by_edge(built, noise, random))) <=
                      2 * clean);
            }
        }
    }
}

TEST_CASE("an expression that names each vertex once comes back in 2n - 1 nodes") {
    Random random(7);
    for (int n = 1; n < 150; ++n) {
        const G g = read_once(n, random, n % 3 == 0 ? Tree::chain : Tree::bushy);
        CHECK(node_count(compress(edge_by_edge(g, {}, random))) == 2 * n - 1);
    }
}

TEST_CASE("intervals become the structure, and noise becomes its flips") {
    Random random(11);
    for (int round = 0; round < 24; ++round) {
        const int n = 150 + random.below(200);
        const G built = intervals(n, 100'000 + random.below(600'000), random, round % 4);
        const G clean = compress(edge_by_edge(built, {}, random));
        const detail::Structure found = detail::dag_of(clean).structure();
        REQUIRE(found.only<detail::Ranges>() != nullptr);
        CHECK(found.only<detail::Ranges>()->are_intervals());
        CHECK(found.flips().count() == 0);
        const auto colours = colouring(clean, SearchOptions{.effort = 0});
        CHECK(colours.lower_bound == colours.size());

        const G noisy = checked_compress(edge_by_edge(built, {1, 1}, random));
        CHECK(detail::dag_of(noisy).structure().size() <= found.size() + n / 2);
    }
}

TEST_CASE("groups become the structure, also of a complement") {
    Random random(12);
    const G groups = cliques(600, 25, 70, random);
    for (const G& built : {groups, complement(groups), reflexive_closure(complement(groups))}) {
        const G small = checked_compress(edge_by_edge(built, {}, random));
        const detail::Structure found = detail::dag_of(small).structure();
        REQUIRE(found.only<detail::Blocks>() != nullptr);
        CHECK(found.only<detail::Blocks>()->clique_count() == 25);
        CHECK(found.only<detail::Blocks>()->block_count() == 25);
    }
}

TEST_CASE("the result of compress depends on the edges alone, and effort never makes it larger") {
    Random random(8);
    for (const bool symmetric : {false, true}) {
        const G g = half_of_all_edges(70, symmetric, random);
        const G small = g | compress();
        CHECK(node_count(small) < node_count(g));
        CHECK(identical(compress(edges(edges_of(g))), small));
        CHECK(identical(compress(small), small));
        const std::uint64_t harder = node_count(checked_compress(g, {.effort = 3}));
        CHECK(harder <= node_count(small));
        CHECK(node_count(checked_compress(g, {.effort = 16})) <= harder);
    }
    for (const std::int64_t effort : {-1, 0, 1001}) {
        CHECK_THROWS_WITH_AS(static_cast<void>(compress(edge(1, 2), {effort})),
                             doctest::Contains("from 1 to 1000"), InvalidArgument);
    }
}

TEST_CASE("block_cover gives back the groups that made a graph, the largest first") {
    Random random(9);
    std::vector<std::vector<int>> groups;
    for (int size = 90; size > 20; size -= 10) groups.push_back(random_set(500, size, random));
    const G g = edge_by_edge(from_groups(groups), {}, random);
    CHECK(block_cover(g) == BlockCover<int>{groups, {}});

    const BlockCover<int> with_one_way = block_cover(g + biclique({1000, 1001}, {1, 2, 3}));
    CHECK(with_one_way == BlockCover<int>{groups, {{{1000, 1001}, {1, 2, 3}, false}}});

    const auto words = block_cover(symmetric_closure(biclique({"a", "b", "c"}, {"x", "y", "z"})));
    REQUIRE(words.bicliques.size() == 1);
    CHECK(words.bicliques[0].both_ways);
    CHECK(words.bicliques[0].left.size() == 3);
}

TEST_CASE("a graph with too many edges to read is not expanded") {
    const G g = from_complement(20'000, Edges{{0, 1}});
    CHECK(compress(g) == g);
    CHECK_THROWS_AS(static_cast<void>(block_cover(g)), TooLarge);
}

TEST_CASE("compress can be interrupted anywhere") {
    Random random(10);
    const G g = edge_by_edge(intervals(200, 200'000, random), {2, 2}, random);
    const G expected = compress(g);
    int interruptions = 0;
    for (int allowed = 0; allowed == 7 * interruptions; allowed += 7) {
        int calls = 0;
        try {
            const InterruptCheck check([&] {
                if (++calls > allowed) throw std::logic_error("stop");
            });
            CHECK(identical(compress(g), expected));
        } catch (const std::logic_error&) {
            ++interruptions;
        }
    }
    CHECK(interruptions > 3);
}
