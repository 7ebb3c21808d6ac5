#include "model.hpp"
#include "sample.hpp"

#include <alga/alga.hpp>

using namespace alga;
using namespace alga::test;
using namespace std::string_literals;

namespace {

void check_format(const std::vector<std::string>& inputs, Format format, const std::string& graph,
                  const std::string& name = "in") {
    for (const std::string& input : inputs) {
        const Reading reading = read(input, {}, name);
        INFO("input: ", input, "\nerror: ", reading.error);
        CHECK(reading.graph == graph);
        CHECK(reading.format == format);
    }
}

const std::string path_and_lone = "1>2 2>1,3 3>2 4>";

std::string graphml(const std::string& body) {
    return "<?xml version='1.0'?>\n<graphml xmlns='http://graphml.graphdrawing.org/xmlns'>\n" +
           body + "\n</graphml>";
}

}  // namespace

TEST_CASE("METIS, with every kind of weight") {
    check_format({"4 2\n2\n1 3\n2\n\n", "% c\n4 2 0\n 2 \n% c\n3\t1\n2",
                  "4 2\r\n2\r\n1 3\r\n2\r\n\r\n", "4 2 1\n2 9\n1 9 3 7\n2 7\n\n",
                  "4 2 010\n5 2\n5 1 3\n5 2\n5\n", "4 2 11 2\n5 6 2 9\n5 6 1 9 3 7\n5 6 2 7\n5 6\n",
                  "4 2 100\n1 2\n1 1 3\n1 2\n1\n", "4 2 111\n1 5 2 9\n1 5 1 9 3 7\n1 5 2 7\n1 5\n"},
                 Format::metis, path_and_lone);
    check_format({"4 2\n\n3\n2 4\n3\n"}, Format::metis, "1> 2>3 3>2,4 4>3");
    const std::string square = "4 4\n2 4\n1 3\n2 4\n1 3\n";
    check_format({square}, Format::metis, "1>2,4 2>1,3 3>2,4 4>1,3", "g.graph");
    CHECK(read(square).format == Format::edge_list);
    check_format({"1 2\n2 3\n"}, Format::edge_list, "1>2 2>3 3>", "g.graph");

    const ReadOptions metis{.format = Format::metis};
    check_error("4 3\n2\n1 3\n2 4\n", "in:1", "cut short", metis);
    check_error("3 2\n2\n1 3\n1\n", "in", "both its ends", metis);
    check_error("2 1\n2\n3\n", "in:3", "from 1 to 2", metis);
    check_error("2 1\n2\n1\n1\n", "in:4", "follows", metis);
    check_error("2 1 1\n2\n1\n", "in:2", "weights", metis);
    check_error("1000000000000 0\n", "in:1", "--max-vertices", metis);
}

TEST_CASE("the examples of McKay's specification") {
    check_format({"DQc\n", ">>graph6<<DQc\r\n"}, Format::graph6, "0>2,4 1>3 2>0 3>1,4 4>0,3");
    check_format({":Fa@x^\n"}, Format::sparse6, "0>1,2 1>0,2 2>0,1 3> 4> 5>6 6>5");
    check_format({"&DI?AO?\n"}, Format::digraph6, "0>2,4 1> 2> 3>1,4 4>");
    check_error("DQc\nDQc\n", "in", "several graphs");
    check_error(">>graph6<<DQ\n", "in", "cut short");
    check_error(">>graph6<<DQcc\n", "in", "goes on");
    check_error(">>graph6<<~~~~~~~~\n", "in", "--max-vertices");
}

TEST_CASE("PACE, and headers that count otherwise") {
    check_format({"c x\np tw 4 2\n1 2\n2 3\n", "p ocr 1 3 2\n1 2\n2 3\n",
                  "p ocr 1 3 2 1\n1\n2\n3\n4\n1 2\n2 3\n"},
                 Format::dimacs, path_and_lone);
    const std::string steiner = "SECTION Graph\nNodes 4\nEdges 2\nE 1 2 5\nE 3 2 7\n";
    check_format({steiner + "END\nSECTION Terminals\nT 1\nEND\nEOF\n",
                  "33D32945 STP File\nSECTION Comment\nName \"x\"\nEND\n" + steiner + "End\n"},
                 Format::steinlib, path_and_lone);
    check_error(steiner, "in:5", "cut short");
    check_format({"4 3 0\n2 3\n\n4\n\n"}, Format::metis, "1>2,3 2> 3>4 4>");
    check_format({"c x\np hs 4 2\n1 2\n2 3\n", "p htd 4 2\n1 1 2\n2 2 3\n"}, Format::hmetis,
                 path_and_lone);
    check_error("p tw 4 3\n1 2\n2 3\n", "in:3", "cut short");
    CHECK(holds(read("11\np edge 3 3\n\x00\x80\x40"s).notes.at(0), "repeats"));
    CHECK(
        read("%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 1.0D+00\n").notes.empty());
}

