#include "colouring_graphs.hpp"
#include "forms.hpp"
#include "query/neighbour_operator.hpp"
#include "scale.hpp"
#include "structure/express.hpp"
#include "structure/kinds.hpp"
#include "structure/layers/opaque.hpp"
#include "structure/layers/ranges.hpp"
#include "structure/neighbour_circuit.hpp"
#include "zero_patterns.hpp"

#include <doctest/doctest.h>

#include <bitset>
#include <cmath>
#include <numeric>

// Graphs whose connects overlap, against a bit matrix.

namespace {

using alga::detail::dag_of;

constexpr int most_vertices = 1100;  // Three sweeps, the last of them partial.
using MatrixRow = std::bitset<most_vertices>;
using Matrix = std::vector<MatrixRow>;

struct Example {
    G graph;
    Matrix matrix;
};

void add_block(Matrix& m, const std::vector<int>& from, const std::vector<int>& to, bool loops) {
    for (const int u : from) {
        for (const int v : to) {
            if (loops || u != v) m[u].set(v);
        }
    }
}

std::vector<int> any_set(Random& random, int n, int one_in) {
    std::vector<int> set;
    for (int v = 0; v < n; ++v) {
        if (random.below(one_in) == 0) set.push_back(v);
    }
    return set;
}

/// On all of 0 .. n-1. Few blocks leave twins, and many do not.
Example blocks(Random& random, int n, int count, int biclique_percent) {
    Example c{alga::vertices(std::views::iota(0, n)), Matrix(n)};
    for (int k = 1; k <= count; ++k) {
        const std::vector<int> from = any_set(random, n, 2 + k * k / 3 + random.below(3));
        const bool is_biclique = random.below(100) < biclique_percent;
        const std::vector<int> to = is_biclique ? any_set(random, n, 1 + k) : from;
        c.graph += is_biclique ? alga::biclique(from, to) : alga::complete_graph(from);
        add_block(c.matrix, from, to, is_biclique);
    }
    return c;
}

Example closure(Random& random, int n) {
    Matrix m(n);
    Edges arcs;
    for (int u = 1; u < n; ++u) {
        for (int k = 0; k < 3; ++k) {
            const int v = random.below(u);
            arcs.emplace_back(u, v);
            m[u] |= m[v];
            m[u].set(v);
        }
    }
    return {transitive_closure(alga::from_edges(n, arcs)), m};
}

Example intervals(Random& random, int n, int longest) {
    Edges spans(n);
    for (auto& [begin, end] : spans) {
        begin = random.below(n);
        end = begin + random.below(longest);
    }
    Matrix m(n);
    for (int u = 0; u < n; ++u) {
        for (int v = 0; v < n; ++v) {
            m[u][v] = u != v && std::max(spans[u].first, spans[v].first) <
                                    std::min(spans[u].second, spans[v].second);
        }
    }
    return {alga::from_intervals(spans), m};
}

Matrix matrix_of(const G& g, std::size_t n) {
    Matrix m(n);
    for (const auto& [u, row] : to_adjacency_map(g)) {
        for (const int v : row) m[u].set(v);
    }
    return m;
}

Matrix transposed(const Matrix& m) {
    Matrix t(m.size());
    for (std::size_t u = 0; u < m.size(); ++u) {
        for (std::size_t v = 0; v < m.size(); ++v) t[v][u] = m[u][v];
    }
    return t;
}

std::vector<int> members(const MatrixRow& row) {
    std::vector<int> result;
    for (int v = 0; v < most_vertices; ++v) {
        if (row[v]) result.push_back(v);
    }
    return result;
}

std::vector<long> weights(std::size_t n) {
    std::vector<long> x(n);
    for (std::size_t v = 0; v < n; ++v) x[v] = static_cast<long>(v * v + 1);
    return x;
}

std::vector<long> product(const Matrix& m) {
    std::vector<long> y;
    for (const MatrixRow& row : m) {
        y.push_back(0);
        for (const long v : members(row)) y.back() += v * v + 1;
    }
    return y;
}

std::uint64_t triangles(Matrix m) {
    const Matrix t = transposed(m);
    for (std::size_t v = 0; v < m.size(); ++v) (m[v] |= t[v]).reset(v);
    std::uint64_t walks = 0;
    for (const MatrixRow& row : m) {
        for (const int v : members(row)) walks += (row & m[v]).count();
    }
    return walks / 6;
}

void check_case(const G& g, const Matrix& m) {
    const int n = static_cast<int>(m.size());
    const Matrix t = transposed(m);
    const auto out = out_degrees(g);
    const auto in = in_degrees(g);
    Matrix missing(n);
    std::uint64_t loops = 0;
    bool is_right = true;
    for (int u = 0; u < n; ++u) {
        is_right &= out.at(u) == m[u].count() && in.at(u) == t[u].count();
        is_right &= has_edge(g, u, u * 7 % n) == m[u][u * 7 % n];
        if (u % 16 == 0) is_right &= successors(g, u) == members(m[u]);
        if (u % 16 == 0) is_right &= predecessors(g, u) == members(t[u]);
        for (int v = 0; v < n; ++v) missing[u][v] = u != v && !m[u][v];
        loops += m[u][u] ? 1 : 0;
    }
    CHECK(is_right);
    CHECK(self_loop_count(g) == loops);
    CHECK(matrix_of(g, n) == m);
    CHECK(matrix_of(stored(complement(g)), n) == missing);
    CHECK(triangle_count(g) == triangles(m));
    CHECK(adjacency_operator(g).apply(weights(n), alga::Sum{}, 0) == product(m));
}

}  // namespace

