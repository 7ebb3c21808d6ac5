#include "forms.hpp"
#include "scale.hpp"
#include "zero_patterns.hpp"

#include <alga/alga.hpp>

#include <doctest/doctest.h>

#include <stdexcept>
#include <string>

using alga::vertex;
using alga::detail::live_nodes;

namespace {

/// Counts its instances and comparisons, hashes as badly as asked, and fails on request.
struct Probe {
    static inline long alive = 0;
    static inline long comparisons = 0;
    static inline long copies_left = -1;
    static inline std::size_t (*hash)(long) = [](long v) { return static_cast<std::size_t>(v); };

    long value;

    explicit Probe(long v) : value(v) { ++alive; }
    Probe(const Probe& other) : value(other.value) {
        if (copies_left-- == 0) throw std::runtime_error("copy");
        ++alive;
    }
    Probe& operator=(const Probe&) = default;
    ~Probe() { --alive; }

    friend bool operator==(const Probe& a, const Probe& b) {
        ++comparisons;
        return a.value == b.value;
    }
    friend bool operator<(const Probe& a, const Probe& b) {
        ++comparisons;
        return a.value < b.value;
    }
};

/// A vertex that holds a graph of its own kind.
struct Nest {
    int id;
    std::shared_ptr<void> inner;
    friend bool operator==(const Nest& a, const Nest& b) { return a.id == b.id; }
    friend bool operator<(const Nest& a, const Nest& b) { return a.id < b.id; }
};

/// The store compares vertices while it is locked.
struct Comparer {
    bool operator==(const Comparer& /*other*/) const {
        constexpr int n = 140'000;  // Enough for a second thread.
        return alga::from_complement(n, {}) == alga::from_complement(n, {}, {.seed = 1});
    }
    bool operator<(const Comparer& /*other*/) const { return false; }
};

/// Dropped after main has returned.
const G kept_until_exit = alga::path({-1, -2, -3});

}  // namespace

template <>
struct std::hash<Probe> {
    std::size_t operator()(const Probe& p) const { return Probe::hash(p.value); }
};

template <>
struct std::hash<Comparer> {
    std::size_t operator()(const Comparer& /*c*/) const { return 0; }
};

template <>
struct std::hash<Nest> {
    std::size_t operator()(const Nest& n) const { return n.id; }
};

TEST_CASE("the same expression is the same node, whoever built it and when") {
    Random random(1);
    std::vector<G> graphs(40);
    for (int round = 0; round < 1500; ++round) {
        // Dropping graphs at random leaves holes, so later ones get other ids.
        graphs[random.below(40)] = Random(random.below(60)).sample().graph;
        const G& a = graphs[random.below(40)];
        const G& b = graphs[random.below(40)];
        const G rebuilt = alga::fold(
            a, G(), [](int v) { return vertex(v); }, std::plus{}, std::multiplies{});
        CHECK(identical(rebuilt, a));
        CHECK(identical(a, b) == (to_string(a) == to_string(b)));
    }
    CHECK_FALSE(identical(vertex(1) + vertex(2), vertex(2) + vertex(1)));
    CHECK_FALSE(identical(vertex(1) + vertex(2), vertex(1) * vertex(2)));
}

