#include "forms.hpp"

#include <doctest/doctest.h>

// Where several answers are right, the one with the smallest labels is given.

namespace {

using Visits = std::vector<alga::Visit<int>>;

Visits plain_breadth_first(const Model& model, int source) {
    Visits visits{{source, std::nullopt, 0}};
    std::set<int> seen{source};
    for (std::size_t next = 0; next < visits.size(); ++next) {
        const alga::Visit<int> from = visits[next];
        for (const int v : model.successors(from.vertex)) {
            if (seen.insert(v).second) visits.push_back({v, from.vertex, from.depth + 1});
        }
    }
    return visits;
}

/// Stops short if there is a cycle.
std::vector<int> plain_least_order(const Model& model) {
    std::vector<int> order;
    for (std::set<int> left = model.vertices;;) {
        const auto next = std::ranges::find_if(left, [&](int v) {
            return std::ranges::none_of(left, [&](int u) { return model.has(u, v); });
        });
        if (next == left.end()) return order;
        order.push_back(*next);
        left.erase(next);
    }
}

auto answers(const G& g, int from, int to) {
    const auto [order, cycle] = topological_sort(g);
    const auto [left, right, odd_cycle] = two_colouring(g);
    return std::tuple(breadth_first_forest(g, from), shortest_path(g, from, to), order, cycle, left,
                      right, odd_cycle, connected_components(g), strongly_connected_components(g));
}

}  // namespace

TEST_CASE("the order of Haskell's example") {
    const auto v = [](int label) { return alga::vertex(label); };
    CHECK(topological_sort(v(3) * (v(1) * v(4) + v(2) * v(5))).order == std::vector{3, 1, 2, 4, 5});
}

TEST_CASE("equal graphs give equal answers, those of a plain search") {
    for (int seed = 0; seed < 600; ++seed) {
        CAPTURE(seed);
        auto [g, model] = Random(seed).sample();
        if (model.vertices.empty()) continue;
        if (seed % 2 == 0) {
            Edges backward;
            for (const auto& [u, v] : model.edges) {
                if (u * 5 % 13 >= v * 5 % 13) backward.emplace_back(u, v);
            }
            g = remove_edges(g, backward);
            model = model.without(backward);
        }
        const int from = *model.vertices.rbegin();
        const int to = *model.vertices.begin();
        CHECK(breadth_first_forest(g, from) == plain_breadth_first(model, from));
        if (seed % 2 == 0) CHECK(topological_sort(g).order == plain_least_order(model));

        const G backwards = alga::edges(model.edges | std::views::reverse);
        for (const G& h : {alga::from_edges(model.vertices, model.edges),
                           backwards + alga::vertices(model.vertices), reloaded(g + g)}) {
            CHECK(answers(g, from, to) == answers(h, from, to));
        }
    }
}

TEST_CASE("the components of nearly complete graphs with vertices that stand apart") {
    for (int seed = 0; seed < 300; ++seed) {
        Random random(seed);
        const int n = 1 + random.below(14);
        Edges missing = random.pairs(n, n, random.below(3 * n * n));
        const G g = alga::from_complement(n, missing);
        CHECK(connected_components(g) == connected_components(by_plain_algebra(g)));
    }
}
