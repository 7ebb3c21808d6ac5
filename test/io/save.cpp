#include "sample.hpp"

#include <alga/alga.hpp>

#include <zlib.h>

#include <random>

using namespace alga;
using namespace alga::test;
using namespace std::string_literals;

namespace {

template <Vertex V>
std::string saved(const Graph<V>& g) {
    std::ostringstream out;
    save(g, out);
    return out.str();
}

template <Vertex V>
Graph<V> loaded(const std::string& bytes) {
    std::istringstream in(bytes);
    return load<V>(in);
}

template <Vertex V>
void check_round_trip(const std::vector<V>& labels) {
    std::mt19937 random(3);
    std::vector<Graph<V>> pool{empty<V>()};
    for (const V& v : labels) pool.push_back(vertex(v));
    while (pool.size() < 100) {
        const Graph<V> left = pool[random() % pool.size()];
        const Graph<V> right = pool[random() % pool.size()];
        pool.push_back(random() % 2 == 0 ? left + right : left * right);
    }
    for (const Graph<V>& g : pool) CHECK(identical(loaded<V>(saved(g)), g));
}

/// A file with a right checksum, from what follows the flags.
std::string sealed(const std::string& body, char version = 1, char flags = 0) {
    std::string bytes =
        "\x89"
        "ALGA\r\n\x1A"s +
        version + "\0\0\0"s + flags + "\0\0\0"s + body;
    const auto sum = crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
    for (int shift = 0; shift < 32; shift += 8) bytes += static_cast<char>(sum >> shift);
    return bytes;
}

}  // namespace

TEST_CASE("a loaded graph is identical to the saved one") {
    check_round_trip<int>({INT32_MIN, -1, 0, 7, INT32_MAX});
    check_round_trip<std::int64_t>({INT64_MIN, 0, INT64_MAX});
    check_round_trip<std::uint64_t>({0, 1, UINT64_MAX});
    check_round_trip<bool>({false, true});
    check_round_trip<std::string>({"", "a", "a\0b"s, "\xFF", std::string(300, 'x')});
    check_round_trip<std::pair<int, std::string>>({{1, "b"}, {1, "a"}, {-1, "z"}});
    check_round_trip<std::tuple<short, unsigned, char>>({{1, 2, 'c'}, {1, 2, 'a'}, {2, 0, 'b'}});
}

