#include <alga/alga.hpp>

#include <doctest/doctest.h>

#include <cstdlib>
#include <fstream>
#include <map>
#include <set>
#include <sstream>
#include <string>

using namespace alga;

namespace {

std::string public_file(const std::string& name) {
    constexpr int skipped = 77;
    const char* const folder = std::getenv("ALGA_DATA_DIR");
    if (folder == nullptr || *folder == '\0') std::exit(skipped);
    return std::string(folder) + "/" + name;
}

/// The lines "<key> u v" of a DIMACS file, read without alga.
std::vector<std::pair<int, int>> plain_pairs(const std::string& name, const std::string& key) {
    std::vector<std::pair<int, int>> pairs;
    std::ifstream in(public_file(name));
    for (std::string line; std::getline(in, line);) {
        std::istringstream words(line);
        std::string first;
        std::pair<int, int> pair;
        if (words >> first >> pair.first >> pair.second && first == key) pairs.push_back(pair);
    }
    return pairs;
}

}  // namespace

TEST_CASE("the complement of MANN_a27's anti-edges folds into exactly MANN_a27") {
    using Adjacency = std::map<int, std::set<int>>;
    Adjacency expected;
    for (const auto& [u, v] : plain_pairs("MANN_a27.clq", "e")) {
        expected[u].insert(v);
        expected[v].insert(u);
    }
    REQUIRE(expected.size() == 378);

    const auto anti_edges = plain_pairs("MANN_a27.clq-compliment.txt", "p");
    const auto g = from_complement(anti_edges, {.symmetric = true});
    Adjacency folded;
    for (const auto& [v, successors] : to_adjacency_map(g)) {
        folded[v].insert(successors.begin(), successors.end());
    }
    CHECK(folded == expected);
    CHECK(read_graph<int>(public_file("MANN_a27.clq")).graph == g);
    CHECK(read_graph<int>(public_file("MANN_a27.clq.b")).graph == g);
}

TEST_CASE("a dense file loads small") {
    const auto listed = read_graph<int>(public_file("MANN_a81.clq.b")).graph;
    CHECK(node_count(listed) < 65'000);
    const std::string missing = public_file("MANN_a81.clq-compliment.txt");
    CHECK(listed == read_graph<int>(missing, {.complement = true}).graph);
}

TEST_CASE("real complements take at most 9n + 2.5a nodes") {
    for (const char* name : {"Email-Enron.txt", "MANN_a81.clq-compliment.txt"}) {
        const auto listed = read_graph<int>(public_file(name)).graph;
        const auto dense = read_graph<int>(public_file(name), {.complement = true}).graph;
        CHECK(2 * node_count(dense) <= 18 * vertex_count(listed) + 5 * edge_count(listed));
    }
}
