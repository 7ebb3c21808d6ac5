#include "algorithm/breadth_first.hpp"
#include "forms.hpp"
#include "scale.hpp"
#include "structure/layers/blocks.hpp"
#include "structure/layers/ranges.hpp"
#include "structure/structure.hpp"
#include "zero_patterns.hpp"

#include <doctest/doctest.h>
#include <range/v3/range/conversion.hpp>
#include <range/v3/view/filter.hpp>
#include <range/v3/view/take.hpp>
#include <range/v3/view/transform.hpp>

#include <bitset>
#include <cmath>

// Random histories of graphs of every family, against a bit matrix.

namespace {

using alga::vertex;

constexpr int universe = 700;
using Row = std::bitset<universe>;

struct Case {
    G graph;
    Row vertices{};
    std::vector<Row> rows = std::vector<Row>(universe);

    void add_block(const Row& from, const Row& to) {
        vertices |= from | to;
        for (int u = 0; u < universe; ++u) rows[u] |= from[u] ? to : Row();
    }
    void add(const Case& other) {
        vertices |= other.vertices;
        for (int u = 0; u < universe; ++u) rows[u] |= other.rows[u];
    }
    void drop_loops() {
        for (int v = 0; v < universe; ++v) rows[v].reset(v);
    }
};

std::vector<int> listed(const Row& row) {
    std::vector<int> result;
    for (int v = 0; v < universe; ++v) {
        if (row[v]) result.push_back(v);
    }
    return result;
}

Row some_of(Random& random, const Row& set, int one_in) {
    Row result;
    for (const int v : listed(set)) result[v] = random.below(one_in) == 0;
    return result;
}

Edges pairs_among(Random& random, const Row& from, const Row& to, int count) {
    const std::vector<int> sources = listed(from);
    const std::vector<int> targets = listed(to);
    Edges pairs = random.pairs(sources.size(), targets.size(), count);
    for (auto& [u, v] : pairs) u = sources[u], v = targets[v];
    return pairs;
}

Case groups(Random& random, const Row& all, int count, int rarity) {
    Case c{{}, all};
    std::vector<std::vector<int>> lists;
    for (int k = 0; k < count; ++k) {
        const Row group = some_of(random, all, 3 + k * rarity);
        lists.push_back(listed(group));
        c.add_block(group, group);
    }
    for (const int v : listed(all)) lists.push_back({v});
    c.graph = alga::from_groups(lists);
    c.drop_loops();
    return c;
}

Case intervals(Random& random, const Row& all, int longest) {
    const std::vector<int> names = listed(all);
    Edges spans = random.pairs(1000, longest, static_cast<int>(names.size()));
    for (auto& [begin, end] : spans) end += begin + 1;
    Case c{alga::from_intervals(names, spans), all};
    for (std::size_t i = 0; i < names.size(); ++i) {
        for (std::size_t j = 0; j < names.size(); ++j) {
            c.rows[names[i]][names[j]] =
                i != j && spans[i].first < spans[j].second && spans[j].first < spans[i].second;
        }
    }
    return c;
}

constexpr int family_count = 11;

Case any_family(Random& random, const Row& all, int family) {
    const Edges pairs = pairs_among(random, all, all, static_cast<int>(2 * all.count()));
    const Row left = some_of(random, all, 2);
    const Row right = some_of(random, all, 2);
    Case c{{}, all};
    switch (family) {
        case 0:
            c.graph = alga::from_complement(listed(all), pairs, {.self_loops = left[0]});
            c.add_block(all, all);
            if (!left[0]) c.drop_loops();
            for (const auto& [u, v] : pairs) c.rows[u].reset(v);
            return c;
        case 1:
            c.graph = alga::from_edges(listed(all), pairs);
            for (const auto& [u, v] : pairs) c.rows[u].set(v);
            return c;
        case 2: {
            const Edges missing = pairs_among(random, left, right, 300);
            c = {alga::biclique_except(listed(left), listed(right), missing)};
            c.add_block(left, right);
            for (const auto& [u, v] : missing) c.rows[u].reset(v);
            return c;
        }
        case 3:
            return groups(random, all, 3, 0);
        case 4:
            return groups(random, all, 30, 1);
        case 5:
            return intervals(random, all, 400);
        case 6:
            return intervals(random, all, 10);
        case 7:
            c.graph = alga::biclique(listed(left), listed(all & ~left & right)) +
                      alga::biclique(listed(all & ~left & right), listed(all & ~left & ~right));
            c.add_block(left, all & ~left & right);
            c.add_block(all & ~left & right, all & ~left & ~right);
            return c;
        case 8: {
            std::vector<int> order = listed(all);
            for (int& v : order) std::swap(v, order[random.below(static_cast<int>(order.size()))]);
            c.graph = alga::clique(order);
            for (Row later = all; const int v : order) c.rows[v] = later.reset(v);
            return c;
        }
        case 9:
            c.graph = alga::complete_multipartite(std::vector{listed(left), listed(all & ~left)});
            c.add_block(left, all & ~left);
            c.add_block(all & ~left, left);
            return c;
        default: {
            Edges arcs = pairs;
            std::erase_if(arcs, [](const Edge& e) { return e.first <= e.second; });
            std::ranges::sort(arcs);
            c.graph = transitive_closure(alga::from_edges(listed(all), arcs));
            for (const auto& [u, v] : arcs) (c.rows[u] |= c.rows[v]).set(v);
            return c;
        }
    }
}

/// The graph with each vertex v called `images[v]`, or gone if that is negative.
Case renamed(const Case& c, const std::vector<int>& images) {
    Case result{filter_map(
        c.graph, [&](int v) { return images[v] < 0 ? std::nullopt : std::optional(images[v]); })};
    for (const int u : listed(c.vertices)) {
        if (images[u] < 0) continue;
        result.vertices.set(images[u]);
        for (const int v : listed(c.rows[u])) {
            if (images[v] >= 0) result.rows[images[u]].set(images[v]);
        }
    }
    return result;
}

Case transposed(const Case& c) {
    Case result{transpose(c.graph), c.vertices};
    for (int u = 0; u < universe; ++u) {
        for (const int v : listed(c.rows[u])) result.rows[v].set(u);
    }
    return result;
}

Case any_step(Random& random, Case c, int n) {
    const Row all = ~Row() >> (universe - n);
    const auto other = [&] {
        return any_family(random, random.below(2) == 0 ? all : some_of(random, all, 2),
                          random.below(family_count));
    };
    const int step = random.below(14);
    if (step <= 2) {
        const Case more = other();
        c.graph = c.graph + more.graph;
        c.add(more);
    } else if (step <= 4) {
        c.graph = complement(c.graph);
        for (const int v : listed(c.vertices)) (c.rows[v] = c.vertices & ~c.rows[v]).reset(v);
    } else if (step == 5) {
        c.graph = reloaded(c.graph);
    } else if (step == 6) {
        for (const auto& [u, v] : random.pairs(n, n, 1 + random.below(60))) {
            c.graph = c.rows[u][v] ? remove_edge(c.graph, u, v) : c.graph + alga::edge(u, v);
            c.rows[u].flip(v);
            c.vertices.set(u).set(v);
        }
    } else if (step == 7) {
        const Edges gone = random.pairs(n, n, 3 * n);
        c.graph = remove_edges(c.graph, gone);
        for (const auto& [u, v] : gone) c.rows[u].reset(v);
    } else if (step == 8) {
        for (int joins = 1 + random.below(20); joins > 0; --joins) {
            const int x = random.below(universe);
            const int ways = 1 + random.below(3);
            const Row before = c.vertices;
            const G& g = c.graph;
            c.graph = ways == 1   ? vertex(x) * g
                      : ways == 2 ? g * vertex(x)
                                  : vertex(x) * g + g * vertex(x);
            if (ways != 2) c.add_block(Row().set(x), before);
            if (ways != 1) c.add_block(before, Row().set(x));
        }
    } else if (step <= 10) {
        std::vector<int> images(universe);
        for (int v = 0; v < universe; ++v) images[v] = random.below(6) == 0 ? -1 : v * 3 % universe;
        if (step == 10 && random.below(2) == 0) images[1] = images[2] = images[3] = 5;
        return renamed(c, images);
    } else if (step == 11) {
        Case turned = transposed(c);
        if (random.below(2) == 0) return turned;
        c.graph = symmetric_closure(c.graph);
        c.add(turned);
    } else {
        const Case h = other();
        c.graph = step == 12 ? intersection(c.graph, h.graph) : difference(c.graph, h.graph);
        if (step == 12) c.vertices &= h.vertices;
        for (int v = 0; v < universe; ++v) c.rows[v] &= step == 12 ? h.rows[v] : ~h.rows[v];
    }
    return c;
}

/// Reads the expression itself, by a fold that knows no structure.
std::vector<Row> rows_of_expression(const G& g) {
    std::vector<Row> rows(universe);
    const auto on_connect = [&](const Row& a, const Row& b) {
        for (const int u : listed(a)) rows[u] |= b;
        return a | b;
    };
    alga::fold(
        g, Row(), [](int v) { return Row().set(v); }, std::bit_or{}, on_connect);
    return rows;
}

void check_case(const Case& c) {
    const G& g = c.graph;
    const std::vector<int> vertices = listed(c.vertices);
    const std::vector<Row> columns = transposed(c).rows;
    REQUIRE(vertex_list(g) == vertices);
    const auto out = out_degrees(g);
    const auto in = in_degrees(g);
    const auto square = [](int v) { return 1L + v * v; };
    const auto sums = aggregate_successors(g, square, alga::Sum{});
    const auto by_gates = aggregate_predecessors(g, square, [](long a, long b) { return a + b; });
    const auto reals = aggregate_successors(
        g, [&](int v) { return square(v) / 8.0; }, alga::Sum{});
    const auto adjacency = to_adjacency_map(g);
    const auto total = [&](const Row& row) {
        long sum = 0;
        for (const int v : listed(row)) sum += square(v);
        return sum;
    };
    Edges edges;
    for (const int u : vertices) {
        REQUIRE(std::ranges::equal(adjacency.at(u), listed(c.rows[u])));
        REQUIRE(out.at(u) == c.rows[u].count());
        REQUIRE(in.at(u) == columns[u].count());
        REQUIRE(sums.at(u).value_or(0) == total(c.rows[u]));
        REQUIRE(reals.at(u).value_or(0) == total(c.rows[u]) / 8.0);
        REQUIRE(by_gates.at(u).value_or(0) == total(columns[u]));
        for (const int v : listed(c.rows[u])) edges.emplace_back(u, v);
        if (u % 8 != 0) continue;
        REQUIRE(has_edge(g, u, u * 7 % universe) == c.rows[u][u * 7 % universe]);
        REQUIRE(predecessors(g, u) == listed(columns[u]));
        REQUIRE(out_degree(g, u) == c.rows[u].count());
    }
    REQUIRE(std::ranges::distance(row_list(g)) == std::ssize(vertices));
    for (const auto& [u, row] : row_list(g)) REQUIRE(std::ranges::equal(row, listed(c.rows[u])));
    REQUIRE(edge_count(g) == edges.size());
    REQUIRE(is_symmetric(g) == (columns == c.rows));
    REQUIRE(rows_of_expression(g) == c.rows);
    const G loaded = reloaded(g);
    const G plain = alga::from_edges(vertices, edges);
    REQUIRE(identical(loaded, g));
    REQUIRE(loaded == plain);
    REQUIRE(connected_components(g) == connected_components(plain));
    REQUIRE(breadth_first_forest(g, vertices | std::views::take(1)) ==
            breadth_first_forest(plain, vertices | std::views::take(1)));
    REQUIRE(std::hash<G>{}(g) == std::hash<G>{}(plain));
    if (edges.empty()) return;
    const G less = remove_edge(loaded, edges.back().first, edges.back().second);
    REQUIRE(less != plain);
    REQUIRE(is_subgraph_of(less, g));
    REQUIRE_FALSE(is_subgraph_of(plain, less));
}

/// All that may differ between equal graphs.
auto heuristics_of(const G& g) {
    std::stringstream file;
    save(g, file);
    const auto root = [](int v) { return std::sqrt(v); };
    const auto pairs = two_colouring(g) ? maximum_matching(transpose(g)).pairs : Edges();
    return std::tuple(file.str(), aggregate_successors(g, root, alga::Sum{}), pairs,
                      depth_first_forest(g), colouring(g, {.effort = 0}).classes,
                      large_clique(g, {.effort = 0}).vertices, node_count(complement(g)),
                      to_string(subgraph(g, std::views::iota(0, 90))));
}

const alga::detail::Structure& structure_of(const G& g) {
    return version_of(expression_of(g)).base().structure();
}

}  // namespace

