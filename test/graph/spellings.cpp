#include "forms.hpp"

#include <doctest/doctest.h>

#include <numeric>
#include <string_view>
#include <unordered_set>

// The ways in which a user may write an argument.

using namespace alga;
using namespace std::literals;

TEST_CASE("a string literal is its characters") {
    CHECK(edge_count(de_bruijn(2, "01")) == 8);
    CHECK(path("ab") == edge('a', 'b'));
    CHECK(vertex_count(mesh("ab", "xyz")) == 6);
    CHECK(vertex_count(torus(U"ab", L"xy")) == 4);
    CHECK(star('a', "b") == biclique("a", "b"));
    CHECK(distances(path("ab"), "a").size() == 2);
    CHECK(greedy_colouring(path("ab"), "ba").size() == 2);
    CHECK(edge_count(join_vertex(path("ab"), 'c', "a")) == 3);
    CHECK(RangeQuery("abc", Max{}).size() == 3);
    CHECK(DenseOperator(1, 2, {}).apply("ab", Max{}) == std::vector{'b'});
    const char unended[]{'a', 'b'};
    CHECK(path(unended) == edge('a', 'b'));
}

TEST_CASE("every builder takes braces") {
    const G e = edge(1, 2);
    const std::vector<std::string> names{"a", "b"};
    CHECK(edges({{1, 2}}) == e);
    CHECK(edges({std::pair{1, 2}}) == e);
    CHECK(edges({{"a", "bc"}}) == edge("a", "bc"));
    CHECK(from_edges({{1, 2}}) == e);
    CHECK(from_edges({{1, 2}}, {.symmetric = true}) == e + transpose(e));
    CHECK(from_edges({1, 2, 3}, {{1, 2}}) == e + vertex(3));
    CHECK(from_complement({{2, 1}}) == e);
    CHECK(from_complement(names, {{"b", "a"}}) == edge("a", "b"));
    CHECK(from_complement(names, {}) == complete_graph(names));
    CHECK(from_complement({"a", "b"}, {{"b", "a"}}) == edge("a", "b"));
    CHECK(overlays({vertex(1), vertex(2)}) == vertices({1, 2}));
    CHECK(connects({vertex(1), vertex(2)}) == e);
    CHECK(edge_count(mesh({1, 2}, {3, 4})) == 4);
    CHECK(torus({1, 2}, names) == torus(std::vector{1, 2}, {"a", "b"}));
    CHECK(edge_count(de_bruijn(2, {0, 1})) == 8);
    CHECK(complete_multipartite({{1}, {2}}) == e + transpose(e));
    CHECK(biclique({1}, std::vector{2}) == biclique(std::vector{1}, {2}));
    CHECK(biclique_except({1}, {2, 3}, {{1, 3}}) == e + vertex(3));
    CHECK(stars({{1, {2}}, {3, {}}}) == e + vertex(3));
    CHECK(from_adjacency({{"a", {"b", "c"}}}) == star("a", {"b", "c"}));
    CHECK(forest({1}, [](int v) { return std::vector<int>(v == 1 ? 1 : 0, 2); }) == e);
    CHECK(from_groups({{1, 2}, {3}}) == from_memberships({{1, 7}, {2, 7}, {3, 8}}));
    CHECK(from_memberships({{"a", 1}, {"b", 1}}) == from_memberships({{"a", "x"}, {"b", "x"}}));
    CHECK(from_memberships({{1, "x"}, {2, "x"}}) == e + transpose(e));
    CHECK(from_intervals({{0, 2}, {1, 3}}) == complete_graph({0, 1}));
    CHECK(from_intervals({"a", "b"}, {{0.5, 2.0}, {1.0, 3.0}}) ==
          from_intervals(names, {{0, 2}, {1, 3}}));
    CHECK_THROWS_WITH(std::ignore = edges({{1, 2}, {3}}), doctest::Contains("pair 1 has 1"));

    CHECK(aggregate_groups({{1, 2}, {1, 2, 3}}, std::identity{}, Sum{}).at(1) == 7);
    CHECK(aggregate_memberships({{1, 7}, {2, 7}}, std::identity{}, Max{}).at(1) == 2);
    CHECK(membership_operator({{"a", "x"}, {"b", "x"}}).rows() == 2);

    const Edges pairs{{2, 1}};
    CHECK(from_complement(pairs, {}) == e);
    CHECK(from_edges(pairs, {true}) == e + transpose(e));
    CHECK(edge_count(from_edges(Edges{{0, 0}, {0, 1}}, {{{0, 0}, {0, 1}}})) == 1);

    const auto grid = mesh({0, 1}, {0, 1});
    CHECK(distances(grid, {0, 0}).at({1, 1}) == 2);
    CHECK(reachable(grid, {{0, 1}, {1, 0}}).size() == 3);
    CHECK(breadth_first_forest(grid, {{1, 1}}) == depth_first_forest(grid, {1, 1}));
}

