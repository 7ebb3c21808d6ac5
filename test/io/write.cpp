#include "sample.hpp"
#include "scale.hpp"

#include <alga/alga.hpp>

#include <sys/resource.h>

#include <csignal>
#include <random>
#include <set>

using namespace alga;
using namespace alga::test;
using namespace std::string_literals;

namespace {

namespace fs = std::filesystem;
using Pairs = std::set<std::pair<int, int>>;

const auto ignore_note = [](const std::string&) {};

template <Vertex V>
Graph<V> graph_of(const std::vector<V>& labels, const Pairs& pairs) {
    Graph<V> g;
    for (const V& v : labels) g += vertex(v);
    for (const auto& [from, to] : pairs) g += edge(labels[from], labels[to]);
    return g;
}

Pairs random_relation(std::mt19937& random, int n, bool symmetric, bool loops) {
    Pairs pairs;
    const auto density = random() % 11;
    for (int from = 0; from < n; ++from) {
        for (int to = symmetric ? from : 0; to < n; ++to) {
            if (random() % 10 >= density || (from == to && !loops)) continue;
            pairs.emplace(from, to);
            if (symmetric) pairs.emplace(to, from);
        }
    }
    return pairs;
}

}  // namespace

TEST_CASE("each format as other programs expect it") {
    const Graph<int> g = edge(1, 2) + edge(2, 1) + edge(3, 3);
    const auto as = [&](Format format, bool undirected) {
        return written(g, {.format = format, .undirected = undirected});
    };
    CHECK(as(Format::automatic, false) == "1 2\n2 1\n3 3\n");
    CHECK(as(Format::csv, true) == "source,target\n1,2\n3,3\n");
    CHECK(as(Format::tsv, true) == "source\ttarget\n1\t2\n3\t3\n");
    CHECK(as(Format::dimacs, false) == "p edge 3 2\ne 1 2\ne 3 3\n");
    CHECK(as(Format::dimacs_binary, false) == "11\np edge 3 2\n\x00\x80\x20"s);
    CHECK(as(Format::matrix_market, true) ==
          "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n3 3\n");
    CHECK(as(Format::dot, true) == "graph {\n  1;\n  2;\n  3;\n  1 -- 2;\n  3 -- 3;\n}\n");
    CHECK(written(g, {.anti_edges = true, .undirected = true}) == "1 3\n2 3\n");
}

TEST_CASE("what is written reads back, as edges or anti-edges") {
    std::mt19937 random(1);
    for (int round = 0; round < scaled(300); ++round) {
        const auto format = static_cast<Format>(1 + round % 6);
        const bool dimacs = format == Format::dimacs || format == Format::dimacs_binary;
        const bool undirected = dimacs || random() % 2 == 0;
        const bool anti = random() % 2 == 0;
        std::vector<std::int64_t> labels(random() % 24);
        std::iota(labels.begin(), labels.end(), 1);
        const int n = static_cast<int>(labels.size());
        const auto g = graph_of(labels, random_relation(random, n, undirected, !anti));
        const std::string bytes = written(g, {.format = format,
                                              .anti_edges = anti,
                                              .undirected = undirected,
                                              .gzip = round % 5 == 0});
        const Reading back = read(
            bytes,
            {.complement = anti, .undirected = undirected, .vertex_count = n, .first_vertex = 1});
        INFO("round ", round, ": ", back.error);
        CHECK(back.graph == outline(g));
        CHECK(back.format == format);
    }
}

TEST_CASE("awkward labels survive every table") {
    const std::vector<std::string> awkward{
        "source", "target",  "a b",           " a",    "a,b", "a;b",     "a\tb",    "a|b",  "\"",
        "a\"b",   "a\nb",    "a\r\n",         "#x",    "%x",  "=1",      "-x",      "'=1",  "'",
        "007",    "7",       "1.5",           "c",     "p",   "e",       "{",       "[[",   "sep=;",
        "graph",  "node1",   "node2",         "name",  "\\",  "\x01",    "\x1A",    "é",    "{}",
        "\u00A0", "\uFEFFx", "%MatrixMarket", "#REF!", "7.0", "version", "creator", "a;=1", "a,'-1",
        "a;\"@",  "start",   "end",           "from",  "to"};
    const Folder folder;
    const std::string vertex_file = folder.path("vertices");
    std::mt19937 random(2);
    for (int round = 0; round < scaled(600); ++round) {
        std::vector<std::string> labels{"word"};
        std::sample(awkward.begin(), awkward.end(), std::back_inserter(labels), 3, random);
        const auto g = graph_of(labels, random_relation(random, 4, false, true));
        const std::string bytes = written(g, {.format = static_cast<Format>(1 + round % 3)});
        write_vertices(g, vertex_file, {.on_note = ignore_note});
        const Reading back = read(bytes, {.vertex_file = vertex_file});
        INFO(bytes, "vertices:\n", contents(vertex_file), back.error);
        CHECK(back.graph == outline(g));
    }
}