TEST_CASE("a thousand versions of a graph share its nodes, and dropping gives all back") {
    const std::size_t before = live_nodes();
    {
        const Edges pairs = random_pairs(20'000, 100'000);
        const G big = alga::from_complement(20'000, pairs);
        const std::uint64_t nodes = node_count(big);
        CHECK(live_nodes() - before == nodes);
        CHECK(identical(big, alga::from_complement(20'000, pairs)));
        std::vector<G> versions;
        versions.reserve(1000);
        for (int i = 0; i < 1000; ++i) versions.push_back(big + alga::edge(i, i));
        for (const G& version : versions) CHECK_FALSE(identical(version, big));
        CHECK(live_nodes() - before == nodes + 2000);
    }
    CHECK(live_nodes() == before);
}

TEST_CASE("a node with hundreds of parents lives until the last one goes") {
    G fan;
    for (int v = 1; v <= 600; ++v) fan += alga::edge(0, v);
    fan = stored(fan);
    const std::size_t before = live_nodes();
    G moved = stored(map(fan, [](int v) { return v + 1000; }));
    const G last_parent = stored(alga::edge(1000, 1001));
    moved = G();
    REQUIRE(live_nodes() == before + 3);
    CHECK(to_string(last_parent) == "1000 * 1001");
}

TEST_CASE("a dropped graph's cached answers do not pass to the next owner of its id") {
    for (int v = 0; v < 50; ++v) {
        const G g = v % 2 == 0 ? vertex(v) * vertex(v + 1) : vertex(v) + vertex(v + 1);
        CHECK(vertex_list(g) == std::vector{v, v + 1});
        CHECK(edge_count(g) == 1 - v % 2);
    }
}

TEST_CASE("results and their order do not depend on what else was built") {
    const auto observe = [] {
        const G g = alga::from_complement(200, random_pairs(200, 600)) + Random(5).sample().graph;
        std::string seen = to_string(complement(g));
        const auto on_vertex = [&](int v) { return (seen += std::to_string(v)).substr(0, 1); };
        const auto on_node = [&](const std::string& a, const std::string&) {
            return (seen += '+', a);
        };
        alga::fold(g, "", on_vertex, on_node, on_node);
        for (const auto& visit : depth_first_forest(g)) seen += std::to_string(visit.vertex);
        return seen;
    };
    const std::string alone = observe();
    const G reversed = alga::path(std::views::iota(0, 100'000) | std::views::reverse);
    const G overlapping = alga::from_complement(200, random_pairs(200, 500));
    CHECK(observe() == alone);
}

TEST_CASE("10^7 levels build, fold and die on the default stack" * doctest::test_suite("large")) {
    const std::size_t before = live_nodes();
    {
        const G a = vertex(0);
        G g = vertex(1);
        constexpr int steps = is_sanitized ? 200'000 : 5'000'000;
        for (int i = 0; i < steps; ++i) g = a + g * a;
        CHECK(leaf_count(g) == 2 * steps + 1);
        CHECK(edge_count(transpose(g)) == 2);
        CHECK(strongly_connected_components(g).size() == 2);
    }
    CHECK(live_nodes() == before);
}

TEST_CASE("2^60 leaves in 200 nodes fold at once") {
    G g = vertex(0);
    for (int i = 0; i < 60; ++i) g = i % 2 == 0 ? g + g : g * g;
    CHECK(leaf_count(g) == std::uint64_t{1} << 60);
    CHECK(g == alga::edge(0, 0));
    CHECK(edge_count(map(g, [](int v) { return v + 1; })) == 1);
}

TEST_CASE("a callback may build and drop graphs, even the one being folded") {
    G g = alga::path({1, 2, 3});
    const auto total = alga::fold(
        g, 0,
        [&](const int& v) {
            g = alga::from_complement(v + 1, {});
            return edge_count(g) + v;
        },
        std::plus{}, std::plus{});
    CHECK(total == 3 + 8 + 8 + 15);
}

TEST_CASE("a vertex may compare large graphs while the store is locked") {
    CHECK(node_count(vertex(Comparer{}) + vertex(Comparer{})) == 2);
}

TEST_CASE("a copy or callback that throws leaks nothing") {
    const G source = alga::from_complement(12, {{1, 2}});
    const std::size_t before = live_nodes();
    bool finished = false;
    for (long allowed = 0; !finished; ++allowed) {
        Probe::copies_left = allowed;
        try {
            const auto g = map(source, [](int v) { return Probe(v); });
            const auto h = alga::from_complement(vertex_list(g), anti_edge_list(g));
            const auto second = [](const Probe&, const Probe& b) { return b; };
            alga::fold(h + vertex(Probe(99)), Probe(0), std::identity{}, second, second);
            finished = true;
        } catch (const std::runtime_error&) {
            REQUIRE(Probe::alive == 0);
            REQUIRE(live_nodes() == before);
        }
    }
    Probe::copies_left = -1;
    CHECK(Probe::alive == 0);
    CHECK(edge_count(source) == 131);
}

TEST_CASE("running out of node ids is a clear error") {
    const G earlier = alga::path({1, 2, 3});
    const std::size_t before = live_nodes();
    for (const std::size_t room : {0, 50, 500}) {
        const std::size_t limit = alga::detail::set_node_limit(before + room);
        CHECK_THROWS_WITH_AS(static_cast<void>(node_count(alga::from_complement(200, {}))),
                             doctest::Contains("out of node ids"), alga::TooLarge);
        alga::detail::set_node_limit(limit);
        CHECK(live_nodes() == before);
    }
    CHECK(identical(earlier, alga::path({1, 2, 3})));
    CHECK(edge_count(kept_until_exit) == 2);
}

TEST_CASE("bad hashes cost O(log n) comparisons a vertex, not O(n)") {
    constexpr long n = 20'000;
    using Hash = std::size_t (*)(long);
    for (const Hash hash :
         {+[](long v) { return std::size_t(v) << 20; },
          +[](long v) { return std::size_t(v) & 0x30; }, +[](long) { return std::size_t{0}; }}) {
        Probe::hash = hash;
        Probe::comparisons = 0;
        const auto probes =
            std::views::iota(0L, n) | std::views::transform([](long v) { return Probe(v); });
        const auto g = alga::path(probes);
        CHECK(vertex_count(g) == n);
        CHECK(identical(g, alga::path(probes)));
        // Each of the two is numbered and then interned. libc++'s std::map compares the most.
        CHECK(Probe::comparisons < 4 * 70 * n);
    }
    CHECK(Probe::alive == 0);
}

TEST_CASE("vertices that hold graphs are freed without recursion") {
    const std::size_t before = live_nodes();
    {
        alga::Graph<Nest> g;
        for (int i = 0; i < 200'000; ++i)
            g = vertex(Nest{i, std::make_shared<alga::Graph<Nest>>(g)});
        CHECK(node_count(g) == 1);
    }
    CHECK(live_nodes() == before);
}
