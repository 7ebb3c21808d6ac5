#include "sample.hpp"

#include <algorithm>

// Tables that say something of themselves, or that are no plain list of edges.

using namespace alga;
using namespace alga::test;

TEST_CASE("endpoints behind an id, and under other tools' names") {
    for (const char* table :
         {"~id,~from,~to\n7,1,2\n8,2,3\n", "edge_id,u,v\n7,1,2\n8,2,3\n",
          "weight,node1,node2\n7,1,2\n8,2,3\n", "#id\tsource\ttarget\n7\t1\t2\n8\t2\t3\n",
          "# to from\n2 1\n3 2\n", "id,a,b\n7,1,2\n8,2,3\n",
          ":START_ID(P),role,:END_ID(P)\n1,x,2\n2,x,3\n", "id,parent,weight\n1,2,2\n2,3,3\n"}) {
        CAPTURE(table);
        CHECK(read(table).graph == "1>2 2>3 3>");
    }
    CHECK(read("key,u,v\nk,a,b\nl,b,c\n").graph == "a>b b>c c>");
}

TEST_CASE("what a file declares is believed") {
    for (const char* table :
         {"% sym unweighted\n1 2\n", "# Undirected graph: x\n# Nodes: 2 Edges: 1\n1\t2\n",
          "Source,Target,Type\n1,2,Undirected\n"}) {
        CHECK(read(table).graph == "1>2 2>1");
        CHECK(read(table).undirected);
    }
    CHECK(read("Source,Target,Type\n1,2,Undirected\n2,3,Directed\n").graph == "1>2 2>1,3 3>");
    CHECK(read("% asym positive\n% 2 4 4\n1 2 5 1999\n2 3\n").graph == "1>2 2>3 3> 4>");
    CHECK(read("% bip unweighted\n% 2 3 2\n1 1\n2 1\n").graph == "1>4 2>4 3> 4>1,2 5>");
    CHECK(read("% bip unweighted\n1 1\n2 1\n", {.groups = true}).graph == "1>2 2>1");
    check_error("% sym unweighted\n% 3 3 3\n1 2\n", "in:2", "cut short");
    check_error("# Nodes: 9 Edges: 5\n1 2\n", "in:1", "cut short");
    CHECK(holds(read("# Nodes: 9 Edges: 1\n20 30\n").notes.at(0), "9 vertices"));
}

TEST_CASE("a first row of counts") {
    const ReadOptions counts{.counts = true};
    for (const char* table :
         {"4 2\n0 1\n1 2\n", "4\n0 1\n1 2\n", "4\n2\n0 1\n1 2\n", "4 2\n0 1 9\n1 2 9\n"}) {
        CHECK(read(table, counts).graph == "0>1 1>2 2> 3>");
        const Reading plain = read(table);
        CHECK(holds(plain.error.empty() ? plain.notes.back() : plain.error, "--counts"));
    }
    CHECK(read("3 1\n3 1\n", counts).graph == "1> 2> 3>1");
    CHECK(read("3 0\n", counts).graph == "1> 2> 3>");
    CHECK(read("2 1\na b\n", counts).graph == "a>b b>");
    CHECK(holds(read("4 1\n1 2\n", {.header = true}).notes.at(0), "--counts"));
    check_error("3 2\n1 2\n", "in:1", "cut short", counts);
    check_error("3 1\n0 3\n", "in:1", "3 vertices", counts);
}

TEST_CASE("other tables are refused, with a way round") {
    const ReadOptions outer{.source_column = 1, .target_column = 3};
    for (const char* table :
         {"a -> b\nb -> c\n", "a -- b\nb -- c\n", "a\tknows\tb\nb\tknows\tc\n"}) {
        check_error(table, "in", "--columns 1,3");
        CHECK(read(table, outer).graph == "a>b b>c c>");
    }
    check_error("t # 0\nv 1 x\nv 2 x\nv 3 x\ne 1 2 y\ne 2 3 y\n", "in", "tagged");
    CHECK(read("ann,bob,friend\nbob,cy,friend\n").graph == "ann>bob bob>cy cy>");
    CHECK(read("a b 1\na c 2\nb c 1\n").graph == "a>b,c b>c c>");
    CHECK(read("# 1\n1 2\n1 3\n# 2\n2 3\n").graph == "1>2,3 2>3 3>");
}

