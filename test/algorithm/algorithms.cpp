#include "model.hpp"

#include <alga/alga.hpp>

#include <doctest/doctest.h>

#include <algorithm>

namespace {

using Visits = std::vector<alga::Visit<int>>;

alga::Components<int> mutual_reach(const Model& model) {
    alga::Components<int> parts;
    std::set<int> placed;
    const Model reverse = model.transposed();
    for (const int u : model.vertices) {
        if (placed.contains(u)) continue;
        const auto backward = reverse.distances({u});
        parts.emplace_back();
        for (const auto& [v, d] : model.distances({u})) {
            if (backward.contains(v)) parts.back().push_back(v);
        }
        placed.insert(parts.back().begin(), parts.back().end());
    }
    return parts;
}

void check_cycle(const Model& model, const std::vector<int>& cycle) {
    CHECK(std::set(cycle.begin(), cycle.end()).size() == cycle.size());
    for (std::size_t i = 0; i < cycle.size(); ++i) {
        CHECK(model.has(cycle[i], cycle[(i + 1) % cycle.size()]));
    }
}

/// Replays the search: it may leave a vertex only when that has no unvisited successor.
void check_depth_first(const Model& model, const Visits& visits) {
    std::set<int> seen;
    std::vector<int> stack;
    const auto back_up_to = [&](std::optional<int> parent) {
        for (; !stack.empty() && stack.back() != parent; stack.pop_back()) {
            for (const int w : model.successors(stack.back())) CHECK(seen.contains(w));
        }
    };
    for (const auto& visit : visits) {
        back_up_to(visit.parent);
        CHECK(stack.size() == visit.depth);
        if (visit.parent) CHECK(model.has(*visit.parent, visit.vertex));
        CHECK(seen.insert(visit.vertex).second);
        stack.push_back(visit.vertex);
    }
    back_up_to(std::nullopt);
}

void check_searches(const G& g, const Model& model) {
    const std::vector sources{*model.vertices.rbegin(), *model.vertices.begin()};
    const auto expected = model.distances(sources);
    const auto found = distances(g, sources);
    CHECK(std::map(found.begin(), found.end()) == expected);
    CHECK(std::ranges::equal(reachable(g, sources), expected | std::views::keys));

    const Visits visits = breadth_first_forest(g, sources);
    CHECK(visits.size() == expected.size());
    CHECK(std::ranges::is_sorted(visits, {}, &alga::Visit<int>::depth));
    for (const auto& visit : visits) {
        CHECK(visit.depth == (visit.parent ? expected.at(*visit.parent) + 1 : 0));
        CHECK(visit.depth == expected.at(visit.vertex));
        if (visit.parent) CHECK(model.has(*visit.parent, visit.vertex));
    }

    check_depth_first(model, depth_first_forest(g));
    CHECK(depth_first_forest(g).size() == model.vertices.size());
    CHECK(depth_first_forest(g, sources).size() == expected.size());

    const auto matrix = all_pairs_distances(g);
    for (const int u : model.vertices) {
        const auto from_u = model.distances({u});
        for (const int v : model.vertices) {
            CHECK(matrix.at(u, v) ==
                  (from_u.contains(v) ? std::optional(from_u.at(v)) : std::nullopt));
        }
        const int v = sources.front();
        const auto path = shortest_path(g, u, v);
        REQUIRE(path.has_value() == from_u.contains(v));
        if (!path) continue;
        CHECK(path->size() == from_u.at(v) + 1);
        CHECK(Edge(path->front(), path->back()) == Edge(u, v));
        for (std::size_t i = 1; i < path->size(); ++i) CHECK(model.has((*path)[i - 1], (*path)[i]));
    }
}

void check_components(const G& g, const Model& model) {
    CHECK(connected_components(g) == mutual_reach(model + model.transposed()));
    const auto parts = mutual_reach(model);
    CHECK(strongly_connected_components(g) == parts);

    std::map<int, int> part_of;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        for (const int v : parts[i]) part_of[v] = static_cast<int>(i);
    }
    Model quotient = model.substituted([&](int v) { return std::vector{part_of[v]}; });
    std::erase_if(quotient.edges, [](const Edge& e) { return e.first == e.second; });
    const auto condensed = condensation(g);
    CHECK(condensed.components == parts);
    CHECK(model_of(map(condensed.graph, [](std::size_t i) { return static_cast<int>(i); })) ==
          quotient);
}

/// Either answer proves itself.
void check_witnesses(const G& g, const Model& model) {
    const auto sorted = topological_sort(g);
    check_cycle(model, sorted.cycle);
    if (sorted) {
        CHECK(std::ranges::is_permutation(sorted.order, model.vertices));
        for (const auto& [u, v] : model.edges) {
            CHECK(std::ranges::find(sorted.order, u) < std::ranges::find(sorted.order, v));
        }
    }
    const auto colouring = two_colouring(g);
    check_cycle(model + model.transposed(), colouring.odd_cycle);
    if (colouring) {
        CHECK(colouring.left.size() + colouring.right.size() == model.vertices.size());
        for (const auto& [u, v] : model.edges) {
            CHECK(std::ranges::binary_search(colouring.left, u) ==
                  std::ranges::binary_search(colouring.right, v));
        }
    } else {
        CHECK(colouring.odd_cycle.size() % 2 == 1);
    }
}