TEST_CASE("deep and widely shared expressions") {
    Graph<int> deep;
    for (int v = 0; v < 300'000; ++v) deep = vertex(v) + deep;
    CHECK(identical(loaded<int>(saved(deep)), deep));
    Graph<int> shared = edge(1, 2);
    for (int i = 0; i < 60; ++i) shared = shared * shared;
    CHECK(saved(shared).size() < 150);
    CHECK(identical(loaded<int>(saved(shared)), shared));
}

TEST_CASE("a dense graph stays small") {
    std::mt19937 random(4);
    std::vector<std::pair<int, int>> anti_edges(50'000);
    for (auto& pair : anti_edges) pair = {random() % 10'000, random() % 10'000};
    const auto g = from_complement(10'000, anti_edges);
    const std::string bytes = saved(g);
    CHECK(bytes.size() < 3.75 * static_cast<double>(node_count(g)));
}

TEST_CASE("the example of the specification, byte for byte") {
    const std::string bytes = sealed("\3\2\1\0\2\2\2\xB0\x01"s, 2);
    CHECK(saved(vertex(1) * (vertex(2) + vertex(3))) == bytes);
    CHECK(saved(vertex(1U) * (vertex(2U) + vertex(3U))) == bytes);
}

TEST_CASE("files of version 1 load for good") {
    const auto trio = vertex("Ann") * (vertex("Bob") + vertex("Zo\u00EB"));
    const auto text = trio + transpose(trio);
    const auto file = read_graph<std::string>(ALGA_FIXTURES "/text-v1.alga");
    CHECK(identical(file.graph, text));
    CHECK(file.undirected);

    const auto dense = load<int>(ALGA_FIXTURES "/dense-v1.alga");
    std::vector<std::pair<int, int>> missing(100);
    for (int v = 0; v < 100; ++v) missing[v] = {v - 50, (7 * v + 1) % 100 - 50};
    CHECK(dense == from_complement(missing));
    CHECK(edge_count(dense) == 100 * 99 - 100);
    const std::string old = contents(ALGA_FIXTURES "/dense-v1.alga");
    CHECK(saved(dense) == sealed(old.substr(16, old.size() - 20), 2));
}

TEST_CASE("files of version 2 load for good") {
    // Every class of layer, with flips.
    std::vector<std::pair<int, int>> spans(60);
    for (int i = 0; i < 60; ++i) spans[i] = {i * 7 % 60, i * 7 % 60 + 25 + i % 9};
    const auto run = [](int begin) { return std::views::iota(begin, begin + 20); };
    const auto g =
        remove_edge(from_intervals(spans) + biclique(run(60), run(70)) + complete_graph(run(80)) +
                        complete_multipartite(std::vector{run(100), run(120)}),
                    80, 81);
    const auto file = load<int>(ALGA_FIXTURES "/layers-v2.alga");
    CHECK(file == g);
    CHECK(flat_map(file, [](int v) { return vertex(v); }) == g);
    CHECK(saved(file) == contents(ALGA_FIXTURES "/layers-v2.alga"));
}

TEST_CASE("a structure adds at most half to a file") {
    std::mt19937 random(5);
    constexpr int n = 3000;
    std::vector<std::pair<int, int>> pairs(4 * std::size_t{n});
    for (auto& pair : pairs) pair = std::minmax<int>({int(random() % n), int(random() % n)});
    const auto all = std::views::iota(0, n);
    for (const auto& g : {from_complement(n, pairs), from_edges(n, pairs), from_memberships(pairs),
                          from_intervals(pairs), biclique_except(all, all, pairs), clique(all),
                          complete_graph(all)}) {
        const auto expression = flat_map(g, [](int v) { return vertex(v); });
        CHECK(2 * saved(g).size() <= 3 * saved(expression).size());
    }
}

TEST_CASE("false flags in a file do no harm") {
    const auto with_flags = [](const Graph<int>& g, char version, char flags) {
        const std::string bytes = saved(g);
        std::istringstream in(sealed(bytes.substr(16, bytes.size() - 20), version,
                                     static_cast<char>(bytes[12] | flags)));
        return read_graph<int>(in);
    };
    const auto one_way = edge(1, 2) + edge(2, 3) + edge(3, 2);
    const auto dense = from_complement(300, {{1, 2}});
    for (const auto& file :
         {with_flags(one_way, 1, 2), with_flags(one_way, 2, 2), with_flags(dense, 2, 2)}) {
        CHECK_FALSE(file.undirected);
        CHECK(predecessors(file.graph, 1) == successors(transpose(file.graph), 1));
        CHECK(colouring(file.graph).is_optimal());
    }
    CHECK(with_flags(one_way + edge(2, 1) + edge(2, 1), 1, 2).undirected);

    const auto twice = with_flags((edge(1, 2) + edge(1, 2)) * (vertex(3) + vertex(3)), 1, 1).graph;
    CHECK(edge_count(twice) == 3);
    CHECK(large_clique(twice).size() == 3);
}

TEST_CASE("the vertex type must hold the labels") {
    CHECK(identical(loaded<std::uint8_t>(saved(edge(1L, 255L))), edge<std::uint8_t>(1, 255)));
    CHECK_THROWS_WITH(loaded<std::uint8_t>(saved(edge(1, 256))), doctest::Contains("label 256"));
    CHECK_THROWS_WITH(loaded<unsigned>(saved(vertex(-1))), doctest::Contains("label -1"));
    CHECK_THROWS_AS(loaded<std::int64_t>(saved(vertex(UINT64_MAX))), ParseError);
    CHECK_THROWS_WITH(loaded<int>(saved(vertex("a"))), doctest::Contains("text, but integer"));
    check_error(saved(vertex(std::pair{1, "a"s})), "in", "(integer, text)");
}

TEST_CASE("any cut or changed bit is an error") {
    const std::string bytes = saved(edge(1, 2) * edge(3, 400));
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        CHECK_THROWS_AS(loaded<int>(bytes.substr(0, i)), ParseError);
        for (int bit = 0; bit < 8; ++bit) {
            std::string changed = bytes;
            changed[i] = static_cast<char>(changed[i] ^ (1 << bit));
            CHECK_THROWS_AS(loaded<int>(changed), ParseError);
        }
    }
}

TEST_CASE("a right checksum does not make a wrong file load") {
    CHECK(read(sealed("\2\1\1\0\2\2\x09"s)).graph == "1>2 2>");
    check_error(sealed("\0\0\1\0"s, 3), "in", "version 3");
    check_error(sealed("\0\0\1\0"s, 1, 4), "in", "flags");
    check_error(sealed("\x80\xA0\x94\xA5\x8D\x1D\0\1\0"s), "in", "more than it holds");
    check_error(sealed("\1\x80\xA0\x94\xA5\x8D\x1D\1\0\2"s), "in", "more than it holds");
    check_error(sealed(std::string(11, '\xFF')), "in", "too long");
    check_error(sealed("\0\0\0"s), "in", "label parts");
    check_error(sealed("\0\0\1\3"s), "in", "kind");
    check_error(sealed("\1\0\1\2\x09x"s), "in", "ends early");
    check_error(sealed("\2\1\1\0\2\0\x09"s), "in", "ascending");
    check_error(sealed("\2\1\1\0\2\1\x09"s), "in", "ascending");
    check_error(sealed("\2\1\1\0\2\2\x11"s), "in", "later");
    check_error(sealed("\2\1\1\0\2\2\x03"s), "in", "no operand");
    check_error(sealed("\2\1\1\0\2\2\x01"s), "in", "vertex is unused");
    check_error(sealed("\2\0\1\0\2\2"s), "in", "vertex is unused");
    check_error(sealed("\2\2\1\0\2\2\x09\x04"s), "in", "node is unused");
    check_error(sealed("\2\1\1\0\2\2\x89"s), "in", "follows");
    check_error(sealed("\2\1\1\0\2\2\x09\0"s), "in", "follows");
}
