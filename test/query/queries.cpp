#include "model.hpp"

#include <alga/alga.hpp>

#include <doctest/doctest.h>
#include <range/v3/range/conversion.hpp>
#include <range/v3/view/take.hpp>
#include <range/v3/view/transform.hpp>

#include <climits>
#include <cmath>
#include <numeric>

namespace {

/// A graph that is known to be regular is counted by another method, so this is the check of that.
void check_graph(const G& g, const Model& model) {
    CHECK(model_of(g) == model);
    CHECK(edge_count(g) == model.edges.size());
}

void check_queries(const Sample& sample) {
    const G& g = sample.graph;
    const Model& model = sample.model;
    const Model reverse = model.transposed();
    CHECK(vertex_count(g) == model.vertices.size());
    CHECK(is_empty(g) == model.vertices.empty());
    CHECK(std::ranges::equal(vertex_list(g), model.vertices));

    // The first questions are answered by passes, the later ones by the index.
    std::uint64_t loops = 0;
    for (const int u : model.vertices) {
        CHECK(successors(g, u) == model.successors(u));
        CHECK(predecessors(g, u) == reverse.successors(u));
        CHECK(out_degree(g, u) == model.successors(u).size());
        CHECK(in_degree(g, u) == reverse.successors(u).size());
        for (const int v : model.vertices) CHECK(has_edge(g, u, v) == model.has(u, v));
        loops += model.has(u, u) ? 1 : 0;
    }
    CHECK(self_loop_count(g) == loops);
    check_graph(g, model);
    CHECK(std::ranges::equal(edge_list(g), model.edges));
    CHECK(std::ranges::equal(anti_edge_list(g), model.complemented().edges));

    const auto weight = [](int v) { return 1L << v; };
    const auto sums = aggregate_successors(g, weight, alga::Sum{});
    const auto unions = aggregate_predecessors(g, weight, alga::Or{});
    const auto out = out_degrees(g);
    const auto in = in_degrees(g);
    const auto total = [&](const std::vector<int>& vs) -> std::optional<long> {
        if (vs.empty()) return std::nullopt;
        return std::transform_reduce(vs.begin(), vs.end(), 0L, std::plus{}, weight);
    };
    for (const int u : model.vertices) {
        CHECK(sums.at(u) == total(model.successors(u)));
        CHECK(unions.at(u) == total(reverse.successors(u)));
        CHECK(out.at(u) == model.successors(u).size());
        CHECK(in.at(u) == reverse.successors(u).size());
    }
    check_graph(complement(g), model.complemented());
}

void check_relations(const Sample& a, const Sample& b) {
    const G& g = a.graph;
    CHECK(is_subgraph_of(g, b.graph) == (a.model + b.model == b.model));
    CHECK(is_subgraph_of(g, b.graph + g));

    check_graph(compose(g, b.graph), a.model.composed(b.model));
    check_graph(transitive_closure(g), a.model.transitively_closed());

    Model reflexive = a.model;
    for (const int u : a.model.vertices) reflexive.edges.emplace(u, u);
    check_graph(reflexive_closure(g), reflexive);
    check_graph(symmetric_closure(g), a.model + a.model.transposed());

    const Edges removed(b.model.edges.begin(), b.model.edges.end());
    check_graph(remove_edges(g, removed), a.model.without(removed));

    check_graph(simplify(g), a.model);
    CHECK(node_count(simplify(g)) <= node_count(g));
}

}  // namespace

TEST_CASE("queries match the model on random expressions") {
    Random random(1);
    for (int round = 0; round < 600; ++round)
        check_queries(random.sample(round % 10 == 0 ? 40 : 10));
}

TEST_CASE("relations match the model on random expressions") {
    Random random(2);
    for (int round = 0; round < 800; ++round) {
        const Sample a = random.sample(10);
        check_relations(a, random.sample(10));
    }
}

TEST_CASE("all digraphs of up to 4 vertices" * doctest::test_suite("exhaustive")) {
    for (int n = 0; n <= 4; ++n) {
        std::vector<Sample> earlier(97);
        std::size_t count = 0;
        for_all_digraphs(n, [&](const Sample& sample) {
            check_queries(sample);
            check_relations(sample, earlier[count * 31 % earlier.size()]);
            earlier[count++ % earlier.size()] = sample;
        });
    }
}

TEST_CASE("edge counts stay right through chains of edits on regular graphs") {
    Random random(3);
    for (int round = 0; round < 300; ++round) {
        const int n = 2 + random.below(14);
        const Edges missing = random.pairs(n, n, n);
        Sample s{alga::from_complement(n, missing), model_of(n, missing).complemented()};
        if (round % 2 == 0) {
            const auto ids = std::views::iota(0, n);
            s.graph = round % 4 == 0 ? alga::clique(ids) : alga::complete_graph(ids);
            s.model = model_of(s.graph);
        }
        for (int step = 0; step < 6; ++step) {
            const int u = random.below(n);
            const int v = random.below(n);
            const int kind = random.below(8);
            if (kind < 5) {
                s.graph = remove_edge(s.graph, u, v);
                s.model.edges.erase({u, v});
            } else if (kind < 7) {
                s = {transpose(s.graph), s.model.transposed()};
            } else {
                s = {replace_vertex(s.graph, u, v),
                     s.model.substituted([&](int x) { return std::vector{x == u ? v : x}; })};
            }
            check_graph(s.graph, s.model);
        }
    }
}

