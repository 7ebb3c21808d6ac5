#include "model.hpp"

#include <alga/alga.hpp>

#include <doctest/doctest.h>
#include <range/v3/view/iota.hpp>
#include <range/v3/view/transform.hpp>

#include <memory>
#include <sstream>
#include <string>

using alga::vertex;

namespace {

struct Person {
    std::string name;
    friend bool operator==(const Person&, const Person&) = default;
    friend bool operator<(const Person& a, const Person& b) { return a.name < b.name; }
};

bool is_even(int v) { return v % 2 == 0; }
int halve(int v) { return v / 2; }

template <class V>
alga::Graph<V> refold(const G& g, auto on_vertex) {
    return alga::fold(g, alga::empty<V>(), on_vertex, alga::overlay<V>, alga::connect<V>);
}

}  // namespace

template <>
struct std::hash<Person> {
    std::size_t operator()(const Person& p) const { return std::hash<std::string>{}(p.name); }
};

TEST_CASE("the axioms hold, and equality agrees with the model") {
    Random random(1);
    for (int round = 0; round < 400; ++round) {
        const auto [x, x_model] = random.sample(6);
        const auto [y, y_model] = random.sample(6);
        const G z = random.sample(6).graph;
        REQUIRE(model_of(x) == x_model);
        CHECK((x == y) == (x_model == y_model));
        CHECK(x + y == y + x);
        CHECK((x + y) + z == x + (y + z));
        CHECK((x * y) * z == x * (y * z));
        CHECK(x * (y + z) == x * y + x * z);
        CHECK((x + y) * z == x * z + y * z);
        CHECK(x * y * z == x * y + x * z + y * z);
        CHECK(x + x == x);
        CHECK(identical(x * G(), x));
        CHECK(identical(G() + x, x));
    }
}

TEST_CASE("transformations match the model and their definitions as folds") {
    Random random(2);
    const auto small = [](int v) { return v < 7; };
    const auto both = [&](int v) { return is_even(v) && small(v); };
    const auto split = [](int v) { return v % 3 == 0 ? G() : vertex(v) + vertex(v + 1); };
    for (int round = 0; round < 400; ++round) {
        const auto [g, model] = random.sample();
        CHECK(model_of(transpose(g)) == model.transposed());
        CHECK(model_of(map(g, halve)) ==
              model.substituted([](int v) { return std::vector{v / 2}; }));
        CHECK(model_of(induce(g, is_even)) ==
              model.substituted([](int v) { return std::vector<int>(is_even(v) ? 1 : 0, v); }));

        CHECK(identical(refold<int>(g, [](int v) { return vertex(v); }), g));
        CHECK(identical(flat_map(g, split), refold<int>(g, split)));
        CHECK(identical(map(g, halve), refold<int>(g, [](int v) { return vertex(v / 2); })));
        CHECK(identical(induce(g, small),
                        flat_map(g, [&](int v) { return small(v) ? vertex(v) : G(); })));
        CHECK(identical(induce(induce(g, is_even), small), induce(g, both)));
        CHECK(identical(transpose(transpose(g)), g));
        CHECK(identical(transpose(g), alga::fold(
                                          g, G(), [](int v) { return vertex(v); }, std::plus{},
                                          [](const G& a, const G& b) { return b * a; })));

        const auto stages = alga::induce(is_even) | alga::map(halve) | alga::transpose();
        CHECK(identical(g | stages, transpose(map(induce(g, is_even), halve))));
        CHECK(identical(g | alga::flat_map(split), flat_map(g, split)));
        const auto half = [](int v) { return is_even(v) ? std::optional(v / 2) : std::nullopt; };
        CHECK(identical(g | alga::filter_map(half), map(induce(g, is_even), halve)));
    }
}

TEST_CASE("vertex edits match the model") {
    Random random(3);
    for (int round = 0; round < 300; ++round) {
        const Sample s = random.sample(8);
        const int u = random.below(8);
        const int w = random.below(10);
        const auto with = [&](const std::vector<int>& images) {
            return s.model.substituted([&](int v) { return v == u ? images : std::vector{v}; });
        };
        CHECK(model_of(remove_vertex(s.graph, u)) == with({}));
        CHECK(model_of(replace_vertex(s.graph, u, w)) == with({w}));
        CHECK(model_of(split_vertex(s.graph, u, {w, 20})) == with({w, 20}));
        CHECK(model_of(merge_vertices(s.graph, is_even, w)) ==
              s.model.substituted([&](int v) { return std::vector{is_even(v) ? w : v}; }));
    }
}