TEST_CASE("overlapping cliques and bicliques, on every width of vector") {
    Random random(1);
    for (int round = 0; round < scaled(36); ++round) {
        CAPTURE(round);
        alga::detail::limit_vector_bytes(16 << round % 3);
        const int n = round < 4 ? most_vertices : 20 + random.below(200);
        const auto [g, m] = blocks(random, n, round % 2 == 0 ? 3 : 40, round / 2 % 2 * 40);
        check_case(round % 5 == 0 ? reloaded(g) : g, m);
    }
}

TEST_CASE("merged members of a clique get a self-loop") {
    Random random(2);
    for (int round = 0; round < scaled(20); ++round) {
        const auto [g, m] = blocks(random, 120, 2 + round, 20);
        Matrix merged(60);
        for (int u = 0; u < 120; ++u) {
            for (const int v : members(m[u])) merged[u / 2].set(v / 2);
        }
        check_case(map(g, [](int v) { return v / 2; }), merged);
    }
}

TEST_CASE("sweeps give the rows and degrees of any graph") {
    Random random(3);
    for (const Example& c :
         {closure(random, most_vertices), intervals(random, most_vertices, 300)}) {
        check_case(stored(c.graph), c.matrix);
        const auto circuit = alga::detail::neighbour_circuit(dag_of(c.graph).program(), {});
        const auto counts = sweep_sums(circuit, {});
        alga::detail::Sweep sweep(circuit);
        const Matrix t = transposed(c.matrix);
        for (int v = 0; v < most_vertices; ++v) {
            MatrixRow column;
            alga::detail::for_each_bit(sweep.column(v), [&](auto u) { column.set(u); });
            REQUIRE(column == t[v]);
            REQUIRE(counts[v] == c.matrix[v].count());
        }
    }
}