TEST_CASE("simplify drops repeats and rebuilds what edits have bloated") {
    const G e = alga::edge(1, 2);
    CHECK(identical(simplify(e + e + alga::vertex(1)), e));
    const G dense = alga::from_complement(100, {{1, 2}});
    CHECK(node_count(simplify(alga::edges(edge_list(dense)))) < 12 * 100);
}

TEST_CASE("a stranger is an error that names it, except where the answer is simply no") {
    const G g = alga::edge(1, 3);
    CHECK_FALSE(has_vertex(g, 2));
    CHECK_FALSE(has_edge(g, 1, 2));
    CHECK(identical(remove_edge(g, 1, 2), g));
    const alga::GraphIndex index(g);
    CHECK(index.has_edge(1, 3));
    CHECK(index.predecessors(3) == std::vector{1});
    CHECK(index.out_degree(1) + index.in_degree(1) + index.successors(3).size() == 1);
    const doctest::Contains names_it("vertex 2 is not");
    CHECK_THROWS_WITH_AS(static_cast<void>(successors(g, 2)), names_it, alga::UnknownVertex);
    CHECK_THROWS_WITH_AS(static_cast<void>(index.in_degree(2)), names_it, alga::UnknownVertex);
    CHECK_THROWS_WITH_AS(static_cast<void>(to_adjacency_map(g).at(2)), names_it,
                         alga::UnknownVertex);
}

TEST_CASE("a number that the vertex type cannot hold is no other vertex") {
    const G g = alga::path({0, 1, 2});
    const alga::GraphIndex index(g);
    const auto depth = distances(g, 0);
    const auto check_misfit = [&](auto v) {
        CHECK_FALSE((has_vertex(g, v) || has_edge(g, v, 1) || depth.contains(v)));
        CHECK_FALSE((index.has_vertex(v) || index.has_edge(v, 1)));
        for (const G& same :
             {remove_vertex(g, v), remove_edge(g, v, 1), replace_vertex(g, v, 7),
              split_vertex(g, v, {7, 8}), remove_edges(g, std::vector{std::pair(0, v)})}) {
            CHECK(identical(same, g));
        }
        const auto check_throws = [](auto call) {
            CHECK_THROWS_WITH_AS(static_cast<void>(call()), doctest::Contains("does not fit"),
                                 alga::UnknownVertex);
        };
        check_throws([&] { return alga::edge(0, v); });
        check_throws([&] { return replace_vertex(g, 1, v); });
        check_throws([&] { return successors(g, v); });
        check_throws([&] { return index.out_degree(v); });
        check_throws([&] { return distances(g, v); });
        check_throws([&] { return shortest_path(g, v, 2); });
        check_throws([&] { return depth.at(v); });
        check_throws([&] { return all_pairs_distances(g).at(v, 1); });
    };
    check_misfit(std::int64_t{1} << 32);
    for (const double v : {0.5, 2147483648.0, -1e30, std::nan("")}) check_misfit(v);

    CHECK(has_edge(g, std::size_t{0}, 1.0));
    CHECK(has_vertex(alga::vertex(INT_MIN), -2147483648.0));
    CHECK_FALSE(has_vertex(alga::vertex(UINT_MAX), -1));
}

TEST_CASE("views work with range-v3 and std::ranges, and outlive their graph") {
    static_assert(ranges::view_<alga::EdgeList<int>> && ranges::forward_range<alga::EdgeList<int>>);
    static_assert(std::ranges::view<alga::EdgeList<int>> &&
                  std::ranges::forward_range<alga::EdgeList<int>>);
    static_assert(ranges::view_<alga::Successors<int>> && std::ranges::view<alga::Successors<int>>);
    static_assert(std::ranges::random_access_range<alga::Successors<int>>);

    const auto list = edge_list(alga::path({1, 2, 3, 4}));
    CHECK((list | ranges::views::take(2) | ranges::to<std::vector>()) == Edges{{1, 2}, {2, 3}});
    CHECK(std::ranges::equal(list | std::views::values, std::vector{2, 3, 4}));
    const auto row = to_adjacency_map(alga::star(0, {5, 4})).at(0);
    CHECK(std::vector<int>(row.begin(), row.end()) == std::vector{4, 5});
    CHECK((row | ranges::views::transform(std::negate{}) | ranges::to<std::vector>()) ==
          std::vector{-4, -5});
    CHECK(row.size() == 2);
}