TEST_CASE("any history of any family gives the answers of a bit matrix") {
    for (int seed = 0; seed < scaled(110); ++seed) {
        CAPTURE(seed);
        Random random(seed);
        const int n = seed % 10 == 0 ? 640 : 10 + random.below(150);
        Case c = any_family(random, ~Row() >> (universe - n), seed % family_count);
        for (int step = 0; step < 6; ++step) {
            CAPTURE(step);
            c = any_step(random, c, n);
            if (step == 5 || random.below(3) == 0) check_case(c);
        }
    }
}

TEST_CASE("the same program gives the same bits, with and without questions on the way") {
    const auto run = [](int seed, bool is_asked) {
        Random random(seed);
        Case c = any_family(random, ~Row() >> (universe - 120), seed % family_count);
        for (int step = 0; step < 8; ++step) {
            if (is_asked && step % 3 != seed % 3) std::ignore = edge_count(c.graph);
            if (is_asked && step % 4 == seed % 4) std::ignore = node_count(c.graph);
            c = any_step(random, c, 120);
        }
        return heuristics_of(c.graph);
    };
    for (int seed = 0; seed < scaled(44); ++seed)
        REQUIRE_MESSAGE(run(seed, true) == run(seed, false), seed);

    const auto bicliques = [](bool is_asked) {
        Random random(1);
        Edges pairs = random.pairs(500, 500, 20);
        for (auto& pair : pairs) pair.second += 500;
        G g = alga::from_edges(pairs);
        if (is_asked) std::ignore = has_vertex(g, 0);
        for (const auto& [u, v] : random.pairs(490, 490, 600)) {
            g += alga::biclique({u, u + 3, u + 9}, {500 + v, 502 + v, 507 + v});
        }
        return heuristics_of(g);
    };
    CHECK(bicliques(true) == bicliques(false));
}