TEST_CASE("fold calls each function once per distinct node") {
    const G shared = vertex(1) + vertex(2);
    const G g = shared * shared + shared;
    std::string calls;
    const auto note = [&](char c) {
        return [&calls, c](auto&&...) {
            calls += c;
            return 0;
        };
    };
    alga::fold(g, 0, note('v'), note('+'), note('*'));
    CHECK(calls == "vv+*+");
    CHECK(node_count(g) == 5);
    CHECK(leaf_count(g) == 6);
    CHECK(alga::fold(G(), 7, note('v'), note('+'), note('*')) == 7);
}

TEST_CASE("fold takes move-only results and does not narrow to the empty value's type") {
    using Box = std::unique_ptr<int>;
    const auto add = [](const Box& a, const Box& b) { return std::make_unique<int>(*a + *b); };
    const G g = (vertex(1) + vertex(2)) * (vertex(1) + vertex(2));
    CHECK(*alga::fold(
              g, Box(), [](int v) { return std::make_unique<int>(v); }, add, add) == 6);
    CHECK(alga::fold(
              g, 0, [](int v) { return v / 4.0; }, std::plus{}, std::plus{}) == 1.5);
    CHECK(alga::fold(
              g, "", [](int v) { return std::to_string(v); }, std::plus{}, std::plus{}) == "1212");
}

TEST_CASE("fold frees each partial result after its last use") {
    G left;
    G right;
    for (int v = 0; v < 1000; ++v) {
        left = left + vertex(v);
        right = vertex(v) * right;
    }
    auto token = std::make_shared<int>();
    long most_alive = 0;
    const auto copy = [&](auto&&...) {
        most_alive = std::max(most_alive, token.use_count());
        return token;
    };
    alga::fold(left, std::shared_ptr<int>(), copy, copy, copy);
    alga::fold(right, std::shared_ptr<int>(), copy, copy, copy);
    CHECK(most_alive == 3);  // The token itself and two operands.
}

TEST_CASE("vertices may be strings, pairs, tuples, bools and the user's own types") {
    const auto text = alga::edge("b", "abc") + vertex(std::string_view("c"));
    CHECK(vertex_list(text) == std::vector<std::string>{"abc", "b", "c"});
    CHECK(has_edge(text, "b", "abc"));

    const auto people = map(text, [](const std::string& s) { return Person{s}; });
    CHECK(successors(people, {"b"}) == std::vector{Person{"abc"}});
    CHECK(connected_components(people).size() == 2);

    const auto tuples =
        map(text, [](const std::string& s) { return std::tuple(s.size(), s, std::pair(1, 'x')); });
    CHECK(std::get<1>(vertex_list(tuples).back()) == "abc");

    const auto flags = map(text, [](const std::string& s) { return s == "b"; });
    CHECK(to_adjacency_map(flags).at(true).front() == false);
    CHECK_THROWS_AS(static_cast<void>(vertex(std::nan(""))), alga::InvalidArgument);
    const auto first_is_nan = [](int v) { return std::pair(v, v == 0 ? std::nan("") : 0.0); };
    CHECK_THROWS_AS(static_cast<void>(map(vertex(0) * vertex(1), first_is_nan)),
                    alga::InvalidArgument);
}

TEST_CASE("text is copied into a vertex, also inside pairs and tuples") {
    using Named = std::pair<std::string, int>;
    std::string text = "Ann";
    const alga::Graph<Named> g = vertex(std::pair(text.c_str(), 1)) + vertex(std::pair("Ann", 1));
    const auto nested = map(g, [&](const Named& v) {
        return std::tuple(v.second, std::pair(std::string_view(text), 2));
    });
    const auto dense = alga::from_complement(
        std::vector{std::pair(std::pair(text.c_str(), 1), std::pair("Bo", 2))});
    text = "Xxx";
    CHECK(vertex_list(g) == std::vector{Named("Ann", 1)});
    CHECK(vertex_list(nested) == std::vector{std::tuple(1, Named("Ann", 2))});
    CHECK(dense == alga::edge(std::pair("Bo", 2), {"Ann", 1}));
    static_assert(!alga::Vertex<std::vector<const char*>>);
    static_assert(!alga::Vertex<std::array<std::string_view, 2>>);
}

TEST_CASE("printing names shared nodes and brackets as C++ does") {
    const G a = vertex(1);
    const G b = vertex(2);
    CHECK(to_string(G()) == "empty");
    CHECK(to_string(a * (b + vertex(3))) == "1 * (2 + 3)");
    CHECK(to_string(a * b + (b + a)) == "1 * 2 + (2 + 1)");
    CHECK(to_string((a + b) * (a + b)) == "let $1 = 1 + 2 in $1 * $1");
    CHECK(to_string(vertex(std::pair(std::string("a\"b"), 1))) == R"(("a\"b", 1))");
    G huge = a;
    for (int i = 0; i < 100; ++i) huge *= huge;
    CHECK(to_string(huge).size() < 2000);
}