void check_sparsify(const G& g, const Model& model) {
    const auto sparse = sparsify(g);
    CHECK(sparse.edges.size() <= 5 * node_count(g));
    const std::size_t n = sparse.vertices.size();
    std::vector<std::vector<std::size_t>> arcs(n + sparse.helper_count);
    for (const auto& [from, to] : sparse.edges) arcs.at(from).push_back(to);
    std::set<Edge> through_helpers;
    for (std::size_t u = 0; u < n; ++u) {
        std::set<std::size_t> seen;
        for (std::vector stack = arcs[u]; !stack.empty();) {
            const std::size_t at = stack.back();
            stack.pop_back();
            if (at < n) {
                through_helpers.emplace(sparse.vertices[u], sparse.vertices[at]);
            } else if (seen.insert(at).second) {
                stack.insert(stack.end(), arcs.at(at).begin(), arcs.at(at).end());
            }
        }
    }
    CHECK(through_helpers == model.edges);
}

std::uint64_t triangles(const Model& directed) {
    const Model model = directed + directed.transposed();
    std::uint64_t count = 0;
    for (const auto& [u, v] : model.edges) {
        for (const int w : model.vertices) {
            if (u < v && v < w && model.has(u, w) && model.has(v, w)) ++count;
        }
    }
    return count;
}

void check_all(const Sample& s) {
    if (!s.model.vertices.empty()) check_searches(s.graph, s.model);
    check_components(s.graph, s.model);
    check_witnesses(s.graph, s.model);
    check_sparsify(s.graph, s.model);
    CHECK(triangle_count(s.graph) == triangles(s.model));
}

}  // namespace

TEST_CASE("algorithms match the model on random expressions") {
    Random random(1);
    for (int round = 0; round < 1500; ++round) check_all(random.sample(round % 10 == 0 ? 30 : 10));
}

TEST_CASE("all digraphs of up to 4 vertices" * doctest::test_suite("exhaustive")) {
    for (int n = 0; n <= 4; ++n) for_all_digraphs(n, check_all);
}

TEST_CASE("triangles of graphs that are neither sparse nor nearly complete") {
    const auto part = [](int i, int size) { return std::views::iota(i * size, (i + 1) * size); };
    const auto three_parts = [&](int size) {
        return alga::complete_multipartite(
            std::vector{part(0, size), part(1, size), part(2, size)});
    };
    CHECK(triangle_count(three_parts(100'000)) == 1'000'000'000'000'000);
    const G mixed =
        alga::clique(part(0, 130)) + alga::biclique(part(1, 100), part(2, 70)) + alga::edge(0, 150);
    CHECK(triangle_count(mixed) == triangles(model_of(mixed)));
}

TEST_CASE("depth-first search is right when it meets a very deep operand midway") {
    Random random(2);
    for (int round = 0; round < 100; ++round) {
        Sample s = random.sample(30);
        for (int i = 0; i < 3; ++i) {
            G deep = alga::vertex(random.below(40));
            for (int level = 0; level < 400; ++level) {
                deep += level % 50 == 0 ? alga::vertex(random.below(40)) : deep;
            }
            s.graph += alga::vertices({random.below(40), random.below(40)}) * deep;
        }
        check_depth_first(model_of(s.graph), depth_first_forest(s.graph));
    }
}

TEST_CASE("searches are linear on long chains") {
    constexpr int n = 200'000;
    G nested;
    for (int v = 0; v < n; ++v) nested = nested * alga::vertex(v);
    CHECK(depth_first_forest(transpose(nested), n - 1).size() == n);
    CHECK(depth_first_forest(nested).size() == n);
    CHECK(topological_sort(nested).order.back() == n - 1);
    CHECK(strongly_connected_components(nested).size() == n);
    CHECK(distances(alga::path(std::views::iota(0, n)), 0).at(n - 1) == n - 1);
    CHECK(two_colouring(alga::circuit(std::views::iota(0, n - 1))).odd_cycle.size() == n - 1);
}

TEST_CASE("a source that is not in the graph is an error that names it") {
    const auto g = alga::edge("a", "b");
    const doctest::Contains names_it("\"zed\"");
    CHECK(distances(g, "a").at("b") == 1);
    CHECK(reachable(g, {"b", "a"}).size() == 2);
    CHECK_THROWS_WITH_AS(static_cast<void>(distances(g, "zed")), names_it, alga::UnknownVertex);
    CHECK_THROWS_WITH_AS(static_cast<void>(depth_first_forest(g, {"a", "zed"})), names_it,
                         alga::UnknownVertex);
    CHECK_THROWS_WITH_AS(static_cast<void>(shortest_path(g, "a", "zed")), names_it,
                         alga::UnknownVertex);
}
