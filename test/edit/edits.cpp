#include "forms.hpp"
#include "scale.hpp"
#include "zero_patterns.hpp"

#include <doctest/doctest.h>

#include <string>

using alga::vertex;

namespace {

constexpr int label_bound = 16;

Sample any_start(Random& random, int kind) {
    const int n = 1 + random.below(10);
    const Edges pairs = random.pairs(n, n, 2 * n);
    const Sample sparse{alga::from_edges(n, pairs), model_of(n, pairs)};
    const Sample dense{alga::from_complement(n, pairs), sparse.model.complemented()};
    const Sample any = random.sample(10);
    return std::vector{sparse, dense, any, Sample{reloaded(dense.graph), dense.model},
                       Sample{stored(any.graph), any.model}}[kind % 5];
}

Sample any_edit(Random& random, const Sample& s) {
    const int u = random.below(label_bound);
    const int v = random.below(label_bound);
    const G& g = s.graph;
    const Model x{{u}, {}};
    const Edges pairs = random.pairs(label_bound, label_bound, random.below(14));
    std::vector<int> some;
    for (const int w : s.model.vertices) {
        if (random.below(3) == 0) some.push_back(w);
    }
    switch (random.below(16)) {
        case 0:
            return {vertex(u) + g, x + s.model};
        case 1:
            return {vertex(u) * g, x * s.model};
        case 2:
            return {g * vertex(u), s.model * x};
        case 3:
            return {vertex(u) * g + g * vertex(u), x * s.model + s.model * x};
        case 4: {
            if (s.model.vertices.contains(u)) return s;
            Edges missing;
            for (const int w : some) missing.emplace_back(u, w);
            return {join_vertex(g, u, some, {}), (x * s.model + s.model * x).without(missing)};
        }
        case 5:
            return {g + alga::edges(pairs), s.model + model_of_expression(alga::edges(pairs))};
        case 6:
            return {remove_edges(g, pairs), s.model.without(pairs)};
        case 7:
            return {remove_vertex(g, u),
                    s.model.substituted([&](int w) { return std::vector<int>(w != u, w); })};
        case 8:
        case 9:
        case 10:
            return {g + alga::edge(u, v), s.model + x * Model{{v}, {}}};
        default:
            return {remove_edge(g, u, v), s.model.without({{u, v}})};
    }
}

/// `asking` decides when the graph is asked something on the way, and changes nothing else.
Sample after_edits(int seed, int asking) {
    Random random(seed);
    Random curiosity(asking);
    Sample s = any_start(random, seed);
    std::vector<Sample> kept;
    for (int step = 0; step < 25; ++step) {
        s = any_edit(random, s);
        if (asking == 0) continue;
        const int what = curiosity.below(6);
        if (what <= 1) REQUIRE(rows_agree(s.graph, s.model));
        if (what == 2) REQUIRE(model_of_expression(s.graph) == s.model);
        if (what == 3) REQUIRE(model_of(s.graph) == s.model);
        if (what == 4) kept.push_back(s);
    }
    for (const Sample& old : kept) REQUIRE(rows_agree(old.graph, old.model));
    return s;
}

}  // namespace

TEST_CASE("random edits match the model, and questions on the way change no expression") {
    for (int seed = 0; seed < scaled(250); ++seed) {
        CAPTURE(seed);
        const Sample unasked = after_edits(seed, 0);
        REQUIRE(rows_agree(unasked.graph, unasked.model));
        REQUIRE(model_of_expression(unasked.graph) == unasked.model);
        REQUIRE(identical(after_edits(seed, seed + 1).graph, unasked.graph));
    }
}

TEST_CASE("subgraph equals induce, on every form and after edits") {
    Random random(1);
    for (int seed = 0; seed < scaled(200); ++seed) {
        const G g = after_edits(seed, 0).graph;
        std::vector<int> chosen(random.below(20));
        for (int& v : chosen) v = random.below(label_bound + 2);
        const G expected = induce(g, [&](int v) { return std::ranges::count(chosen, v) > 0; });
        for (const G& form : {g, reloaded(g)}) {
            const G first = subgraph(form, chosen);
            REQUIRE(rows_agree(first, model_of(expected)));
            static_cast<void>(alga::GraphIndex(form));
            REQUIRE(identical(subgraph(form, chosen), first));
        }
    }
}

TEST_CASE("edits keep to the rows of the first graph") {
    constexpr int n = 5000;
    const Edges pairs = random_pairs(n, 5 * n);
    const G dense = alga::from_complement(n, pairs);
    for (const G& start : {dense, alga::from_edges(n, pairs), reloaded(dense), stored(dense)}) {
        const auto rows_of = [](const G& g) {
            return &alga::detail::version_of(expression_of(g)).base().structure();
        };
        const std::uint64_t edges = edge_count(start);
        std::int64_t gained = 0;
        G g = start;
        for (const auto& [u, v] : random_pairs(n, 6000, 2)) {
            gained += has_edge(g, u, v) ? -1 : 1;
            g = has_edge(g, u, v) ? remove_edge(g, u, v) : g + alga::edge(u, v);
        }
        g = vertex(-1) * g + g * vertex(-1);
        g = join_vertex(g, n, {3, 4});
        CHECK(rows_of(g) == rows_of(start));
        CHECK(edge_count(g) == edges + gained + 2 * n + 2 * (n - 1));
        CHECK(non_successors(g, n) == std::vector{3, 4});
        CHECK(edge_count(by_plain_algebra(g)) == edge_count(g));
    }
}

