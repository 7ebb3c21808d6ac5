#include "sample.hpp"

#include <alga/weighted.hpp>

#include <random>

using namespace alga;
using namespace alga::test;

namespace {

/// "1>2:0.5 2>3:4", or the error.
std::string weights_in(const std::string& bytes, const WeightOptions& how = {},
                       ReadOptions options = {}) {
    std::istringstream in(bytes);
    std::ostringstream out;
    options.on_note = [](const std::string&) {};
    try {
        const Weighted<std::string> w = read_weighted<std::string>(in, options, how).graph;
        for (const auto& [u, v, x] : weighted_edge_list(w))
            out << (out.tellp() == 0 ? "" : " ") << u << '>' << v << ':' << x;
    } catch (const Error& error) {
        return error.what();
    }
    return out.str();
}

}  // namespace

// NOLINTBEGIN(bugprone-suspicious-missing-comma): long files take several lines.
TEST_CASE("each format keeps its weights when asked") {
    const std::string graphml =
        "<graphml><key id='k' for='edge' attr.name='weight'><default>4</default></key><graph "
        "edgedefault='directed'><node id='1'/><node id='2'/><node id='3'/><edge source='1' "
        "target='2'><data key='k'> .5 </data></edge><edge source='2' "
        "target='3'/></graph></graphml>";
    for (const std::string& bytes : std::vector<std::string>{
             "1 2 0.5\n2 3 4\n", "from;to;year;cost\n1;2;1999;0,5\n2;3;2000;4\n",
             "1 2 {'colour': 'red', 'weight': 0.5}\n2 3 {'weight': 4}\n",
             "p sp 3 2\na 1 2 0.5\na 2 3 4\n",
             "%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 5.0D-01\n2 3 4\n",
             "%%MatrixMarket matrix array real general\n3 3\n0\n0\n0\n.5\n0\n0\n0\n4\n0\n",
             ",1,2,3\n1,0,0.5,0\n2,0,0,4\n3,0,0,0\n", graphml,
             "graph [ directed 1 node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ value 9 weight "
             "0.5 source 1 target 2 ] edge [ source 2 target 3 value 4 ] ]"}) {
        CAPTURE(bytes);
        CHECK(weights_in(bytes) == "1>2:0.5 2>3:4");
    }
    for (const char* bytes :
         {"3 2 1\n2 5\n3 4 1 5\n2 4\n", "p edge 3 4\ne 1 2 5\ne 2 1 5\ne 2 3 4\ne 3 2 4\n",
          "%%MatrixMarket matrix coordinate integer symmetric\n3 3 2\n2 1 5\n3 2 4\n",
          "% sym weighted\n1 2 5\n3 2 4\n",
          "SECTION Graph\nNodes 3\nEdges 2\nE 1 2 5\nE 2 3 4\nEND\n",
          "Source,Target,Type,Weight\n1,2,Undirected,5\n2,3,Directed,4\n3,2,Directed,4\n"}) {
        CAPTURE(bytes);
        CHECK(weights_in(bytes) == "1>2:5 2>1:5 2>3:4 3>2:4");
    }
    CHECK(weights_in("%%MatrixMarket matrix coordinate real skew-symmetric\n2 2 1\n2 1 3\n") ==
          "1>2:-3 2>1:3");
    CHECK(weights_in("a,b,km,min\nx,y,1,2\n", {.column = "min"}) == "x>y:2");
    CHECK(weights_in("x y {'km': 3}\ny z {}\n", {.column = "km"}) == "x>y:3 y>z:1");
    CHECK(weights_in("x y\nx y\n") == "x>y:1");
    CHECK(weights_in("x y\nx y\n", {.combine = Sum{}}) == "x>y:2");
    CHECK(weights_in("x y 3\ny x 2\n", {.combine = Min{}}, {.undirected = true}) == "x>y:2 y>x:2");
}
// NOLINTEND(bugprone-suspicious-missing-comma)