TEST_CASE("intervals and groups keep their layer through edits, overlays, files and induce") {
    constexpr int n = 6000;
    Random random(3);
    Edges spans = random.pairs(n, n / 5, n);
    for (auto& [begin, end] : spans) end += begin + 1;
    const G sparse = alga::from_edges(n, random.pairs(n, n, n));
    const auto history = [&](const G& fresh) {
        G g = reloaded(fresh) + sparse;
        for (const auto& [u, v] : random.pairs(n, n, 1000)) g = remove_edge(g, u, v);
        return reloaded(complement(induce(reloaded(g), [](int v) { return v % 7 != 0; })));
    };
    const G met = alga::from_intervals(spans);
    const G apart = history(met);
    CHECK(structure_of(apart).only<alga::detail::Ranges>()->are_intervals());
    CHECK(node_count(apart) <= 16 * n);
    CHECK(colouring(reloaded(met), {.effort = 0}).is_optimal());

    std::vector<std::vector<int>> thirds(5);
    for (const auto& [group, v] : random.pairs(5, n, 2 * n)) thirds[group].push_back(v);
    const G unrelated = history(alga::from_groups(thirds));
    CHECK(structure_of(unrelated).only<alga::detail::Blocks>()->clique_count() == 5);
    CHECK(adjacency_operator(unrelated).gate_count() <= 10 * n);
    CHECK(node_count(unrelated) <= 12 * n);
}