TEST_CASE("adjacency matrices, with and without labels") {
    check_format({"0 1 1\n0 0 1\n0 0 0\n", "0.0,1.0,1.0\n0.0,0.0,1.0\n0.0,0.0,0.0\n",
                  "3\n0 1 1\n0 0 1\n0 0 0\n", "Who knows whom at work\n\n0 1 1\n0 0 1\n0 0 0\n",
                  "Links,,\nof 2024,,\n0,1,1\n0,0,1\n0,0,0\n",
                  "Links\n,0,1,2\n0,0,1,1\n1,0,0,1\n2,0,0,0\n", "0,1,2\n0,1,1\n0,0,1\n0,0,0\n",
                  ",0,1,2\n0,0,1,1\n1,0,0,1\n2,0,0,0\n", "0;0,5;2,5\n0;0;1\n0;0;0\n",
                  "0,1,1,\n0,0,1,\n0,0,0,\n", "sep=;\n0;1;1\n0;0;1\n0;0;0\n;;\n",
                  "False,True,True\nFalse,False,True\nFalse,False,False\n",
                  ",0,1,2\n2,0,0,0\n0,0,1,1\n1,0,0,1\n", "id,0,1,2\n2,0,0,0\n0,0,1,1\n1,0,0,1\n"},
                 Format::adjacency_matrix, "0>1,2 1>2 2>");
    check_format({",c,a,b\nc,0,1,1\na,0,0,1\nb,0,0,0\n",
                  "who\tc\ta\tb\nc\t0\t4\t5\na\t0\t0\t6\nb\t0\t0\t0\n",
                  "\"c\" \"a\" \"b\"\n\"c\" 0 1 1\n\"a\" 0 0 1\n\"b\" 0 0 0\n",
                  "c,a,b\n0,1,1\n0,0,1\n0,0,0\n", "c 0 1 1\na 0 0 1\nb 0 0 0\n",
                  ",c,a,b,\nc,0,1,1,\na,0,0,1,\nb,0,0,0,\n,,,,\n", ",c,a,b\nb,,,\nc,,1,1\na,,,1\n"},
                 Format::adjacency_matrix, "a>b b> c>a,b");
    check_format({"0 1 2\n1 0 1\n2 1 0\n"}, Format::adjacency_matrix, "0>1,2 1>0,2 2>0,1");
    check_format({"1 2 5\n2 3 7\n3 1 2\n"}, Format::edge_list, "1>2 2>3 3>1");
    CHECK(read("x a\na 1\n").graph == "1> a>1 x>a");
    CHECK(read("\"2,\" e\ne \"2,\"\n").graph == "2,>e e>2,");
    CHECK(read(",a\na,1\n").graph == "a>a");
    CHECK(holds(read("1 2 5\n2 3 7\n3 1 2\n").notes.back(), "--format matrix"));
    check_error("0 1 1 0\n1 0 0 0\n1 0 0 1\n0 0\n", "in:4", "cut short");
    check_error("0 1\nnan 0\n", "in:2", "finite", {.format = Format::adjacency_matrix});
}