TEST_CASE("two layers that share no order are summed as one union") {
    Random random(4);
    const Example met = intervals(random, most_vertices, 300);
    Example ordered{{}, Matrix(most_vertices)};
    std::vector<int> order;
    for (int i = 0; i < most_vertices / 3; ++i) {
        const int v = i * 7 % most_vertices;
        add_block(ordered.matrix, order, {v}, false);
        order.push_back(v);
    }
    // Two complements make it large enough to keep its own layer in any overlay.
    const G all = alga::vertices(std::views::iota(0, most_vertices));
    ordered.graph = complement(complement(alga::clique(order) + all));
    // So many blocks that nearly every vertex is of its own kind. Some have only a few targets.
    Example many{{}, Matrix(most_vertices)};
    for (int k = 0; k < 60; ++k) {
        const std::vector<int> from = any_set(random, most_vertices, 10);
        const std::vector<int> to =
            k % 3 == 0 ? from : any_set(random, most_vertices, k % 3 == 1 ? 10 : 170);
        many.graph += k % 3 == 0 ? alga::complete_graph(from) : alga::biclique(from, to);
        add_block(many.matrix, from, to, k % 3 != 0);
    }
    const Example more = intervals(random, most_vertices, 100);
    const std::vector<std::pair<Example, Example>> pairs{
        {met, more}, {met, ordered}, {many, met}, {many, more}, {many, ordered}};
    for (const auto& [a, b] : pairs) {
        Matrix m = a.matrix;
        for (int v = 0; v < most_vertices; ++v) m[v] |= b.matrix[v];
        const G both = a.graph + b.graph + all;
        const alga::detail::Layers layers = dag_of(both).structure().layers();
        REQUIRE(layers.size() == 2);
        alga::detail::Kinds kinds(most_vertices, 1024);
        REQUIRE_FALSE(layers[0]->split(kinds));
        const auto value_of = [](int v) { return long{v} * v + 1; };
        const auto agrees = [](const auto& degrees, const auto& sums, const Matrix& rows) {
            const std::vector<long> expected = product(rows);
            return std::ranges::all_of(std::views::iota(0, most_vertices), [&](int v) {
                return degrees.at(v) == rows[v].count() && sums.at(v).value_or(0) == expected[v];
            });
        };
        CHECK(agrees(out_degrees(both), aggregate_successors(both, value_of, alga::Sum{}), m));
        CHECK(agrees(in_degrees(both), aggregate_predecessors(both, value_of, alga::Sum{}),
                     transposed(m)));
    }
}

TEST_CASE("groups of every size, with twins and teams, are summed beside intervals") {
    Random random(10);
    for (const int n : {1088, 1099}) {  // Twice the first is a whole number of words.
        Example c = intervals(random, n, n == 1088 ? 2 * n : 40);
        Groups groups;
        for (int k = 2; k < 150; ++k) groups.push_back(any_set(random, n, k));
        // Teams of 12 are too small for bits, and rows share them; so do pairs within a team.
        for (const int size : {12, 2}) {
            for (int first = 0; first + size <= n; first += size) {
                groups.emplace_back(size);
                std::iota(groups.back().begin(), groups.back().end(), first);
            }
        }
        for (auto& group : std::span(groups).first(148)) {
            std::erase_if(group, [](int v) { return v < 48; });
        }
        groups.push_back(std::vector<int>(60));
        std::iota(groups.back().begin(), groups.back().end(), 0);
        for (const auto& group : groups) add_block(c.matrix, group, group, false);
        const G both = c.graph + alga::from_groups(groups);
        const alga::detail::Layers layers = dag_of(both).structure().layers();
        REQUIRE(layers.size() == 2);
        alga::detail::Kinds kinds(n, 1024);
        REQUIRE_FALSE(layers[0]->split(kinds));
        const auto degrees = out_degrees(both);
        const auto sums = aggregate_successors(
            both, [](int v) { return long{v} * v + 1; }, alga::Sum{});
        const std::vector<long> expected = product(c.matrix);
        for (int v = 0; v < n; ++v) {
            REQUIRE(degrees.at(v) == c.matrix[v].count());
            REQUIRE(sums.at(v).value_or(0) == expected[v]);
        }
    }
}

TEST_CASE("a graph without structure loses edges without writing out the others") {
    Random random(5);
    const Example c = closure(random, most_vertices);
    const Matrix t = transposed(c.matrix);
    Example both{c.graph + transpose(c.graph), c.matrix};
    for (int v = 0; v < most_vertices; ++v) both.matrix[v] |= t[v];
    for (Example start : {c, Example{transpose(c.graph), t}, both}) {
        const alga::detail::Dag dag = dag_of(stored(start.graph));
        const alga::detail::LayerPtr layer = std::make_shared<alga::detail::Opaque>(
            std::make_shared<alga::detail::Program>(dag.program()));
        alga::detail::Buffer<alga::detail::Cell> lost;
        for (const auto& [u, v] : random.pairs(most_vertices, most_vertices, 20)) {
            if (start.matrix[u][v]) lost.push_back({unsigned(u), unsigned(v)});
            start.matrix[u].reset(v);
        }
        REQUIRE(!lost.empty());
        const alga::detail::Dag edited(
            dag.label_array(),
            express_layers(most_vertices, {layer}, {}, alga::detail::Listed(most_vertices, lost)));
        CHECK(edited.program().wires() <=
              node_count(start.graph) + lost.size() * most_vertices / 2);
        const G g{alga::detail::Expression(edited)};
        CHECK(matrix_of(g, most_vertices) == start.matrix);
    }
}