TEST_CASE("what may be a slip gets a note") {
    for (const char* table : {"source,target\na,b\n#2020,oak\n", "#2020,oak\na,b\n"}) {
        CHECK(holds(read(table).notes.at(0), "#2020"));
    }
    for (const char* table : {"from,to\nann,Ann\n", "from,to\nAB,\uFF21\uFF22\n"}) {
        CHECK(holds(read(table).notes.at(0), "differ only"));
    }
    CHECK(holds(read("", {.complement = true, .vertex_count = 2}).notes.at(0), "empty"));
}

TEST_CASE("groups") {
    const ReadOptions groups{.groups = true};
    for (const char* table :
         {"a,a\nb,a\nb,b\nc,b\nd,\n", "person,club\na,1\nb,1\nb,2\nc,2\nd,3\nd,3\n",
          "Team;Year;Name\nx;1;a\nx;1;b\ny;1;b\ny;1;c\nz;1;d\n"}) {
        CAPTURE(table);
        CHECK(read(table, groups).graph == "a>b b>a,c c>b d>");
        CHECK(read(table, groups).undirected);
    }
    CHECK(read("0 7\n1 7\n", {.complement = true, .vertex_count = 3, .groups = true}).graph ==
          "0>2 1>2 2>0,1");
    CHECK(read("7 0\n7 1\n", {.source_column = 2, .target_column = 1, .groups = true}).graph ==
          "0>1 1>0");
    check_error("a,x\nb\n", "in:2", "column 2", groups);
    check_error("a,x\nb,x,y\n", "in:2", "more fields", groups);
    check_error("p edge 2 1\ne 1 2\n", "in", "--groups", groups);
}

TEST_CASE("intervals") {
    const ReadOptions intervals{.intervals = true};
    for (const char* table :
         {"a 0 2\nb 1 3\nc 2 4\n", "job,t0,t1\na,,2\nb,1.5,2.5e0\nc,2.0,\n",
          "end,name,start\n-2,a,-inf\n0,b,-3\ninf,c,-2\n",
          "a,0,9007199254740993\nb,9007199254740992,1e30\nc,9007199254740993,1e31\n",
          "a,2024-02-28,2024-03-01\nb,2024-02-29 "
          "23:59:59.5,2024-03-01T00:00:01\nc,20240301T0000,2025-01\n",
          "a,2024-01-01T00:00Z,2024-01-01T12:00+02:00\nb,2024-01-01T09:59:59Z,2024-01-02T00:00Z\nc,"
          "2024-01-01T05:00-0500,2025-01-01T00Z\n",
          "a;9:00;10:00\nb;09:30;10:00:01\nc;10:00;24:00\n"}) {
        const Reading reading = read(table, intervals);
        INFO(table, reading.error);
        CHECK(reading.graph == "a>b b>a,c c>b");
    }
    CHECK(holds(read("a,,1\n", intervals).notes.at(0), "unbounded"));
    CHECK(read("0 2\n1 1\n1 3\n", {.source_column = 1, .target_column = 2, .intervals = true})
              .graph == "0>2 1> 2>0");
    CHECK(read("5 1 0\n6 2 2\n", {.vertex_count = 3,
                                  .source_column = 2,
                                  .target_column = 1,
                                  .intervals = true,
                                  .label_column = 3})
              .graph == "0>2 1> 2>0");
    check_error("a,0,1\nb,3,2\n", "in:2", "ends before", intervals);
    check_error("a,0,1\nb,nan,2\n", "in:2", "no end", intervals);
    check_error("a,2023-02-29,2024-01-01\n", "in:1", "no end", intervals);
    check_error("a,01/02/2024,03/02/2024\n", "in:1", "ISO 8601", intervals);
    check_error("a,2024-01-01T00:00,2024-01-02T00:00Z\n", "in:1", "time zone", intervals);
    check_error("a,0,1\na,2,3\n", "in:2", "line 1", intervals);
    check_error("a,0,1\nb,2\n", "in:2", "missing", intervals);
    check_error("0,1\n2,3\n", "in", "--columns 1,2", intervals);
}

TEST_CASE("progress is told in bytes of the file") {
    const Folder folder;
    std::string text;
    for (int i = 0; i < 300'000; ++i) text += "10 " + std::to_string(i) + "\n";
    std::vector<std::uint64_t> told;
    const auto on_progress = [&](std::uint64_t done, std::uint64_t size) {
        CHECK(size == text.size());
        told.push_back(done);
    };
    std::ignore = read_any_graph(folder.file("g", text), {.on_progress = on_progress});
    CHECK(told.size() > 1);
    CHECK(std::ranges::is_sorted(told));
    CHECK(told.back() == text.size());
}
