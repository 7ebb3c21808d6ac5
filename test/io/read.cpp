#include "sample.hpp"

#include <alga/query/count.hpp>

#include <zlib.h>

using namespace alga;
using namespace alga::test;
using namespace std::string_literals;

namespace {

std::string utf16(const std::u16string& text, bool little_endian) {
    std::string bytes;
    for (const char16_t unit : text) {
        const auto low = static_cast<char>(unit);
        const auto high = static_cast<char>(unit >> 8);
        bytes += little_endian ? std::string{low, high} : std::string{high, low};
    }
    return bytes;
}

std::string gzipped(const std::string& bytes) {
    const Folder folder;
    gzFile file = gzopen(folder.path("z").c_str(), "wb");
    gzwrite(file, bytes.data(), bytes.size());
    gzclose(file);
    return contents(folder.path("z"));
}

void check_reads(const std::vector<std::string>& inputs, const std::string& graph, bool text,
                 std::size_t notes, const ReadOptions& options = {}) {
    for (const std::string& input : inputs) {
        const Reading reading = read(input, options);
        INFO("input: ", input.substr(0, 200), "\nerror: ", reading.error,
             "\nnote: ", reading.notes.empty() ? "" : reading.notes.back());
        CHECK(reading.graph == graph);
        CHECK(reading.text == text);
        CHECK(reading.notes.size() == notes);
    }
}

const std::string path_graph = "1>2 2>10 10>";

}  // namespace