TEST_CASE("a streamed operator does all that a held one does") {
    Random random(4);
    for (const Example& c : {blocks(random, 300, 20, 0), blocks(random, 300, 20, 50),
                             closure(random, 300), intervals(random, 300, 50)}) {
        const auto a = operator_of(dag_of(c.graph).structure(), 100);
        REQUIRE(alga::detail::is_streamed(a));
        const std::vector<long> x = weights(300);
        std::uint64_t calls = 0;
        const auto add = [&](long p, long q) { return ++calls, p + q; };
        const std::vector<long> y = product(c.matrix);
        CHECK(a.apply(x, add, 0) == y);
        CHECK(calls == a.gate_count());
        CHECK(a.transposed().apply(x, alga::Sum{}, 0) == product(transposed(c.matrix)));

        CHECK(a.apply(x, alga::Sum{}, 0) == y);

        // A huge value must not swamp the sum in its own row, which does not hold it.
        std::vector<double> reals(x.begin(), x.end());
        reals[7] = 1e30;
        reals[8] = std::numeric_limits<double>::infinity();
        const std::vector<double> sums = a.apply(reals, alga::Sum{}, 0);
        CHECK(sums == a.apply(
                          reals, [](double p, double q) { return p + q; }, 0));
        std::vector<double> column(300);
        multiply(a, alga::MatrixView{reals.data(), 300, 1}, alga::MatrixView{column.data(), 300, 1},
                 alga::Sum{}, 0);
        CHECK(column == sums);

        std::vector<long> out(300, -1);
        const alga::MatrixView b{x.data(), 300, 1};
        multiply(a, b, alga::MatrixView{out.data(), 300, 1}, alga::Sum{}, 0);
        CHECK(out == y);
        std::ranges::fill(out, -1);
        multiply(a, b, alga::MatrixView{out.data(), 300, 1}, add, 0);
        CHECK(out == y);

        std::vector<long> wires = x;
        for (const auto [left, right] : a.gates()) wires.push_back(wires[left] + wires[right]);
        out.clear();
        for (const auto wire : a.outputs()) out.push_back(wire ? wires[*wire] : 0);
        CHECK(out == y);
    }
}

TEST_CASE("same department or same city is linear, however it was written") {
    constexpr int n = 40'000;
    Groups groups(20);
    for (int v = 0; v < n; ++v) groups[v % 10].push_back(v), groups[10 + v / 10 % 10].push_back(v);
    const G built = alga::from_groups(groups);
    G plain;
    for (const auto& group : groups) plain += symmetric_closure(alga::clique(group));
    for (const G& g : {built, plain, reloaded(built), stored(built)}) {
        CHECK(edge_count(g) == std::uint64_t{n} * (4000 + 4000 - 400 - 1));
        CHECK(adjacency_operator(g).gate_count() <= 6 * n);
        CHECK(node_count(complement(g)) <= 8 * n);
        CHECK(edge_count(complement(g)) == std::uint64_t{n} * 9 * 9 * 400);
        CHECK(g == built);
    }
    CHECK(is_subgraph_of(alga::from_groups(std::span(groups).first(19)), plain));
    CHECK_FALSE(is_subgraph_of(plain, alga::from_groups(std::span(groups).first(19))));
    // Three in a department, or in a city; or one that shares each with another of a cell.
    const auto triples = [](std::uint64_t k) { return k * (k - 1) * (k - 2) / 6; };
    CHECK(triangle_count(built) == 20 * triples(4000) - 100 * triples(400));
}