TEST_CASE("the complement of many groups is counted, summed and saved without an expression") {
    constexpr int n = 40'000;
    Random random(4);
    std::vector<std::vector<int>> lists(n / 8);
    for (int k = 0; k < n / 8; ++k) {
        for (int i = 0; i < n / 4 / (k + 1); ++i) lists[k].push_back(random.below(n));
    }
    const G g = alga::from_groups(lists);
    const std::size_t nodes = alga::detail::live_nodes();
    const G rest = reloaded(complement(g)) + alga::edge(-1, -2);
    const std::uint64_t size = vertex_count(g);
    CHECK(edge_count(g) + edge_count(transpose(rest)) == size * (size - 1) + 1);
    const int hub = lists[0][0];
    CHECK(aggregate_successors(
              rest, [](int) { return 1.0; }, alga::Sum{})
              .at(hub) == out_degree(rest, hub));
    CHECK(connected_components(rest).size() == 2);
    CHECK(distances(rest, hub).size() == size);
    CHECK(alga::detail::live_nodes() == nodes);
}

TEST_CASE("a complement that is searched by its rows gives the forest of its expression") {
    Random random(5);
    const G g = complement(alga::from_memberships(random.pairs(900, 40, 5000)) +
                           alga::vertex(900) * alga::vertices(std::views::iota(0, 900)));
    REQUIRE(alga::detail::is_searched_by_rows(alga::detail::dag_of(g)));
    for (const int source : {3, 900})
        CHECK(breadth_first_forest(g, source) == breadth_first_forest(stored(g), source));
    CHECK(connected_components(g + alga::edge(-1, -2)) ==
          connected_components(stored(g + alga::edge(-1, -2))));
}

