#include "forms.hpp"
#include "detail/platform.hpp"
#include "scale.hpp"
#include "structure/structure.hpp"
#include "zero_patterns.hpp"

#include <doctest/doctest.h>

#include <unistd.h>

#include <climits>
#include <filesystem>
#include <fstream>

using alga::detail::live_nodes;

namespace {

constexpr int dense_size = 600;

G dense() { return alga::from_complement(dense_size, random_pairs(dense_size, 5 * dense_size)); }

bool is_listed(const G& g) { return alga::detail::dag_of(g).structure().layers().empty(); }

/// Everything that could show how the graph is held.
auto observe(const G& g) {
    std::vector<int> calls;
    const auto on_node = [&](int a, int b) { return calls.emplace_back(std::max(a, b)); };
    alga::fold(g, 0, std::identity{}, on_node, on_node);
    return std::tuple(calls, to_string(g), node_count(g), depth_first_forest(g),
                      breadth_first_forest(g, 7), sparsify(g).edges, to_string(complement(g)),
                      to_string(transitive_closure(g)), to_string(simplify(g)),
                      to_string(map(g, [](int v) { return -v / 2; })),
                      to_string(induce(g, [](int v) { return v % 3 != 0; })));
}

}  // namespace

TEST_CASE("a pipeline and its questions never touch the store") {
    const std::size_t before = live_nodes();
    const G g = dense() | alga::induce([](int v) { return v % 5 != 0; }) |
                alga::map([](int v) { return 1000 - v / 2; }) | alga::transpose();
    const G edited = join_vertex(remove_edge(g + alga::edge(997, 999), 998, 999), 2, {997});
    CHECK(connected_components(edited).size() == 1);
    CHECK(edited != g);
    CHECK(is_listed(g));
    CHECK(is_listed(g + alga::edge(998, 998)));
    CHECK(live_nodes() == before);
    const std::uint64_t nodes = node_count(g);
    CHECK(live_nodes() - before == nodes);
}

TEST_CASE("an increasing map shares the program") {
    const G g = dense();
    const auto h = map(g, [](int v) { return 3L * v; });
    CHECK(&alga::detail::dag_of(g).program() == &alga::detail::dag_of(h).program());
    CHECK(has_edge(h, 3, 6) == has_edge(g, 1, 2));
}

TEST_CASE("nothing shows in which form an expression is held, or what was asked before") {
    const auto make = [] {
        return dense() + alga::edge(0, dense_size) + alga::vertex(dense_size + 1);
    };
    const auto expected = observe(make());
    const G asked = make();
    REQUIRE(alga::GraphIndex(asked).has_edge(0, dense_size));
    for (const G& g : {asked, stored(make()), reloaded(make()), by_plain_algebra(make())}) {
        CHECK(observe(g) == expected);
        CHECK(identical(g, asked));
    }
}

TEST_CASE("depth-first search interns no sum of rows, and gives the forest of every other form") {
    const std::size_t before = live_nodes();
    const G rows = dense() | alga::map([](int v) { return v * 7 % dense_size; });
    const auto forest = depth_first_forest(rows);
    CHECK(live_nodes() == before);
    CHECK(depth_first_forest(stored(rows)) == forest);

    Random random(4);
    for (int round = 0; round < scaled(200); ++round) {
        const Edges pairs = random.pairs(12, 12, random.below(60));
        const G sparse = alga::from_edges(12, pairs);
        for (const G& g :
             {sparse, complement(sparse), transpose(sparse), alga::edges(pairs),
              map(sparse, [](int v) { return v / 2; }), alga::from_memberships(pairs)}) {
            const auto born = depth_first_forest(g);
            REQUIRE(born == depth_first_forest(stored(g)));
        }
    }
}

TEST_CASE("every form of a random expression gives the model's answers") {
    Random random(1);
    for (int round = 0; round < scaled(200); ++round) {
        const auto [g, model] = random.sample(9);
        for (const G& form : {g, stored(g), reloaded(g), map(g, std::identity{})}) {
            REQUIRE(rows_agree(form, model));
            REQUIRE(model_of(form) == model);
            REQUIRE(identical(form, g));
        }
    }
}

TEST_CASE("listed rows follow the graph through transformations") {
    Random random(2);
    for (int round = 0; round < scaled(300); ++round) {
        const int size = 1 + random.below(12);
        const Edges pairs = random.pairs(size, size, random.below(size * size + 1));
        Sample s{alga::from_edges(size, pairs), model_of(size, pairs)};
        if (round % 2 == 0) s = {alga::from_complement(size, pairs), s.model.complemented()};
        for (int step = 0; step < 4; ++step) {
            std::vector<std::vector<int>> images(16);
            for (auto& image : images) image.assign(random.below(8) != 0, random.below(16));
            const auto image_of = [&](int v) {
                return images[v].empty() ? std::nullopt : std::optional(images[v][0]);
            };
            const Model& m = s.model;
            const std::vector<Sample> results{
                {filter_map(s.graph, image_of), m.substituted([&](int v) { return images[v]; })},
                {transpose(s.graph), m.transposed()},
                {symmetric_closure(s.graph), m + m.transposed()},
                {complement(s.graph), m.complemented()},
                {compose(s.graph, transpose(s.graph)), m.composed(m.transposed())}};
            CHECK(identical(results[2].graph, s.graph + results[1].graph));
            s = results[random.below(5)];
            REQUIRE(rows_agree(s.graph, s.model));
            REQUIRE(model_of_expression(s.graph) == s.model);
        }
    }
}