TEST_CASE("groups and memberships give the edges of their definition") {
    Random random(5);
    for (int round = 0; round < scaled(200); ++round) {
        Groups groups(random.below(6));
        std::vector<std::pair<int, std::string>> pairs;
        Model model;
        std::map<int, long> weighted;
        std::size_t memberships = 0;
        for (auto& group : groups) {
            group.resize(random.below(7));
            for (int& v : group)
                pairs.emplace_back(v = random.below(12), std::to_string(memberships));
            const Model lone{{group.begin(), group.end()}, {}};
            model = model + lone.complemented();
            for (const auto& [u, v] : lone.complemented().edges) weighted[u] += 1L << v;
            memberships += group.size();
        }
        std::ranges::reverse(pairs);
        const auto value_of = [](int v) { return 1L << v; };
        for (const G& g : {alga::from_groups(groups), alga::from_memberships(pairs)}) {
            REQUIRE(rows_agree(g, model));
            CHECK(node_count(g) <= model.vertices.size() + 2 * memberships);
        }
        const auto sums = alga::aggregate_groups(groups, value_of, alga::Sum{});
        CHECK(sums == alga::aggregate_memberships(pairs, value_of, alga::Sum{}));
        CHECK(alga::membership_operator(pairs).gate_count() <= 4 * memberships);
        for (const int v : model.vertices) CHECK(sums.at(v).value_or(0) == weighted[v]);
    }
}

TEST_CASE("intervals meet as half-open ones do") {
    Random random(6);
    for (int round = 0; round < scaled(60); ++round) {
        const auto [g, m] = intervals(random, 1 + random.below(150), 1 + random.below(100));
        check_case(g, m);
    }
    const std::vector<std::pair<double, double>> spans{
        {-INFINITY, 1}, {1, INFINITY}, {0, 2}, {0.5, 0.5}, {INFINITY, INFINITY}};
    const std::vector names{"a", "b", "c", "d", "e"};
    CHECK(alga::from_intervals(names, spans) ==
          symmetric_closure(alga::star("c", {"a", "b"})) + alga::vertices(names));
    using Days = std::vector<std::pair<std::string, std::string>>;
    CHECK(edge_count(alga::from_intervals(Days{{"01-05", "02-01"}, {"01-31", "03-01"}})) == 2);

    const auto check_error = [](auto call, const char* words) {
        CHECK_THROWS_WITH_AS(static_cast<void>(call()), doctest::Contains(words),
                             alga::InvalidArgument);
    };
    check_error([] { return alga::from_intervals(Edges{{0, 1}, {5, 2}}); }, "interval 1, (5, 2)");
    check_error([&] { return alga::from_intervals(names, std::vector{std::pair(0.0, NAN)}); },
                "\"a\", (0, nan), has an end that is not a number");
    check_error([&] { return alga::from_intervals(std::vector{1, 2}, spans); }, "2 vertices for 5");
    check_error(
        [&] {
            return alga::from_intervals(std::vector{7, 7}, spans);
        },
        "vertex 7 is given");
}

TEST_CASE("intervals are recognised in their expression, and so looked up without a pass") {
    constexpr int n = 12'000;
    Random random(7);
    Edges spans = random.pairs(n, n, n);
    for (auto& [begin, end] : spans) end += begin + 1;
    const G g = stored(alga::from_intervals(spans));
    REQUIRE(dag_of(g).structure().only<alga::detail::Ranges>() != nullptr);
    CHECK(out_degrees(g) == out_degrees(alga::from_intervals(spans)));
    for (int u = 0; u < n; u += 97) {
        std::vector<int> met;
        for (int v = 0; v < n; ++v) {
            const bool meets =
                u != v && spans[u].first < spans[v].second && spans[v].first < spans[u].second;
            if (meets) met.push_back(v);
            if (v % 50 == 0) REQUIRE(has_edge(g, u, v) == meets);
        }
        REQUIRE(successors(g, u) == met);
        REQUIRE(predecessors(g, u) == met);
    }
}

