#include "forms.hpp"
#include "zero_patterns.hpp"

#include <alga/alga.hpp>

#include <doctest/doctest.h>

#include <malloc.h>

#include <cstdlib>
#include <functional>
#include <new>
#include <numeric>
#include <sstream>

// Replaces operator new, to count what is allocated and to fail each allocation in turn.

namespace {

long until_failure = -1;
long blocks_alive = 0;
long large_blocks_alive = 0;
std::size_t bytes_asked = 0;

bool is_large(void* block) { return malloc_usable_size(block) > 50'000; }

void* allocate(std::size_t bytes, std::size_t alignment) {
    if (until_failure-- == 0) throw std::bad_alloc();
    void* block = nullptr;
    if (posix_memalign(&block, std::max(alignment, sizeof(void*)), bytes + 1) != 0)
        throw std::bad_alloc();
    ++blocks_alive;
    if (is_large(block)) ++large_blocks_alive;
    bytes_asked += bytes;
    return block;
}

void deallocate(void* block) {
    if (block != nullptr) --blocks_alive;
    if (is_large(block)) --large_blocks_alive;
    std::free(block);
}

const Edges pairs = random_pairs(40, 120);

G dense() { return alga::from_complement(40, pairs); }

/// `work` is given a graph built beforehand, and returns a number that depends on its result.
void fail_each_allocation(const std::function<std::uint64_t(const G&)>& work) {
    const std::uint64_t expected = work(dense());  // Also grows the store's tables once.
    const std::string text = to_string(dense());
    const std::size_t nodes_before = alga::detail::live_nodes();
    long failures = 0;
    CAPTURE(failures);
    const long blocks_before = blocks_alive;
    for (bool is_done = false; !is_done;) {
        bool is_right = true;
        {
            const G earlier = dense();
            until_failure = failures;
            try {
                is_right = work(earlier) == expected;
                is_done = until_failure >= 0;
            } catch (const std::bad_alloc&) {
                is_done = false;
            }
            until_failure = -1;
            is_right = is_right && to_string(earlier) == text && identical(earlier, dense());
        }
        const long leaked = blocks_alive - blocks_before;
        REQUIRE(is_right);
        REQUIRE(leaked == 0);
        REQUIRE(alga::detail::live_nodes() == nodes_before);
        failures += is_done ? 0 : 1;
    }
    CHECK(failures > 10);
}

}  // namespace

void* operator new(std::size_t bytes) { return allocate(bytes, 16); }
void* operator new(std::size_t bytes, const std::nothrow_t& /*tag*/) noexcept {
    try {
        return allocate(bytes, 16);
    } catch (const std::bad_alloc&) {
        return nullptr;
    }
}
void* operator new(std::size_t bytes, std::align_val_t to) {
    return allocate(bytes, std::size_t(to));
}
void operator delete(void* block) noexcept { deallocate(block); }
void operator delete(void* block, std::size_t /*bytes*/) noexcept { deallocate(block); }
void operator delete(void* block, std::align_val_t /*to*/) noexcept { deallocate(block); }
void operator delete(void* block, std::size_t /*bytes*/, std::align_val_t /*to*/) noexcept {
    deallocate(block);
}

TEST_CASE("building") {
    fail_each_allocation([](const G&) {
        return edge_count(
            alga::from_complement(pairs, {.construction = alga::Construction::randomized}) +
            alga::from_complement(50, pairs) + alga::from_edges(pairs));
    });
}

TEST_CASE("transforming") {
    fail_each_allocation([](const G& g) {
        const auto long_name = [](int v) { return std::string(30, 'x') + std::to_string(v / 2); };
        const G h = remove_edge(transpose(induce(g, [](int v) { return v != 3; })), 1, 2);
        return edge_count(map(h, long_name)) + node_count(complement(g)) +
               node_count(transitive_closure(g));
    });
}

TEST_CASE("asking") {
    fail_each_allocation([](const G& g) {
        return to_adjacency_map(g).at(1).size() + strongly_connected_components(g).size() +
               (g == transpose(g) ? 1 : 0) + triangle_count(g);
    });
}

TEST_CASE("editing, and each change of form") {
    fail_each_allocation([](const G& g) {
        const G edited = join_vertex(remove_edge(g + alga::edge(1, 1), 2, 3), 40, {5, 6});
        const G joined = alga::vertex(41) * edited;
        return edge_count(joined) + non_successors(edited, 40).size() +
               edge_count(subgraph(edited, {1, 2, 3})) + node_count(joined) + leaf_count(edited);
    });
}

TEST_CASE("overlapping connects") {
    std::vector<std::vector<int>> groups(2, std::vector<int>(30));
    std::iota(groups[0].begin(), groups[0].end(), 0);
    std::iota(groups[1].begin(), groups[1].end(), 20);
    const Edges intervals{{0, 5}, {1, 2}, {1, 9}, {4, 7}, {8, 8}};
    fail_each_allocation([&](const G& g) {
        const G h = alga::from_groups(groups);
        return edge_count(h) + adjacency_operator(h).gate_count() + edge_count(difference(g, h)) +
               edge_count(intersection(g, alga::from_intervals(intervals))) + triangle_count(h);
    });
}

TEST_CASE("loading") {
    std::stringstream file;
    alga::save(map(dense(), [](int v) { return std::string(30, 'x') + std::to_string(v); }), file);
    fail_each_allocation([&](const G&) {
        file.clear();
        file.seekg(0);
        return edge_count(alga::load<std::string>(file));
    });
}

TEST_CASE("building and dropping different graphs in a loop stays flat") {
    const auto cycle = [](int round) {
        const G g = alga::from_complement(3000, random_pairs(3000, 9000, round));
        CHECK(successors(map(g, [&](int v) { return v + 3000 * round; }), 3000 * round).size() >
              2900);
    };
    for (int round = 0; round < 3; ++round) cycle(round);
    const long before = blocks_alive;
    for (int round = 3; round < 40; ++round) cycle(round);
    const long grown = blocks_alive - before;
    CHECK(grown == 0);
}

TEST_CASE("a small graph costs its own size beside a large one") {
    const G large = alga::from_complement(60'000, {});
    const G small = alga::path({5, 59'000, 17, 30'000});
    const std::size_t before = bytes_asked;
    CHECK(connected_components(small).size() + edge_count(small) + node_count(transpose(small)) ==
          13);
    CHECK(bytes_asked - before < 10'000);
}

TEST_CASE("a version that is asked a question takes no copy of the graph") {
    const G g = alga::from_complement(5000, {});
    std::vector<G> versions;
    versions.reserve(200);
    const std::size_t before = bytes_asked;
    for (int v = 0; v < 200; ++v) {
        CHECK(has_edge(versions.emplace_back(g + alga::edge(v, v)), v, v));
    }
    CHECK(bytes_asked - before < 200 * 2000);
}

TEST_CASE("the programs of many versions are not all kept") {
    const G g = alga::from_complement(20'000, {});
    std::vector<G> versions;
    versions.reserve(60);
    large_blocks_alive = 0;
    for (int v = 0; v < 60; ++v) {
        CHECK(connected_components(versions.emplace_back(g * alga::vertex(v))).size() == 1);
    }
    CHECK(large_blocks_alive < 60);
}