TEST_CASE("a string view names a vertex") {
    const auto g = path({"a"sv, "b"sv});
    CHECK(g == edge("a", "b"s));
    CHECK(has_edge(g, "a"sv, "b"s));
    CHECK(has_vertex(g, {"ab", 1}));
    CHECK(successors(g, "a"sv) == std::vector{"b"s});
    CHECK(distances(g, "a"sv).at("b"sv) == 1);
    CHECK(GraphIndex(g).in_degree("b"sv) == 1);
    CHECK(shortest_path(g, "a"sv, "b"sv)->size() == 2);
    CHECK(replace_vertex(remove_edge(g, "a"sv, "b"sv), "a"sv, "c"sv) == vertices({"b", "c"}));
    CHECK_THROWS_AS(std::ignore = load<int>("/no such file"sv), FileError);
}

TEST_CASE("each function from graph to graph is a pipe stage") {
    const G g = path({1, 2, 3}) + vertex(4);
    const G h = edge(2, 3) + edge(3, 4);
    const auto is_odd = [](int v) { return v % 2 == 1; };
    CHECK((g | complement() | simplify()) == complement(g));
    CHECK((g | (reflexive_closure() | symmetric_closure() | transitive_closure())) ==
          transitive_closure(symmetric_closure(reflexive_closure(g))));
    CHECK((g | overlay(h) | connect(h) | compose(h)) == compose((g + h) * h, h));
    CHECK((g | intersection(h)) == intersection(g, h));
    CHECK((g | difference(h) | box(h)) == box(difference(g, h), h));
    CHECK((g | remove_vertex(1) | replace_vertex(2, 5)) == edge(5, 3) + vertex(4));
    CHECK((g | remove_edge(1, 2) | remove_edges({{2, 3}})) == vertices({1, 2, 3, 4}));
    CHECK((g | merge_vertices(is_odd, 7) | split_vertex(7, {8, 9})) ==
          split_vertex(merge_vertices(g, is_odd, 7), 7, {8, 9}));
    CHECK((g | join_vertex(5, {1}) | join_vertex(6, {1}, {})) ==
          join_vertex(join_vertex(g, 5, {1}), 6, {1}, {}));
    CHECK((g | subgraph({1, 2})) == (g | subgraph(std::views::iota(1, 3))));
    const auto stage = remove_vertex(std::string_view("a"s + "b"));
    CHECK((edge("ab", "c") | stage) == vertex("c"));
    CHECK(std::accumulate(&h, &h + 1, g, overlay<int>) == g + h);
    CHECK(std::invoke(transpose<int>, g) == transpose(g));
    CHECK(std::invoke(vertex_list<int>, g) == vertex_list(g));
    CHECK(std::invoke(adjacency_operator<int>, g).rows() == vertex_count(g));
    CHECK(std::invoke(pagerank<int>, g, PageRankOptions()) == pagerank(g));
    CHECK(std::invoke(colouring<int>, g, SearchOptions()).is_optimal());
    const auto named = complement<int>;
    CHECK(named(g) == complement(g));
}

TEST_CASE("order and hash agree with equality") {
    const auto key = [](const Model& m) {
        return std::tuple(m.vertices.size(), m.vertices, m.edges.size(), m.edges);
    };
    std::set<decltype(key({}))> models;
    std::unordered_set<std::size_t> hashes;
    std::vector<G> graphs;
    for (int seed = 0; seed < 1500; ++seed) {
        Random random(seed);
        const Sample a = random.sample(4);
        const Sample b = random.sample(4);
        CHECK((a.graph < b.graph) == (key(a.model) < key(b.model)));
        CHECK((a.graph >= b.graph) == (key(a.model) >= key(b.model)));
        CHECK(std::hash<G>{}(a.graph) ==
              std::hash<G>{}(from_edges(a.model.vertices, a.model.edges)));
        models.insert(key(a.model));
        hashes.insert(std::hash<G>{}(a.graph));
        graphs.push_back(a.graph);
    }
    CHECK(10 * hashes.size() > 9 * models.size());
    CHECK(std::unordered_set(graphs.begin(), graphs.end()).size() == models.size());
    CHECK(node_count(vertices(graphs) * vertex(graphs[0])) >= models.size());
    CHECK(vertex_count(path(graphs)) == models.size());

    const G large = from_groups({{1, 2}}) + complete_graph(std::views::iota(0, 2000));
    CHECK(identical(vertex(large), vertex(from_complement(2000, {}))));
}