TEST_CASE("no first label makes a table look like another format") {
    for (const char* label :
         {"%%MatrixMarket", "x%matrixm", "<?xml", "*Vertices", "{", "c", "p", "e", "graph",
          "digraph", "strict", "creator", "version", "BZh91AY&SY", "PK\3\4"}) {
        for (const char* other : {"{", "[", "a b", "edge", "https://git-lfs"}) {
            const Graph<std::string> g = edge(label, other);
            const Reading back = read(written(g, {}));
            INFO(back.error);
            CHECK(back.graph == outline(g));
        }
    }
    CHECK(read(written(edge(":(", ":)"), {})).graph == ":(>:) :)>");
    CHECK(read(written(edge("p", "room 1 2"), {.format = Format::tsv})).graph ==
          "p>room 1 2 room 1 2>");
}

TEST_CASE("labels pieced from the marks of other formats survive every table") {
    const std::vector<std::string> pieces{"\"",
                                          "\"\"",
                                          " ",
                                          ",",
                                          ";",
                                          "\t",
                                          "\n",
                                          "|",
                                          ":",
                                          "#",
                                          "x",
                                          "1",
                                          ":start_id",
                                          ":end_id",
                                          "leda.graph",
                                          "nodedef>",
                                          "dl",
                                          "nr",
                                          "Creator",
                                          " graph [",
                                          "graph",
                                          "{",
                                          "version",
                                          "https://git-lfs.github.com/spec/v1",
                                          "c",
                                          "\np edge 1 2\n",
                                          "\ne 1 2\n",
                                          "\n%%MatrixMarket\n",
                                          ",source,target,",
                                          "\nfrom;to\n1;2\n2;3\n3;4\n",
                                          "\n# x\n",
                                          "\nx {}\n"};
    std::mt19937 random(3);
    for (int round = 0; round < scaled(3000); ++round) {
        std::vector<std::string> labels(3);
        for (std::string& label : labels) {
            for (auto count = 1 + random() % 3; count > 0; --count)
                label += pieces[random() % pieces.size()];
        }
        const Graph<std::string> g =
            edges<std::string>({{labels[0], labels[1]}, {labels[round % 2], labels[2]}});
        const std::string bytes = written(g, {.format = static_cast<Format>(1 + round % 3)});
        const Reading back = read(bytes, {.labels = Labels::text});
        INFO(bytes, back.error);
        CHECK(back.graph == outline(g));
    }
}

TEST_CASE("a plain edge list has a header only if it needs one") {
    CHECK(written(edge("a", "leda.graph"), {}) == "a leda.graph\n");
    CHECK(written(edge("leda.graph", "a"), {}) == "source target\nleda.graph a\n");
    CHECK(written(edge("a", "\":start_id"), {}) == "a \"\"\":start_id\"\n");

    std::vector<std::string> leaves;
    for (int i = 100; i < 200; ++i) leaves.push_back("x" + std::to_string(i));
    for (const std::string centre : {"a", "leda.graph"}) {
        std::string expected = centre == "a" ? "" : "source target\n";
        for (const std::string& leaf : leaves) expected.append(centre).append(" " + leaf + "\n");
        CHECK(written(vertex(centre) * vertices(leaves), {}) == expected);
    }
}

TEST_CASE("a spreadsheet gets no formula") {
    const auto g = edge("=1+1", "@x") + edge("+y", "-z");
    std::string notes;
    CHECK(written(g, {.format = Format::csv}, &notes) == "source,target\n'+y,'-z\n\"'=1+1\",'@x\n");
    CHECK(holds(notes, "4 labels"));
    CHECK(holds(written(g, {.format = Format::csv, .verbatim = true}), "\n+y,-z\n"));
    CHECK(written(edge(-1, 2), {.format = Format::csv}) == "source,target\n-1,2\n");
}