TEST_CASE("a doubtful weight is an error") {
    CHECK(holds(weights_in("x y 1\nx y 1\n"),
                "\"x\" and \"y\" is listed twice, with 1 and 1; give --combine"));
    CHECK(holds(weights_in("x y 1\ny x 2\n", {}, {.undirected = true}), "--combine"));
    CHECK(holds(weights_in("1,2,3\n2,3,nan\n"), ":2: \"nan\" is no weight"));
    CHECK(holds(weights_in("1,2,3\n2,3,\n"), ":2: \"\" is no weight"));
    CHECK(holds(weights_in("2 1 1\n2 5\n1 6\n", {}, {.format = Format::metis}), "differs"));
    CHECK(holds(weights_in("1 2 3\n", {.column = "4"}), "no edge has a value"));
    CHECK(holds(weights_in("1 2 3\n", {.weighting = Weighting::jaccard}), "--groups"));
    CHECK(holds(weights_in("1 2 3\n", {}, {.complement = true}), "--complement"));
}

TEST_CASE("a file of groups gives its projection") {
    CHECK(weights_in("a b c\na b\nd\n", {}, {.group_lines = true}) ==
          "a>b:2 a>c:1 b>a:2 b>c:1 c>a:1 c>b:1");
    const std::string ratings = "user,film,stars\na,x,2\nb,x,3\nb,y,5\nc,,\n";
    const ReadOptions groups{.groups = true};
    CHECK(weights_in(ratings, {.weighting = Weighting::jaccard}, groups) == "a>b:0.5 b>a:0.5");
    CHECK(weights_in(ratings, {.column = "stars"}, groups) == "a>b:6 b>a:6");
    CHECK(holds(weights_in(ratings + "a,x,1\n", {.column = "stars"}, groups),
                "\"a\" is listed twice"));
}

TEST_CASE("weights that are written read back exactly") {
    std::mt19937 random(5);
    const std::array formats{Format::edge_list, Format::csv,  Format::tsv,    Format::matrix_market,
                             Format::graphml,   Format::alga, Format::dimacs, Format::metis};
    for (std::size_t round = 0; round < 400; ++round) {
        const Format format = formats[round % formats.size()];
        const bool is_metis = format == Format::metis;
        const bool undirected = is_metis || format == Format::dimacs || random() % 2 == 0;
        std::vector<int> all(1 + random() % 5);
        std::iota(all.begin(), all.end(), 1);
        const std::array<double, 7> values{1, 2, 100'000, 0, -3, 0.1 + 0.2, 1e-300};
        std::vector<std::tuple<int, int, double>> triples;
        for (const int u : all) {
            for (const int v : all) {
                if (random() % 2 == 0 && !(undirected && v < u) && !(is_metis && u == v))
                    triples.emplace_back(u, v, values[random() % (is_metis ? 3 : values.size())]);
            }
        }
        const Weighted<int> w = from_weighted_edges(all, triples, {.symmetric = undirected});
        const auto ignore = [](const std::string&) {};
        std::stringstream bytes;
        write_graph(w, bytes, {.format = format, .undirected = undirected, .on_note = ignore});
        INFO("round ", round, ": ", bytes.str());
        const ReadOptions options{.format = is_metis ? format : Format::automatic,
                                  .undirected = undirected,
                                  .vertex_count = all.size(),
                                  .first_vertex = 1,
                                  .on_note = ignore};
        CHECK((read_weighted<int>(bytes, options).graph == w));
        bytes.seekg(0);
        if (format == Format::alga)
            CHECK(outline(read_graph<int>(bytes, options).graph) == outline(graph(w)));
    }
    std::ostringstream out;
    const Weighted<int> half = from_weighted_edges({{1, 2, 0.5}}, {.symmetric = true});
    CHECK_THROWS_WITH(write_graph(half, out, {.format = Format::metis}), doctest::Contains("0.5"));
    CHECK_THROWS_WITH(write_graph(half, out, {.format = Format::graph6}),
                      doctest::Contains("weights"));
    CHECK_THROWS_WITH(
        write_graph(from_weighted_edges({{1, 2, 1}, {2, 1, 2}}), out, {.undirected = true}),
        doctest::Contains("one way"));
    write_graph(half, out, {.format = Format::dot, .undirected = true});
    CHECK(holds(out.str(), "\"0.5\""));
}