TEST_CASE("an edge list reads the same however it was saved") {
    check_reads({"1 2\n2 10\n",
                 "1 2\r\n2 10",
                 "1 2\r2 10\r",
                 "1 2\n2 10\n\x1A",
                 "\uFEFF1,2\n2,10\n",
                 "1;2\n\n;\n2;10\n",
                 "1\t2\n2 10\n",
                 "1|2\n2|10\n",
                 "  1   2  \n\t2 \t10\n",
                 "1 , 2\n2,\u00A010,,\n",
                 "\"1\",\"2\"\n\"2\",\"10\"\n",
                 ",,1,2\n,,2,10\n",
                 "# 7 8\n% 9 9\n1 2 # first\n2 10 {}\n1 2\n",
                 "#" + std::string(200'000, 'x') + "\n1,2\n2,10\n",
                 "sep=;\n1;2\n2;10\n",
                 "Source,Target\n1,2\n2,10\n",
                 "To Node\tFrom Node\n2\t1\n10\t2\n",
                 "1::2\n2::10\n",
                 utf16(u"\uFEFF1\t2\r\n2\t10\r\n", true),
                 utf16(u"\uFEFF1 2\n2 10", false),
                 utf16(u"1 2\n2 10", true),
                 gzipped("1 2\n2 10\n"),
                 gzipped("1 2\n2 1") + gzipped("0\n"),
                 gzipped(utf16(u"\uFEFF1 2\n2 10", true))},
                path_graph, false, 0);
}

TEST_CASE("what is skipped or ignored gets one note") {
    check_reads({"u v\n1 2\n2 10\n", ",source,target\n0,1,2\n1,2,10\n", "My links\n1,2\n2,10\n",
                 "Links, 2024\nfrom,to\n1,2\n2,10\n", "Links of 2024\nfrom to\n1 2\n2 10\n",
                 "1 2 0.5\n2 10 7\n", "1 2 0,5\n2 10 1,5\n", "1;2;0,5\n2;10;1,5\n",
                 "from,to\n1,2\nfrom,to\n2,10\n", "1 2 {'weight': 3}\n2 10 {}\n"},
                path_graph, false, 1);
    check_reads({"Friends\nsource,target\nAnn,Bob\nBob,Cy\n", "person1,person2\nAnn,Bob\nBob,Cy\n"},
                "Ann>Bob Bob>Cy Cy>", true, 1);
    CHECK(read("who,whom,years\nAnn,Bob,3\n").graph == "Ann>Bob Bob>");
}

TEST_CASE("a line end or a character may straddle a buffer") {
    for (std::size_t length = 131'060; length < 131'080; ++length) {
        const std::string comment = "#" + std::string(length, 'x') + "\r\n";
        check_error(comment + "1 2\r\n3\r\n", "in:3", "column 2");
        const std::u16string wide = u"\uFEFF#" + std::u16string(length / 2, u'x');
        CHECK(read(utf16(wide + u"\n\U0001F600 b\n", true)).graph == "b> \U0001F600>b");
    }
}

TEST_CASE("text labels keep what their quotes hold") {
    check_reads({"\"Doe, J\",\"say \"\"hi\"\"\"\n", "\"Doe, J\" \"say \"\"hi\"\"\"\n",
                 "\"Doe, J\"\tsay \"hi\"\t\n# c\n"},
                "Doe, J>say \"hi\" say \"hi\">", true, 0, {.header = false});
    CHECK(read("\"a\r\n# b\",c\n").graph == "a\r\n# b>c c>");
    CHECK(read("New York,Le Mans\n").graph == "Le Mans> New York>Le Mans");
    CHECK(read("'=x,''-y\n").graph == "'-y> =x>'-y");
    CHECK(read("'=x,y\n", {.verbatim = true}).graph == "'=x>y y>");
    CHECK(read("node1 node2\nnode3 node4\n").graph == "node1>node2 node2> node3>node4 node4>");
}

TEST_CASE("encodings") {
    const std::string graph = "Zo\u00EB>\u20AC \u20AC>";
    check_reads({"Zo\u00EB,\u20AC\n", "# caf\xE9\nZo\u00EB,\u20AC\n",
                 utf16(u"\uFEFFZo\u00EB,\u20AC\n", true)},
                graph, true, 0);
    check_reads({"Zo\xEB,\x80\n"}, graph, true, 1);
    check_reads({"Zo\xEB,\xA4\n"}, graph, true, 0, {.encoding = "ISO-8859-15"});
    check_error("Zo\u00EB,a\nZo\xEB,b\n", "in:2", "not UTF-8");
    check_error("a,b\nZo\xEB,b\nZo\u00EB,a\n", "in:2", "not UTF-8");
    check_error("a,b\nZo\u00EB\xFF,b\n", "in:2", "not UTF-8");
    check_error("a,\x81\n", "in:1", "--encoding");
    check_error("a b\nc\0 d\n"s, "in:2", "control character");
    check_error(utf16(u"\uFEFF1 2\n2 3\n", true) + "4", "in:3", "cut short");
    CHECK(holds(read("a b\n", {.encoding = "no-such"}).error, "unknown"));
}

TEST_CASE("a label is an integer only if all are, written plainly") {
    check_reads({"-5 9223372036854775807\n200000000 -5\n"},
                "-5>9223372036854775807 200000000>-5 9223372036854775807>", false, 0);
    check_reads({"9223372036854775808 1\n"}, "1> 9223372036854775808>1", true, 0);
    check_reads({"007 10\n10 9\n"}, "007>10 10>9 9>", true, 0);
    check_reads({"7.0 1\n7 2.0\n1.000e+01 7E+00\n"}, "1> 2> 7>1,2 10>7", false, 0);
    check_reads({"1e3 1e4\n"}, "1e3>1e4 1e4>", true, 0);
    check_error("1;2\n2;1.200\n", "in:2", "not an integer");
    check_error("1;2\n2;1.000\n", "in:2", "spellings");
    check_error("7 1\n007 2\n", "in:2", "--labels integer");
    check_error("07 1\n7.0 2\n", "in:2", "--labels integer");
    check_reads({"7 1\n007 +2\n0.7e1 3.00\n"}, "1> 2> 3> 7>1,2,3", false, 0,
                {.labels = Labels::integer});
    check_reads({"7 1\n007 1\n"}, "007>1 1> 7>1", true, 0, {.labels = Labels::text});
    check_error("1 2\n2 2.5\n", "in:2", "not an integer", {.labels = Labels::integer});
}

TEST_CASE("the vertex type bounds the labels") {
    const auto read_as = []<Vertex V>(V, const std::string& bytes) {
        std::istringstream in(bytes);
        return read_graph<V>(in).graph;
    };
    CHECK(outline(read_as(std::uint64_t{}, "18446744073709551615 1\n")) ==
          "1> 18446744073709551615>1");
    CHECK(outline(read_as(short{}, "-32768 32767\n")) == "-32768>32767 32767>");
    CHECK(outline(read_as(""s, "p edge 10 1\ne 9 10\n")) == "1> 10>9 2> 3> 4> 5> 6> 7> 8> 9>10");
    for (const char* bytes : {"1 2\n1 32768\n", "1 2\n-32769 1\n", "1 2\n1 -1e30\n"}) {
        CHECK_THROWS_WITH_AS(read_as(short{}, bytes), doctest::Contains(":2: vertex"), ParseError);
    }
    CHECK_THROWS_AS(read_as(0U, "1 -1\n"), ParseError);
    CHECK_THROWS_AS(read_as(std::int8_t{}, "p edge 128 0\n"), ParseError);
}

TEST_CASE("a doubtful row never becomes a vertex in silence") {
    check_error("1 2\n2 3\nTotal 2\n", "in:3", "\"Total\" is not an integer");
    check_error("1,2\n#REF!,3\n", "in:2", "error value");
    check_error("a,b\nb,#N/A\n", "in:2", "error value");
    check_error("1,2\n3\n", "in:2", "column 2");
    check_error("1\t2\t5\n3\t\t5\n", "in:2", "column 2");
    check_error("a,b\n\"c,d\n", "in:2", "never closed");
    check_error("a,b\n\"c\"x,d\n", "in:2", "closing quote");
    check_error("Ann Bob\nMary Ann Cy\n", "in:2", "double quotes");
    check_error("Ann,Bob\nsource,target\nAnn,Cy\n", "in:1", "--skip-lines");
    check_error("#a,#b\nc,#a\n", "in", "comments");
    check_error("0,1,1,0\n1,0,0,0\n1,0,0,1\n", "in", "adjacency matrix");
    for (const char* other :
         {"digraph {\n a -> b\n}\n", "<?xml version=\"1.0\"?>\n", "{\"a\": 1}"}) {
        check_error(other, "in:1", "does not read");
    }
    check_error("PK\3\4 x", "in", "zip");
    for (const char* open : {"who,whom\nAnn,Bob\n", "3 2\n1 2\n2 3\n"}) {
        CHECK(holds(read(open).notes.at(0), "--no-header"));
        CHECK(read(open, {.header = false}).notes.empty());
    }
}

TEST_CASE("what Python and R print is read rightly or refused") {
    check_reads({"Ann Bob {'weight': 1, 'color': 'red'}\nBob Cy {'weight': 2, 'color': 'red'}\n",
                 "Ann,Bob,{'weight': 1, 'color': 'red'}\nBob,Cy,{'weight': 2, 'color': 'red'}\n"},
                "Ann>Bob Bob>Cy Cy>", true, 1);

    for (const char* tuples : {"(0, 1)\n(1, 2)\n", "[0, 1]\n[1, 2]\n", "('a', 'b')\n('b', 'c')\n",
                               "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", "a,f(x,y)\nb,f(x,z)\n"}) {
        check_error(tuples, "in:1", "brackets");
    }
    CHECK(read("f(x),:(\n").graph == ":(> f(x)>:(");
    CHECK(read("\":(\",:)\n").graph == ":(>:) :)>");
    CHECK(read(":(,:)\n", {.verbatim = true}).graph == ":(>:) :)>");

    for (const char* indexed :
         {",u,v\n0,1,2\n1,2,10\n", ",0,1\n0,1,2\n1,2,10\n",
          "\"\",\"V1\",\"V2\"\n\"1\",1,2\n\"2\",2,10\n", "\"V1\" \"V2\"\n\"1\" 1 2\n\"2\" 2 10\n",
          "\"from\" \"to\"\n\"1\" 1 2\n\"2\" 2 10\n"}) {
        check_error(indexed, "in", "--header --columns 2,3");
        check_reads({indexed}, path_graph, false, 0,
                    {.header = true, .source_column = 2, .target_column = 3});
    }
    check_error(",node1,node2\n0,Ann,Bob\n", "in", "--header --columns 2,3");
}

TEST_CASE("a comment that could be a row of text labels gets a note") {
    check_reads({"source,target\n#python,#rust\n#rust,#go\nc,d\n", "c d\n%x y\n"}, "c>d d>", true,
                1);
    check_reads({"c,d\n# one, two\n#more\n##a,b\n#\n"}, "c>d d>", true, 0);
    check_reads({"source,target\n#7,8\n1,2\n2,10\n"}, path_graph, false, 0);
}

TEST_CASE("flags settle what is open") {
    CHECK(read("who,whom\nAnn,Bob\n", {.header = true}).graph == "Ann>Bob Bob>");
    CHECK(read("from,to\n", {.header = false}).graph == "from>to to>");
    CHECK(read("a;b,c\n", {.separator = ','}).graph == "a;b>c c>");
    CHECK(holds(read("a;b,c\n").notes.at(0), "--separator"));
    CHECK(read("9,1,2\n", {.source_column = 3, .target_column = 2}).graph == "1> 2>1");
    CHECK(read("7 8\n1 2\n", {.skip_lines = 1}).graph == "1>2 2>");
    CHECK(read("Title\np edge 1 0\n", {.skip_lines = 1}).graph == "1>");
    CHECK(read("e 1 2\n", {.format = Format::edge_list}).graph == "1> e>1");
    check_error("1 2\n", "in:1", "p edge", {.format = Format::dimacs});
    CHECK(read("1 2\n", {.undirected = true}).graph == "1>2 2>1");
    CHECK(read("1 2\n3 3\n", {.complement = true}).graph == "1>3 2>1,3 3>1,2");
}

TEST_CASE("given vertices") {
    CHECK(read("0 1\n", {.complement = true, .vertex_count = 3}).graph == "0>2 1>0,2 2>0,1");
    CHECK(read("-1 01\n", {.vertex_count = 3, .first_vertex = -1}).graph == "-1>1 0> 1>");
    CHECK(read("", {.vertex_count = 2}).graph == "0> 1>");
    check_error("1 2\n2 3\n", "in:2", "1..3", {.vertex_count = 3});
    check_error("p edge 2 0\n", "in", "drop --vertices", {.vertex_count = 3});

    const Folder folder;
    for (const char* people : {"Ann\nMary Lou\nCy\n", "name,age\r\nAnn,1\r\nMary Lou,2\r\nCy,3"}) {
        const ReadOptions options{.vertex_file = folder.file("people", people)};
        CHECK(read("Ann,Mary Lou\n", options).graph == "Ann>Mary Lou Cy> Mary Lou>");
        check_error("Ann,Cy\nAnn,Dana\n", "in:2", "\"Dana\" is not in", options);
    }
    const ReadOptions doubtful{.vertex_file = folder.file("people", "who\nAnn\n")};
    CHECK(holds(read("Ann,Ann\n", doubtful).notes.at(0), "no pair names it"));
    const ReadOptions numbers{.vertex_file = folder.file("ids", "number\n5\n7\n9\n")};
    CHECK(read("5 7\n", numbers).graph == "5>7 7> 9>");
    CHECK(read("5 07\n", {.vertex_file = folder.file("reals", "5.0\n7.0\n")}).graph == "5>7 7>");
    check_error("5 7\n5 6\n", "in:2", "\"6\" is not in", numbers);
}

TEST_CASE("DIMACS dialects") {
    const std::string graph = "1>2 2>1,3 3>2 4>";
    check_reads(
        {"c hi\np edge 4 2\ne 1 2\ne 3 2\n", "p col 4 2\r\np 1 2\r\n\r\np 2 3",
         "p edges 4 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n",
         "p edge 4 2\ne 1 2\ne 2 1\nc mid\ne 2 3\ne 3 2\n",
         utf16(u"\uFEFFp edge 4 2\ne 1 2\ne 3 2\n", true), "11\np edge 4 2\n\x00\x80\x40\x00"s},
        graph, false, 0);
    check_reads({"p band 4 2\ne 1 2 9\ne 2 3 9\nn 1 5\nf 1 1 2\n"}, graph, false, 1);
    check_reads({"p edge 3 4\ne 2 1\ne 3 2\n"}, "1>2 2>1,3 3>2", false, 1);
    CHECK(read("p edge 3 1\ne 0 2\n").graph == "0>2 1> 2>0");
    CHECK(read("p sp 2 1\na 2 1 5\n").graph == "1> 2>1");

    check_error("p edge 5 4\ne 1 2\ne 2 3\n", "in:3", "cut short");
    check_error("p edge 2 4\ne 1 2\ne 2 1\n", "in:3", "cut short");
    check_error("p edge 3 1\ne 1 2\ne 2 3\n", "in:3", "declares 1");
    check_error("p edge 3 1\ne 1 4\n", "in:2", "vertex 4");
    check_error("p edge 3 2\ne 0 1\ne 1 3\n", "in:3", "vertex 3");
    check_error("p edge 3 1\ne 1\n", "in:2", "expected");
    check_error("p edge 3 1\np edge 3 1\n", "in:2", "whole number");
    check_error("e 1 2\n", "in:1", "p edge");
    check_error("c only a comment\n", "in:1", "cut short");
    check_error("p cnf 3 1\n1 2 0\n", "in:1", "formula");
    check_error("11\np edge 2 1\n\x40\x00"s, "in", "diagonal");
    check_error("11\np edge 2 1\n\x00\x80\x00"s, "in", "follow");
    check_error("11\np edge 2 1\n\x00\x00"s, "in:2", "holds 0");
}

TEST_CASE("Matrix Market in every layout and symmetry") {
    const auto matrix = [](const std::string& rest) { return "%%MatrixMarket matrix " + rest; };
    const auto graph_of = [&](const std::string& rest) { return read(matrix(rest)).graph; };
    CHECK(graph_of("coordinate pattern general\n% c\n\n2 2 1\n2 1\n") == "1> 2>1");
    // Behind a byte-order mark that was saved again as text, the size line is still no edge.
    CHECK(read("\u00ef\u00bb\u00bf" + matrix("coordinate pattern general\n2 2 1\n2 1\n")).graph ==
          "1> 2>1");
    CHECK(graph_of("Coordinate Real General\n2 2 4\n1 1 -0.0e5\n1 2 1e-999\n2 1 0D0\n2 2 nan") ==
          "1>2 2>2");
    CHECK(graph_of("coordinate complex hermitian\n3 3 2\n2 1 0 1\n3 1 0 0\n") == "1>2 2>1 3>");
    CHECK(graph_of("coordinate integer skew-symmetric\n2 2 1\n2 1 -4\n") == "1>2 2>1");
    CHECK(graph_of("array real general\n2 2\n0\n0\n3\n0\n") == "1>2 2>");
    CHECK(graph_of("array integer symmetric\n3 3\n0\n0\n1\n1\n0\n0\n") == "1>3 2>2 3>1");
    CHECK(graph_of("array real skew-symmetric\n3 3\n0\n0\n1\n") == "1> 2>3 3>2");
    CHECK(graph_of("array complex hermitian\n2 2\n0 0\n0 1\n0 0\n") == "1>2 2>1");
    CHECK(read(matrix("coordinate real general\n2 2 2\n1 2 3\n2 1 4\n")).notes.size() == 1);

    check_error(matrix("coordinate pattern general\n2 3 0\n"), "in:2", "square");
    check_error(matrix("coordinate pattern general\n2 2 1\n0 1\n"), "in:3", "outside");
    check_error(matrix("coordinate pattern general\n2 2 1\n1 1\n1 2\n"), "in:4", "size line");
    check_error(matrix("coordinate real general\n2 2 1\n1 1 1,5\n"), "in:3", "not a number");
    check_error(matrix("array pattern general\n"), "in:1", "banner");
    CHECK(holds(read("3 3 1\n1 2\n", {}, "g.mtx").error, "%%MatrixMarket"));
}

TEST_CASE("a file that declares its size is an error wherever it is cut") {
    const std::vector<std::pair<std::string, std::string>> files{
        {"g.clq", "c a graph\np edge 6 4\ne 1 2\ne 2 3\ne 3 4\ne 5 6"},
        {"g.clq.b", "11\np edge 3 2\n\x00\x80\x40"s},
        {"g.mtx", "%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 1\n2 3 1"},
        {"g.mtx", "%%MatrixMarket matrix array real general\n2 2\n1\n0\n0\n1"},
        {"g.clq.gz", gzipped("p edge 2 1\ne 1 2\n")}};
    for (const auto& file : files) {
        const std::string& bytes = file.second;
        REQUIRE(read(bytes, {}, file.first).error.empty());
        for (std::size_t length = 0; length < bytes.size(); ++length) {
            INFO(file.first, " cut to ", length);
            CHECK_FALSE(read(bytes.substr(0, length), {}, file.first).error.empty());
        }
    }
}

TEST_CASE("limits name the flag that raises them") {
    check_error("p edge 1000000000000 0\n", "in:1", "--max-vertices");
    check_error("p edge 1000000000000 0\n", "in:1", "node ids", {.max_vertices = UINT64_MAX});
    check_error("p edge 2 1000000000000\n", "in:1", "cut short");
    check_error("%%MatrixMarket matrix array real general\n1000000000000 1000000000000\n", "in:2",
                "--max-vertices");
    check_error("99999999999\np edge 1 0\n", "in:1", "--max-line-bytes");
    check_error("1 2\n1 2345\n", "in:2", "--max-line-bytes", {.max_line_bytes = 5});
    const std::string long_label = "a " + std::string(70'000, 'b') + "\n";
    check_error(long_label, "in:1", "--max-label-bytes");
    CHECK(read(long_label, {.max_label_bytes = 70'000}).error.empty());
    check_error(gzipped(std::string(1'000'000, '\n')), "in", "--max-unpacked-bytes",
                {.max_unpacked_bytes = 999'999});
    std::string damaged = gzipped("1 2\n");
    damaged[damaged.size() - 6] ^= 1;
    check_error(damaged, "in", "damaged");
}

TEST_CASE("gzip may unpack to a thousand times its size only if it holds a dense graph") {
    const auto repeated = [](const std::string& text, std::size_t count) {
        std::string all;
        while (count-- > 0) all += text;
        return all;
    };
    const std::string padding =
        repeated(gzipped(repeated(std::string(4095, '#') + '\n', 1024)), 10);
    for (const char* start : {"1 2\n", "p edge 2 0\n", "0 1 1\n1 0 1\n"})
        check_error(gzipped(start) + padding, "in", "--max-unpack-ratio");
    CHECK(read(gzipped("1 2\n") + padding, {.max_unpack_ratio = 2000}).graph == "1>2 2>");

    // As numpy.savetxt writes it: 42 MB, and 500 times its packed size.
    std::istringstream in(
        repeated(gzipped(repeated(repeated("1.000000000000000000e+00 ", 1300) + '\n', 100)), 13));
    CHECK(edge_count(read_graph<int>(in).graph) == 1300 * 1300);
}

TEST_CASE("a source that cannot be read is no empty graph") {
    const Folder folder;
    std::ifstream closed(folder.path("absent"));
    try {
        std::ignore = read_any_graph(folder.path("absent"));
    } catch (const FileError& error) {
        CHECK(error.code() == std::errc::no_such_file_or_directory);
        CHECK(error.path() == folder.path("absent"));
    }
    CHECK_THROWS_AS(std::ignore = read_any_graph(closed), FileError);
    CHECK_THROWS_AS(std::ignore = read_any_graph(folder.path("absent")), FileError);
    CHECK_THROWS_AS(std::ignore = read_any_graph(std::filesystem::path(folder.path(""))),
                    FileError);
}

TEST_CASE("tables of vertices, values and new labels") {
    const Graph<int> g = edge(1, 2) + vertex(10);
    const ReadOptions quiet{.on_note = [](const std::string&) {}};
    const auto values = [&](const std::string& bytes) {
        std::istringstream in(bytes);
        return read_values(g, in, quiet);
    };
    using Integers = std::vector<std::int64_t>;
    CHECK(values("Ages\nwho;age\n10;3\n01;-1\n2;9007199254740993\n") ==
          VertexValues(Integers{-1, 9007199254740993, 3}));
    CHECK(values("1 0.5\n2 1\n10 +1e2\n") == VertexValues(std::vector{0.5, 1.0, 100.0}));
    CHECK_THROWS_WITH(values("1 1\n2 2\n"), doctest::Contains("\"10\" has no value"));
    CHECK_THROWS_WITH(values("1 1\n3 2\n"), doctest::Contains(":2: vertex \"3\""));
    CHECK_THROWS_WITH(values("1 1\n1 2\n"), doctest::Contains("already has"));
    CHECK(values("1;1,5\n2;1,250\n10;3\n") == VertexValues(std::vector{1.5, 1.25, 3.0}));
    CHECK_THROWS_WITH(values("1;1,500\n"), doctest::Contains("--decimal-comma"));
    CHECK_THROWS_WITH(values("1;1.5.0\n"), doctest::Contains("not a number"));

    std::istringstream some("id\n10\n1\n10\n");
    CHECK(read_vertices(g, some, quiet) == std::vector{1, 10});
    std::istringstream merged("old,new\n2,1\n");
    CHECK(read_labels(g, merged, quiet) == VertexLabels(Integers{1, 1, 10}));
    std::istringstream named("2,two\n");
    CHECK(read_labels(g, named, quiet) == VertexLabels(std::vector{"1"s, "two"s, "10"s}));
}
