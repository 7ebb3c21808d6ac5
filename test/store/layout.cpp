#include "model.hpp"
#include "zero_patterns.hpp"

#include <alga/alga.hpp>

#include <doctest/doctest.h>

#include <numeric>

using alga::detail::Dag;
using alga::detail::StepOrder;

namespace {

constexpr int n = 600;

/// Large enough to be scanned, with three strong components and two weak ones.
G scannable() {
    return alga::from_complement(n, random_pairs(n, 5 * n)) + alga::edge(0, n) +
           alga::vertex(n + 1);
}

StepOrder order_found(const G& g) { return Dag(expression_of(g), StepOrder::any).layout().order; }

/// All that may run on steps in any order.
auto answers(const G& g) {
    const auto from_7 = distances(g, 7);
    return std::tuple(node_count(g), vertex_count(g), has_vertex(g, n), connected_components(g),
                      strongly_connected_components(g), std::map(from_7.begin(), from_7.end()),
                      to_string(map(g, [](int v) { return -v / 2; })),
                      to_string(induce(g, [](int v) { return v % 3 != 0; })));
}

auto canonical_answers() {
    const G g = scannable();
    REQUIRE(Dag(expression_of(g)).layout().order == StepOrder::canonical);
    return answers(g);
}

/// Holds the lowest free ids, one for each element.
std::vector<G> fillers(int count) {
    std::vector<G> result;
    result.reserve(count);
    for (int i = 0; i < count; ++i) result.push_back(alga::vertex(-1000 - i));
    return result;
}

}  // namespace

TEST_CASE("a scan gives the answers of a walk, wherever the nodes lie") {
    const auto expected = canonical_answers();
    std::vector<G> others;
    G vertices_first;
    SUBCASE("in an empty store") {}
    SUBCASE("between the nodes of other graphs") {
        others = fillers(30'000);
        Random random(1);
        for (int i = 0; i < 15'000; ++i) others[random.below(30'000)] = G();
    }
    SUBCASE("below and above their vertices") {
        others = fillers(3001);
        vertices_first = alga::path(std::views::iota(0, n + 2) | std::views::reverse);
        others.clear();
    }
    // Nothing is dropped while it is built, so no node comes before one that it reads.
    const G dense = alga::from_complement(n, random_pairs(n, 5 * n));
    const G sink = alga::edge(0, n);
    const G both = dense + sink;
    const G g = both + alga::vertex(n + 1);
    REQUIRE(order_found(g) == StepOrder::any);
    CHECK(answers(g) == expected);
}

TEST_CASE("a graph whose ids are out of order is walked") {
    const auto expected = canonical_answers();
    std::vector<G> low_ids = fillers(10);
    const G dense = alga::from_complement(n, random_pairs(n, 5 * n));
    low_ids.clear();
    const G g = scannable();
    CHECK(order_found(g) == StepOrder::canonical);
    CHECK(answers(g) == expected);
}

TEST_CASE("edges and degrees of a scanned graph match the model") {
    const Edges pairs = random_pairs(n, 5 * n);
    std::vector<std::uint64_t> out(n, n - 1);
    for (const auto& [u, v] : std::set(pairs.begin(), pairs.end())) out[u] -= u != v ? 1 : 0;
    const G g = alga::from_complement(n, pairs);
    CHECK(edge_count(g) == std::accumulate(out.begin(), out.end(), std::uint64_t{0}));
    CHECK(std::ranges::equal(out_degrees(g) | std::views::values, out));
    CHECK(order_found(g) == StepOrder::any);
}

TEST_CASE("what shows the order of steps never runs on a scan") {
    const auto observe = [](const G& g) {
        std::vector<int> calls;
        const auto on_node = [&](int a, int b) { return calls.emplace_back(std::max(a, b)); };
        alga::fold(g, 0, std::identity{}, on_node, on_node);
        return std::pair(calls, to_string(g));
    };
    const auto expected = observe(scannable());
    const G g = scannable();
    REQUIRE(order_found(g) == StepOrder::any);
    CHECK(observe(g) == expected);
    CHECK(order_found(g) == StepOrder::canonical);
}