TEST_CASE("edits after a dense overlay or a join share one structure") {
    constexpr int n = 5000;
    const G dense = alga::from_complement(n, random_pairs(n, 5 * n));
    G grown = dense;
    for (int v = n; v < n + 50; ++v) grown = join_vertex(grown, v, {v - 1});
    for (const G& g :
         {dense + alga::complete_graph(std::views::iota(0, 100)), dense * vertex(7), grown}) {
        const G first = g + alga::edge(1, 1);
        const G second = remove_edge(g * vertex(9), 2, 3) + alga::edge(2, 2);
        CHECK(&structure_of(first).flips() == &structure_of(second).flips());
    }
}

TEST_CASE("rows are views that compose with range-v3") {
    constexpr int n = 200'000;
    const G g = join_vertex(alga::from_complement(n, {{0, 2}, {5, 0}}), -1, {});
    const auto odd = ranges::views::filter([](int v) { return v % 2 != 0; });
    CHECK(ranges::to_vector(predecessor_list(g, 0) | odd | ranges::views::take(4)) ==
          std::vector{-1, 1, 3, 7});
    CHECK(successor_list(g, 0).size() == n - 1);
    CHECK(ranges::to_vector(non_successor_list(g, 0)) == std::vector{2});
    const auto length = ranges::views::transform([](const auto& row) { return row.second.size(); });
    CHECK(ranges::to_vector(row_list(g) | length | ranges::views::take(2)) ==
          std::vector<std::size_t>{n, n - 1});
}

TEST_CASE("a few vertices of a large graph take a few nodes") {
    constexpr int n = 40'000;
    const G dense = alga::from_complement(n, random_pairs(n, 5 * n));
    for (const G& g : {dense, stored(dense)}) {
        const G two = induce(g, [](int v) { return v == 3 || v == 30'000; });
        CHECK(two == subgraph(dense, {3, 30'000}));
        CHECK(alga::detail::dag_of(two).program().wires() <= 5);
    }
}