TEST_CASE("a long chain of small graphs goes into the store as it grows") {
    const std::size_t before = live_nodes();
    Edges pairs;
    G g;
    for (int v = 0; v < 20'000; ++v) {
        g += alga::edge(v % 100, v % 7);
        pairs.emplace_back(v % 100, v % 7);
        if (v == 100) CHECK(live_nodes() == before);
    }
    CHECK(live_nodes() > before + 15'000);
    CHECK(node_count(g) == 100 + 700 + 19'999);
    CHECK(g == alga::from_edges(pairs));
}

TEST_CASE("integers of any range and sign are ranked in order") {
    std::mt19937_64 random(3);
    for (const int shift : {0, 30, 50, 60}) {
        std::vector<std::int64_t> values(10'000);
        for (auto& v : values) v = static_cast<std::int64_t>(random()) >> shift;
        if (shift == 0) values.insert(values.end(), {INT64_MIN, INT64_MAX});
        const auto g = alga::path(values);
        CHECK(std::ranges::equal(vertex_list(g), std::set(values.begin(), values.end())));
        CHECK(has_edge(g, values[77], values[78]));
    }
    CHECK(vertex_list(alga::vertices({UINT64_MAX, std::uint64_t{0}})).front() == 0);
    CHECK_FALSE(has_vertex(alga::vertices({INT_MAX - 1, INT_MAX}), INT_MIN));
}

TEST_CASE("the same graph is built on any number of threads") {
    constexpr int size = 70'000;
    const Edges pairs = random_pairs(size, 4 * size);
    std::vector<G> built;
    for (const unsigned threads : {1, 2, 5}) {
        alga::set_thread_count(threads);
        CHECK(alga::thread_count() == threads);
        built.push_back(alga::from_complement(size, pairs, {.symmetric = true}));
    }
    alga::set_thread_count(0);
    CHECK(identical(built[0], built[1]));
    CHECK(identical(built[0], built[2]));
    std::set<Edge> missing;
    for (const auto& [u, v] : pairs) {
        if (u != v) missing.insert({{u, v}, {v, u}});
    }
    CHECK(std::ranges::equal(anti_edge_list(built[2]), missing));
    CHECK(std::ranges::equal(anti_edge_list(stored(built[2])), missing));
}

TEST_CASE("the quota is the least of the control groups above the process") {
    namespace fs = std::filesystem;
    const fs::path root = fs::temp_directory_path() / ("alga-quota-" + std::to_string(getpid()));
    const auto put = [&](const char* path, const char* text) {
        fs::create_directories((root / path).parent_path());
        std::ofstream(root / path) << text;
    };
    CHECK(alga::detail::core_quota(root) == UINT_MAX);
    put("proc/self/cgroup", "0::/a/b\n");
    put("sys/fs/cgroup/a/b/cpu.max", "max 100000\n");
    put("sys/fs/cgroup/a/cpu.max", "250000 100000\n");
    CHECK(alga::detail::core_quota(root) == 3);
    put("proc/self/cgroup", "5:cpuset:/a\n4:cpu,cpuacct:/x\n");
    put("sys/fs/cgroup/cpu/cpu.cfs_quota_us", "-1\n");
    put("sys/fs/cgroup/cpu/x/cpu.cfs_quota_us", "50000\n");
    put("sys/fs/cgroup/cpu/x/cpu.cfs_period_us", "100000\n");
    CHECK(alga::detail::core_quota(root) == 1);

    using alga::detail::room_in_control_groups;
    put("proc/self/cgroup", "0::/a/b\n");
    put("sys/fs/cgroup/a/b/memory.max", "max\n");
    put("sys/fs/cgroup/a/memory.max", "1000\n");
    put("sys/fs/cgroup/a/memory.stat", "anon 100\nfile 700\nshmem 30\n");
    CHECK(room_in_control_groups(root) == 870);
    put("proc/self/cgroup", "3:memory:/x/y\n");
    put("sys/fs/cgroup/memory/x/y/memory.limit_in_bytes", "9223372036854771712\n");
    put("sys/fs/cgroup/memory/x/memory.limit_in_bytes", "500\n");
    put("sys/fs/cgroup/memory/x/memory.stat", "total_rss 100\ntotal_shmem 50\n");
    CHECK(room_in_control_groups(root) == 350);
    fs::remove_all(root);
}