TEST_CASE("a writer says what its format cannot hold") {
    const auto notes_of = [](const auto& g, const WriteOptions& options) {
        std::string notes;
        written(g, options, &notes);
        return notes;
    };
    const Graph<int> both = edge(1, 2) + edge(2, 1);
    CHECK(notes_of(both, {}).empty());
    CHECK(holds(notes_of(both + vertex(3), {}), "1 vertex without an edge"));
    CHECK(holds(notes_of(both, {.anti_edges = true}), "2 vertices without an anti-edge"));
    CHECK(holds(notes_of(edge(1, 1), {.anti_edges = true}), "1 self-loop"));
    CHECK(holds(notes_of(both, {.undirected = true}), "--undirected"));
    CHECK(holds(notes_of(edge(0, 1), {.format = Format::matrix_market}), "0 to 1 became 1 to 2"));
    CHECK(holds(notes_of(edge("a", "a"), {.format = Format::dimacs}), "text labels"));
    CHECK(written(edge("a\n", "a\n"), {.format = Format::dimacs}) ==
          "c vertex 1 is \"a\\u000a\"\np edge 1 1\ne 1 1\n");

    CHECK_THROWS_WITH(written(edge(1, 2), {.format = Format::dimacs}),
                      doctest::Contains("direction"));
    CHECK_THROWS_AS(written(edge(1, 2), {.undirected = true}), InvalidArgument);
    CHECK_THROWS_WITH(written(edge(1, 2), {.format = Format::alga, .undirected = true}),
                      doctest::Contains("one way"));
    CHECK(read(written(both, {.format = Format::alga, .undirected = true})).undirected);
    CHECK_THROWS_AS(written(edge("", "a"), {}), InvalidArgument);
    CHECK_THROWS_AS(written(edge("\xFF", "a"), {}), InvalidArgument);
    CHECK_THROWS_AS(written(both, {.format = Format::csv, .dag = true}), InvalidArgument);
}

TEST_CASE("a huge output is refused with its size, and its anti-edges are not") {
    const auto g = from_complement(100'000, std::vector{std::pair{3, 4}});
    CHECK_THROWS_WITH_AS(written(g, {}),
                         doctest::Contains("9999899999 edges would take about 118 GB"), TooLarge);
    CHECK_THROWS_WITH(written(g, {.format = Format::svg}), doctest::Contains("--induce"));
    CHECK(written(g, {.anti_edges = true}) == "3 4\n");
}

TEST_CASE("a file is replaced whole or not at all") {
    const Folder folder;
    const std::string path = folder.file("g.txt", "old");
    const auto g = from_complement(300, std::vector<std::pair<int, int>>{});

    SUBCASE("when space runs out") {
        rlimit before{};
        REQUIRE(getrlimit(RLIMIT_FSIZE, &before) == 0);
        const rlimit small{.rlim_cur = 200'000, .rlim_max = before.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        REQUIRE(setrlimit(RLIMIT_FSIZE, &small) == 0);
        std::string error;
        try {
            write_graph(g, path);
        } catch (const FileError& failure) {
            error = failure.what();
        }
        setrlimit(RLIMIT_FSIZE, &before);
        CHECK(holds(error, "g.txt: cannot write"));
        CHECK(contents(path) == "old");
        CHECK(folder.size() == 1);
    }
    SUBCASE("through a link, keeping its permissions") {
        const auto private_file = fs::perms::owner_read | fs::perms::owner_write;
        fs::permissions(path, private_file);
        fs::create_symlink("g.txt", folder.path("link.txt"));
        write_graph(edge(1, 2), folder.path("link.txt"));
        CHECK(contents(path) == "1 2\n");
        CHECK(fs::status(path).permissions() == private_file);
        CHECK(folder.size() == 2);
    }
    SUBCASE("and a target that cannot be written is an error") {
        CHECK_THROWS_AS(write_graph(g, folder.path("absent/g.txt")), FileError);
        CHECK_THROWS_AS(write_graph(g, folder.path("g.unknown")), InvalidArgument);
        std::ofstream closed;
        CHECK_THROWS_AS(write_graph(g, closed), FileError);
    }
}

TEST_CASE("labels of a shape that is known only at run time") {
    using Pair = std::pair<std::int64_t, std::string>;
    const Graph<Pair> g = edge(Pair{-1, "b"}, Pair{2, "a"}) + vertex(Pair{2, "b"});
    const auto make = [](const LabelParts& parts) {
        return Pair{std::get<0>(parts.at(0)), std::get<1>(parts.at(1))};
    };
    std::stringstream typed;
    std::stringstream erased;
    save(g, typed);
    save_with(g, erased, [](const Pair& v) { return LabelParts{v.first, v.second}; });
    CHECK(identical(load_with<Pair>(typed, make), g));
    CHECK(identical(load<Pair>(erased), g));
    CHECK_THROWS_AS(save_with(g, erased, [](const Pair& v) { return LabelParts{v.second}; }),
                    InvalidArgument);
}

TEST_CASE("each format has a name that finds it") {
    for (const FormatInfo& info : known_formats()) {
        CHECK(format_named(format_name(info.format)) == info.format);
        for (const std::string_view ending : info.extensions)
            CHECK(format_of_path(std::string("g").append(ending) + ".gz") == info.format);
    }
    CHECK(known_formats().size() == static_cast<std::size_t>(Format::gff));
    CHECK_THROWS_WITH(std::ignore = format_named("xls"), doctest::Contains("edges, csv"));
}