TEST_CASE("adjacency lists") {
    check_format(
        {"a b c\nb c\nc\nd\n", "a: b, c\nb: c\nc:\nd:\n", "a: b,c\nb: c\nc:\nd:\n",
         "a:b,c\nb:c\nc:\nd:\n", "a:b c\nb:c\nc:\nd:\n", "a : [b, c]\nb : [c]\nc : []\nd : []\n",
         "a,b,c\nb,c\nc\nd\n", "#x\n# GMT\na\tb\tc\r\nb\tc\r\nc\r\nd"},
        Format::adjacency_list, "a>b,c b>c c> d>");
    check_format({"Le Mans: New York, Rome\nRome: New York\n"}, Format::adjacency_list,
                 "Le Mans>New York,Rome New York> Rome>New York", "g.adjlist");
    check_format({"u:1,b\nv:2,b\n"}, Format::csv, "b> u:1>b v:2>b");
    check_format({"a: b\nb: a\n"}, Format::adjacency_list, "a>b b>a");
    check_format({"a:: b::\nb:: c\n"}, Format::edge_list, "a::>b:: b::>c c>");
    CHECK(read(written(alga::edges({{"a:", "b"}, {"b:", "a"}}), {.format = Format::edge_list}))
              .graph == "a> a:>b b> b:>a");
    check_format(
        {"1 2 3\n", "1 2,3\n2\n", "1\t2, 3\n", "1 -> 2,3\n3 ->\n", "1,2,3\n2\n", "1 , 2 , 3\n"},
        Format::adjacency_list, "1>2,3 2> 3>", "g.adjlist");
    CHECK(read("7 8\n7.0 9\n", {.format = Format::adjacency_list}).graph == "7>8,9 8> 9>");
    CHECK(read("2 0 1\n", {.format = Format::adjacency_list, .vertex_count = 4}).graph ==
          "0> 1> 2>0,1 3>");
    CHECK(holds(read("1 2 3\n2 3\n3 1\n1 3\n").notes.back(), "--format adjlist"));
    check_error("1 2\n1 3 4 5\n", "in:2", "--columns 1,2");
}