TEST_CASE("families have the edges of their definitions") {
    Random random(4);
    for (int round = 0; round < 200; ++round) {
        std::vector<int> xs(random.below(7));
        std::vector<int> ys(random.below(4));
        for (int& x : xs) x = random.below(12);
        for (int& y : ys) y = random.below(12);
        const Model isolated{{xs.begin(), xs.end()}, {}};
        const Model others{{ys.begin(), ys.end()}, {}};
        Model path = isolated;
        Model clique = isolated;
        for (std::size_t j = 1; j < xs.size(); ++j) {
            path.edges.emplace(xs[j - 1], xs[j]);
            for (std::size_t i = 0; i < j; ++i) clique.edges.emplace(xs[i], xs[j]);
        }
        Model circuit = path;
        if (!xs.empty()) circuit.edges.emplace(xs.back(), xs.front());
        const auto check = [](const G& g, const Model& model) {
            CHECK(model_of(g) == model);
            CHECK(edge_count(g) == model.edges.size());
        };
        check(alga::vertices(xs), isolated);
        check(alga::path(xs), path);
        check(alga::circuit(xs), circuit);
        check(alga::clique(xs), clique);
        check(alga::complete_graph(xs), isolated.complemented());
        check(alga::biclique(xs, ys), isolated * others);
        check(alga::star(3, xs), Model{{3}, {}} * isolated);
        check(alga::stars(std::map<int, std::vector<int>>{{1, xs}, {2, ys}}),
              Model{{1}, {}} * isolated + Model{{2}, {}} * others);
        check(alga::complete_multipartite(std::vector{xs, {}, ys}),
              isolated * others + others * isolated);
        check(alga::edges(path.edges) + alga::vertices(xs), path);
        const auto singles = xs | ranges::views::transform([](int v) { return vertex(v); });
        check(alga::overlays(singles), isolated);
        check(alga::connects(singles), clique);
    }
    CHECK(alga::path({1, 2, 3}) == alga::edge(1, 2) + alga::edge(2, 3));
    CHECK(edge_count(alga::clique({"a", "b", "c"})) == 3);
    CHECK(node_count(alga::complete_graph(ranges::views::iota(0, 10'000))) < 30'000);
}

TEST_CASE("trees, products and de Bruijn graphs") {
    const auto children = [](int v) {
        return v < 4 ? std::vector{2 * v, 2 * v + 1} : std::vector<int>{};
    };
    CHECK(alga::tree(1, children) ==
          alga::edges(Edges{{1, 2}, {1, 3}, {2, 4}, {2, 5}, {3, 6}, {3, 7}}));
    CHECK(alga::forest(std::vector{3, 9}, children) == alga::star(3, {6, 7}) + vertex(9));
    CHECK(alga::tree(0, [](int v) { return std::vector{1 - v}; }) == alga::circuit({0, 1}));

    const auto flatten = [](const Edge& p) { return 100 * p.first + p.second; };
    Random random(5);
    for (int round = 0; round < 100; ++round) {
        const Sample g = random.sample(5);
        const Sample h = random.sample(5);
        Model expected;
        for (const int u : g.model.vertices) {
            expected =
                expected + h.model.substituted([&](int x) { return std::vector{100 * u + x}; });
        }
        for (const int x : h.model.vertices) {
            expected =
                expected + g.model.substituted([&](int u) { return std::vector{100 * u + x}; });
        }
        CHECK(model_of(map(box(g.graph, h.graph), flatten)) == expected);
    }
    CHECK(edge_count(alga::mesh(std::views::iota(0, 4), std::string("abc"))) == 17);
    CHECK(edge_count(alga::torus(std::views::iota(0, 4), std::string("abc"))) == 24);

    const auto words = alga::de_bruijn(3, std::string("abc"));
    CHECK(edge_count(words) == 81);
    for (const auto& [u, v] : edge_list(words))
        CHECK(std::equal(u.begin() + 1, u.end(), v.begin()));
    CHECK(edge_count(alga::de_bruijn(0, std::string("ab"))) == 1);
    CHECK(is_empty(alga::de_bruijn(2, std::string())));
    CHECK_THROWS_AS(static_cast<void>(alga::de_bruijn(64, std::string("ab"))), alga::TooLarge);
}