TEST_CASE("a removed edge leaves the expression that its builder would have made") {
    constexpr int n = 20'000;
    Edges pairs = random_pairs(n, 5 * n);
    const G g = alga::from_complement(n, pairs);
    const G edited = remove_edge(g, 123, 4567);
    pairs.emplace_back(123, 4567);
    CHECK(identical(edited, alga::from_complement(n, pairs)));
    CHECK(identical(edited, remove_edge(reloaded(g), 123, 4567)));
    CHECK(node_count(g + edited) < node_count(g) + 60);
}

TEST_CASE("150 rounds of joining and removing leave at most twice the nodes") {
    constexpr int n = 2000;
    const G dense = alga::from_complement(n, random_pairs(n, 5 * n));
    for (const G& start : {dense, reloaded(dense), alga::complete_graph(std::views::iota(0, n))}) {
        for (const int flatten_every : {1000, 30}) {
            Random random(1);
            G g = start;
            for (int x = n; x < n + 150; ++x) {
                g = vertex(x) * g + g * vertex(x);
                g = remove_edge(g, x, random.below(x));
                if (x % flatten_every == 1) g = reloaded(g);
            }
            CAPTURE(flatten_every);
            CHECK(edge_count(reloaded(g)) == edge_count(start) + 150 * (2 * n + 149) - 150);
            CHECK(node_count(g) <= std::max<std::uint64_t>(2 * node_count(start), 8 * n));
        }
    }
}

TEST_CASE("removing 5n edges from a clique built as a chain stays linear") {
    for (const int n : {500, 2000}) {
        G chain;
        for (int v = 0; v < n; ++v) chain = chain * vertex(v * 7 % n);
        const Edges removed = random_pairs(n, 10 * n);
        G g = chain;
        for (const auto& [u, v] : removed) g = remove_edge(g, u, v);
        const G at_once = remove_edges(chain, removed);
        CHECK(g == at_once);
        CHECK(edge_count(g) < edge_count(chain) - 4 * n);
        CHECK(std::max(node_count(g), node_count(at_once)) <= 12 * n + 4 * 5 * n);
    }
}

TEST_CASE("no random mix of all edits blows up the size") {
    constexpr int n = 400;
    const Edges pairs = random_pairs(n, 5 * n);
    std::vector<std::vector<int>> groups(8);
    for (int v = 0; v < n; ++v) groups[v % 3].push_back(v), groups[3 + v % 5].push_back(v);
    int seed = 0;
    for (const G& start : {alga::from_complement(n, pairs), alga::from_edges(n, pairs),
                           alga::from_groups(groups), alga::clique(std::views::iota(0, n))}) {
        Random random(++seed);
        G g = start;
        constexpr int rounds = 200;
        for (int x = n; x < n + rounds; ++x) {
            const int u = random.below(x);
            const int v = random.below(x);
            const std::vector<std::function<G()>> edits{
                [&] { return g + alga::edge(u, v); },
                [&] { return remove_edge(g, u, v); },
                [&] { return remove_edges(g, random.pairs(x, x, 3)); },
                [&] { return vertex(x) * g + g * vertex(x); },
                [&] { return join_vertex(g + vertex(u), x, {u}); },
                [&] { return remove_vertex(g, u); },
                [&] { return replace_vertex(g, u, v); },
                [&] {
                    return split_vertex(g, u, {u, x});
                },
                [&] { return transpose(g); }};
            g = edits[random.below(9)]();
        }
        CAPTURE(seed);
        CHECK(node_count(g) <= 2 * node_count(start) + 60 * rounds);
    }
}

TEST_CASE("join_vertex takes text, and names what is wrong") {
    const auto g = join_vertex(alga::edge("b", "d"), "c", {"d", "c"});
    CHECK(successors(g, "b") == std::vector<std::string>{"c", "d"});
    CHECK(non_predecessors(g, "c") == std::vector<std::string>{"d"});
    CHECK(identical(join_vertex(G(), 1, {}), vertex(1)));
    CHECK_THROWS_WITH_AS(static_cast<void>(join_vertex(g, "c", {})),
                         doctest::Contains("\"c\" is in the graph already"), alga::InvalidArgument);
    CHECK_THROWS_WITH_AS(static_cast<void>(join_vertex(g, "a", {"z"})), doctest::Contains("\"z\""),
                         alga::UnknownVertex);
}

TEST_CASE("a long history is dropped without recursion") {
    G g = alga::from_complement(3, {});
    for (int round = 0; round < 100'000; ++round) g = remove_edge(g, 0, 1) + alga::edge(0, 1);
    for (int round = 0; round < 300'000; ++round) g += vertex(2);
    CHECK(edge_count(g) == 6);
    CHECK(node_count(g) < 300'100);
}