TEST_CASE("GML") {
    check_format(
        {"graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] node [ id 4 ] edge [ source 1 target 2 "
         "] edge [ target 2 source 3 ] ]",
         "Creator \"x [\"\ngraph\n[\n# c\n edge [ source 1 target 2 graphics [ source 9 ] ] edge [ "
         "source 2 target 3 ]\n"
         " node [ id 4 ] node [ id 3 ] node [ id 2 label \"x\" ] node [ id 1 label \"x\" ] ]"},
        Format::gml, path_and_lone);
    check_format({"graph [ directed 1 node [ id 0 label \"Zo&#235; &amp; &x;\" ] node [ id 1 label "
                  "\"b\" ] edge [ source 1 target 0 ] ]"},
                 Format::gml, "Zo\u00EB & &x;> b>Zo\u00EB & &x;");
    CHECK(read("graph [ node [ id 0 label "
               "\"&nbsp;&yuml;&szlig;&Omega;&omega;&hellip;&apos;&gt;&-;\" ] ]")
              .graph == "\u00A0\u00FF\u00DF\u03A9\u03C9\u2026'>&-;>");
    check_error("graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ]\n]", "in:3", "no node");
    check_error("graph [ node [ id 1 ]\nnode [ id 1 ] ]", "in:2", "second node");
    check_error("graph [ node [ id 1 ]", "in:1", "cut short");
    check_error("graph [ ]\ngraph [ ]", "in:2", "several graphs");
    std::string deep = "graph [";
    for (int i = 0; i < 100'000; ++i) deep += " a [";
    check_error(deep, "in:1", "deep");
}

TEST_CASE("GraphML") {
    const std::string nodes = "<node id='a'/><node id='b'/><node id='c'/>";
    check_format(
        {graphml(
             "<graph edgedefault='directed'>" + nodes +
             "<edge source='a' target='b'/><edge source='c' target='b' directed='false'/></graph>"),
         graphml("<graph edgedefault='undirected'><edge source='c' target='b'/><node id='a'><data "
                 "key='k'><node id='z'/></data>"
                 "<graph edgedefault='directed'><node id='b'/><edge source='a' "
                 "target='b'/></graph></node><node id='c'/></graph>")},
        Format::graphml, "a>b b>c c>b");
    check_format(
        {graphml("<key id='v' for='node' attr.name='name'/><graph edgedefault='undirected'><node "
                 "id='n0'><data key='v'>x &amp; y</data></node></graph>")},
        Format::graphml, "x & y>");
    const auto labelled = [](const std::string& id) {
        return graphml("<key id='k' attr.name='Label'/><graph><node id='" + id +
                       "'><data key='k'>x</data></node></graph>");
    };
    CHECK(read(labelled("7")).graph == "x>");
    CHECK(read(labelled("ann")).graph == "ann>");
    const std::string polish = "'?><graphml><graph><node id='\xB3'/></graph></graphml>";
    CHECK(read("<?xml version='1.0' encoding='ISO-8859-2" + polish).graph == "\u0142>");
    check_error("<?xml version='1.0' encoding='nonsense" + polish, "in", "--encoding");
    check_error(graphml("<graph>" + nodes + "<hyperedge/></graph>"), "in:3", "hyperedge");
    check_error(graphml("<graph/><graph/>"), "in:3", "several graphs");
    check_error(graphml("<graph><edge source='a' target='b'/></graph>"), "in:3", "no node");
    check_error("<graphml><graph>" + nodes, "in:1", "cut short");
    std::string deep = "<graphml>";
    for (int i = 0; i < 100'000; ++i) deep += "<a>";
    check_error(deep, "in:1", "deep");
    check_error("<graphml a='" + std::string(5 << 20, 'x'), "in:1", "--max-line-bytes",
                {.max_line_bytes = 100});

    const Folder folder;
    const std::string entity =
        "<!DOCTYPE graphml [<!ENTITY e SYSTEM '" + folder.file("other", "text") + "'>]>\n";
    check_error(entity + "<graphml><graph><node id='n0'>&e;</node></graph></graphml>", "in:1",
                "entity");
}

TEST_CASE("what is written reads back, and so does its complement") {
    for (int seed = 0; seed < 60; ++seed) {
        Random random(seed);
        const int n = random.below(80);
        const Edges pairs = random.pairs(n, n, random.below(3 * n + 1));
        const G sparse = complement(from_complement(n, pairs, {.symmetric = seed % 4 != 0}));
        const G g = seed % 3 == 0 ? sparse : complement(sparse);
        for (const Format format : {Format::digraph6, Format::graphml, Format::metis,
                                    Format::graph6, Format::dimacs_binary}) {
            if (seed % 4 == 0 && format != Format::digraph6 && format != Format::graphml) continue;
            INFO("seed ", seed, ", format ", static_cast<int>(format));
            const int shift = format == Format::metis || format == Format::dimacs_binary ? 1 : 0;
            const G expected = map(g, [&](int v) { return v + shift; });
            const std::string bytes = written(g, {.format = format});
            CHECK(read(bytes, {.format = format}).graph == outline(expected));
            CHECK(read(bytes, {.format = format, .complement = true}).graph ==
                  outline(complement(expected)));
            CHECK(read(bytes, {.labels = Labels::text}, "g.graph").graph ==
                  outline(map(expected, [](int v) { return std::to_string(v); })));
        }
    }
    const auto odd = edge("<a b=\"&\">\n"s, "\u20AC");
    CHECK(read(written(odd, {.format = Format::graphml})).graph == outline(odd));
    CHECK_THROWS_WITH(written(vertex("\x01"), {.format = Format::graphml}),
                      doctest::Contains("XML cannot"));
    CHECK_THROWS_WITH(written(edge(1, 1), {.format = Format::metis}),
                      doctest::Contains("self-loop"));
    CHECK_THROWS_WITH(written(edge(1, 2), {.format = Format::graph6}),
                      doctest::Contains("direction"));
    CHECK_THROWS_WITH(written(edge(1, 2), {.format = Format::gml}),
                      doctest::Contains("cannot write"));
}

TEST_CASE("a dense matrix keeps its direction through runs") {
    const G g = clique(std::views::iota(1, 21));
    std::string array = "%%MatrixMarket matrix array integer general\n20 20\n";
    for (int i = 0; i < 400; ++i) array += i % 20 < i / 20 ? "1\n" : "0\n";
    CHECK(read(array).graph == outline(g));
}

TEST_CASE("no line of Matrix Market passes 1,024 characters") {
    std::istringstream text(
        written(vertex(std::string(5000, 'x')), {.format = Format::matrix_market}));
    std::size_t total = 0;
    for (std::string line; std::getline(text, line); total += std::ranges::count(line, 'x'))
        CHECK(line.size() < 1024);
    CHECK(total >= 5000);
}

TEST_CASE("any vertex can be written, and drawn with attributes") {
    const auto grid = mesh(std::vector{0, 1}, std::vector{"a"s});
    CHECK(read(written(grid, {.format = Format::csv})).graph == R"x((0, "a")>(1, "a") (1, "a")>)x");
    std::ostringstream out;
    write_graph(edge(1, 2), out, {.format = Format::dot},
                {.vertex =
                     [](int v) {
                         return v == 1 ? Attributes{{"color", "red"}} : Attributes();
                     },
                 .edge =
                     [](int u, int v) {
                         return Attributes{{"label", '"' + std::to_string(u + v)}};
                     }});
    CHECK(out.str() == "digraph {\n  1 [color=\"red\"];\n  2;\n  1 -> 2 [label=\"\\\"3\"];\n}\n");
    CHECK_THROWS_AS(write_graph(edge(1, 2), out, {.format = Format::csv}, {}), InvalidArgument);
    CHECK_THROWS_WITH(written(edge(1.0, 1.0 + 1e-12), {}), doctest::Contains("both written"));
}