TEST_CASE("biclique_except is a biclique without some edges") {
    Random random(8);
    for (int round = 0; round < scaled(300); ++round) {
        std::vector<int> left(random.below(6));
        std::vector<int> right(random.below(6));
        for (int& v : left) v = random.below(9);
        for (int& v : right) v = random.below(9);
        Edges missing = random.pairs(left.size(), right.size(), random.below(20));
        for (auto& [u, v] : missing) u = left[u], v = right[v];
        const Model all =
            Model{{left.begin(), left.end()}, {}} * Model{{right.begin(), right.end()}, {}};
        const G g = alga::biclique_except(left, right, missing);
        REQUIRE(rows_agree(g, all.without(missing)));
        REQUIRE(model_of_expression(g) == all.without(missing));
    }
    constexpr int n = 10'000;
    Edges missing = random_pairs(n, 5 * n);
    for (auto& pair : missing) pair.second += n;
    const auto side = [](int i) { return std::views::iota(i * n, (i + 1) * n); };
    CHECK(node_count(alga::biclique_except(side(0), side(1), missing)) <= 17 * n);
    CHECK_THROWS_WITH_AS(static_cast<void>(alga::biclique_except(side(0), side(1), {{1, 2}})),
                         doctest::Contains("vertex 2, which is not on the right"),
                         alga::UnknownVertex);
}

TEST_CASE("intersection and difference match the model") {
    Random random(9);
    for (int round = 0; round < scaled(400); ++round) {
        const Sample a = random.sample(10);
        const Sample b = random.sample(10);
        const Model only = a.model.without({b.model.edges.begin(), b.model.edges.end()});
        Model both = a.model.without({only.edges.begin(), only.edges.end()});
        std::erase_if(both.vertices, [&](int v) { return !b.model.vertices.contains(v); });
        REQUIRE(rows_agree(intersection(a.graph, b.graph), both));
        REQUIRE(rows_agree(difference(a.graph, b.graph), only));
        REQUIRE(model_of_expression(difference(a.graph, b.graph)) == only);
    }
    for (int round = 0; round < 12; ++round) {
        const auto [g, p] = blocks(random, 400, 3, 30);
        auto [h, q] = blocks(random, 300, round % 3 == 0 ? 30 : 2, 30);
        if (round % 3 == 1)
            q = matrix_of(h = alga::from_edges(300, random.pairs(300, 300, 99)), 300);
        Matrix only = p;
        for (int v = 0; v < 300; ++v) only[v] &= ~q[v], q[v] &= p[v];
        CHECK(matrix_of(intersection(g, h), 300) == q);
        CHECK(matrix_of(difference(g, h), 400) == only);
    }
}

TEST_CASE("intersection and difference stay linear on sparse and nearly complete graphs") {
    constexpr int n = 10'000;
    const auto evens = [](int v) { return 2 * v; };
    const std::vector<G> graphs{
        alga::from_complement(n, random_pairs(n, 2 * n, 1)),
        alga::from_edges(n, random_pairs(n, 2 * n, 2)),
        reloaded(map(alga::from_complement(n, random_pairs(n, 2 * n, 3)), evens)),
        stored(map(alga::from_edges(n, random_pairs(n, 2 * n, 4)), evens))};
    for (const G& g : graphs) {
        for (const G& h : graphs) {
            const G both = intersection(g, h);
            const G only = difference(g, h);
            CHECK(edge_count(both) + edge_count(only) == edge_count(g));
            CHECK(node_count(both) + node_count(only) <= 40 * n);
        }
    }
}

TEST_CASE("the complement of intervals is as small as they are") {
    constexpr int n = 20'000;
    Edges spans = random_pairs(n, n);
    for (auto& [begin, end] : spans) end = begin + end / 10;
    const G g = alga::from_intervals(spans) | alga::induce([](int v) { return v % 7 != 0; });
    const G rest = complement(g);
    CHECK(node_count(rest) < 7 * n);
    CHECK(edge_count(g) + edge_count(rest) == vertex_count(g) * (vertex_count(g) - 1));
    for (const int v : {1, 500, n - 2}) CHECK(successors(rest, v) == non_successors(g, v));
}

TEST_CASE("a merged graph keeps its listed rows in a file") {
    constexpr int n = 3000;
    const G merged =
        map(alga::from_complement(2 * n, random_pairs(2 * n, 10 * n)), [](int v) { return v / 2; });
    std::stringstream file;
    save(merged, file);
    const G loaded = alga::load<int>(file) + alga::vertex(0);
    CHECK(dag_of(loaded).structure().layers().empty());
    CHECK(loaded == merged);
}
