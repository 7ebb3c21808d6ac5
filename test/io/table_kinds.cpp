#include "sample.hpp"

#include <alga/construct/from_intervals.hpp>
#include <alga/query/neighbours.hpp>

#include <algorithm>
#include <random>

// Tables that say something of themselves, or that are no plain list of edges.

using namespace alga;
using namespace alga::test;

namespace {

/// Each table must give a, b and c in a row.
void check_chains(const std::vector<std::string>& tables, const ReadOptions& options,
                  const std::string& name = "in") {
    for (const std::string& table : tables) {
        const Reading reading = read(table, options, name);
        INFO(table, reading.error);
        CHECK(reading.graph == "a>b b>a,c c>b");
    }
}

std::string notes_of(const std::string& table, const ReadOptions& options = {}) {
    std::string notes;
    for (const std::string& note : read(table, options).notes) notes += note + '\n';
    return notes;
}

}  // namespace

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

TEST_CASE("one note says which columns were taken and which left out") {
    CHECK(notes_of("from,w,to,when\n1,5,2,\n2,5,3,x\n") ==
          "in:2: took \"from\" as the source and \"to\" as the target, and ignored \"w\" and "
          "\"when\"; --columns chooses others\n");
    CHECK(notes_of("from,w,to\n1,5,2\n", {.columns = {"to", "1"}}).empty());
    CHECK(holds(notes_of("user,tag,n\na,x,1\n", {.groups = true}), "the group, and ignored \"n\""));
    CHECK(
        holds(notes_of("name,room,start,end\na,x,1,2\n", {.intervals = true}), "ignored \"room\""));
    CHECK(
        holds(notes_of("1 7 8\n2 8 9\n3 9 7\n4 7 9\n"), "column 1, which only numbers the rows,"));
    CHECK(holds(notes_of("id,team\n1,x\n2,x\n", {.groups = true}), "only numbers the rows"));
    std::string late;
    for (int i = 0; i < 100; ++i) late += "1 2\n";
    CHECK(notes_of(late + "1 2 0.5\n").starts_with("in:101: took column 1"));
}

TEST_CASE("columns by name") {
    const ReadOptions chosen{.columns = {"Who", "whom"}};
    for (const char* table : {"n,whom,who\n7,2,1\n", "A title\nWho;whom;who\n1;2;3\n",
                              "#whom\tWho\n2\t1\n", "\"Who\" \"whom\"\n\"7\" 1 2\n"}) {
        CAPTURE(table);
        CHECK(read(table, chosen).graph == "1>2 2>");
    }
    check_error("Who,what\n1,2\n", "in:1", "\"whom\"; the names here are \"Who\" and \"what\"",
                chosen);
    check_error("Who,whom,whom\n1,2,3\n", "in:1", "several", chosen);
    CHECK(holds(read("Who,whom\n1,2\n", {.columns = {"Who", "1"}}).error, "twice"));
}

TEST_CASE("an array of edges in two rows") {
    CHECK(read("0,1,2,2,3\n1,2,0,3,4\n").graph == "0>1 1>2 2>0,3 3>4 4>");
    CHECK(holds(notes_of("0 1 2\n1 2 3\n"), "--format edge-array"));
    for (const char* table : {",0,1\n0,a,b\n1,b,c\n", "source a b\ntarget b c\n"})
        CHECK(read(table, {.format = Format::edge_array}).graph == "a>b b>c c>");
    CHECK(read("a b\nb c\n", {.format = Format::edge_array}).graph == "a>b b>c c>");
    check_error("0 1\n1 2\n2 3\n", "in:3", "two rows", {.format = Format::edge_array});
}

// NOLINTBEGIN(bugprone-suspicious-missing-comma): long tables take several lines.
TEST_CASE("groups in join tables, matrices and lists") {
    check_chains(
        {"id,user_id,group_id\n1,a,7\n2,b,7\n3,b,8\n4,c,8\n",
         "enrolment_id,student_id,course_id\n1,a,7\n2,b,7\n3,b,8\n4,c,8\n",
         "id,group_id,user_id\n1,7,a\n2,7,b\n3,8,b\n4,8,c\n",
         "id,actor,film,role\n1,a,x,r\n5,b,x,r\n7,b,y,r\n9,c,y,r\n",
         ",tag,user\n0,x,a\n1,x,b\n2,y,b\n3,y,c\n", "index,name,team\n0,a,x\n1,b,x\n2,b,y\n3,c,y\n",
         "id,name,team\na,Ann,x\nb,Bob,x\nb,Bob,y\nc,Cy,y\n", "student,exam\na,x\nb,x\nb,y\nc,y\n",
         "a::Toy Story::5\nb::Toy Story::4\nb::Heat::4\nc::Heat::1\n",
         "p,q,name,total\n1,0,a,1\n1,1,b,2\n0,1,c,1\n",
         "name,p,q,total\na,1,0,1\nb,1,1,2\nc,0,1,1\n", "name,p,q\na,1,0\nb,1,1\nc,0,1\n",
         "Clubs;;\n;p;q\na;x;\nb;X;x\nc;;x\n", "id,name,p,q\n1,a,yes,no\n2,b,yes,yes\n3,c,no,yes\n",
         "a 1 0 0\nb 1 1 0\nc 0 1 0\n"},
        {.groups = true});
    CHECK(read("id,name,team\n5,Ann,x\n6,Bob,x\n", {.groups = true}).graph == "5>6 6>5");
    check_error("n,p,q\na,1,0\nb,1,1\nc,0,1\nTotal,2,2\n", "in:5", "totals", {.groups = true});
    CHECK(read("name,city,paid,active\na,Rome,1,0\nb,Rome,0,1\n", {.groups = true}).graph ==
          "a>b b>a");
    CHECK(read("id,city,land\np,Rome,x\nq,Rome,x\n", {.groups = true}).graph == "p>q q>p");
    CHECK(read("1 0 0 0\n1 0 0 1\n0 0 1 0\n", {.groups = true}).graph == "0>1 1>0 2>");
    check_chains({",p,q\na,3,0\nb,0.5,2\nc,0,9\n"},
                 {.format = Format::adjacency_matrix, .groups = true});

    const std::string lists = "name,tags\na,x\nb,x|y\nc,y|NA\n";
    CHECK(holds(notes_of(lists, {.groups = true}), "--split '|'"));
    check_chains({lists, "name,tags\na|b,x\nc|b,y\n", "name,tags\na,['x']\nb,['x'|'y']\nc,['y']\n"},
                 {.groups = true, .split = '|'});
    check_chains({"name,tags\na,x;z\nb,x;y\nc,y\n"}, {.groups = true, .split = ';'});
    CHECK(notes_of("name,team\n\"Doe, J\",x\n\"Doe, K\",x\n", {.groups = true}).empty());
    CHECK(holds(notes_of("a,null\nb,null\n", {.groups = true}), "--missing null"));
    check_chains({"a,x\nb,x\nb,y\nc,y\nc,NA\na,NA\nNA,x\n"}, {.groups = true, .missing = {"NA"}});

    check_chains(
        {"a b\nb c\nc\n", "c b b\nc\na b\n", "a,b,\nb,c,c\n\n", "# x\na\tb\nb\tc\n", "b;a\nc;b\n"},
        {.group_lines = true});
    CHECK(read("x y,z\nx y\nx y\nu v\n", {.group_lines = true}).graph == "u v> x y>z z>x y");
    check_chains({"a b \nb c \n"}, {}, "exams.stu");
    check_chains({"s\t\ta\tb\nt\thttp://x y\tb\tc\t\n"}, {}, "sets.gmt");
    for (const char* nets : {"% c\n2 4\n1 2\n2 3\n", "2 4 11\n9 1 2\n9 2 3\n5\n5\n5\n5\n"})
        CHECK(read(nets, {}, "g.hgr").graph == "1>2 2>1,3 3>2 4>");
    CHECK(read("1 10\n9 10\n", {.format = Format::hmetis, .labels = Labels::text})
              .graph.starts_with("1> 10>9 2>"));
    check_error("2 4\n1 2\n", "in:2", "cut short", {.format = Format::hmetis});
    check_error("1 4\n1 5\n", "in:2", "vertex 5", {.format = Format::hmetis});
    check_error("1 4\n1 2\n3 4\n", "in:3", "follows", {.format = Format::hmetis});
}

TEST_CASE("intervals as calendars write them") {
    check_chains({"name,date,start,end\na,2024-03-01,22:00,23:30\nb,2024-03-01,23:00,1:00\nc,2024-"
                  "03-02,0:30,22:30\n",
                  "a,2024-03-01,22:00,23:30\nb,2024-03-01,23:00,1:00\nc,2024-03-02,0:30,22:30\n",
                  "Subject,Start Date,Start Time,End Date,End Time,All Day\na,3/1/2024,11:00 "
                  "AM,3/1/2024,12:30 PM,no\nb,3/1/2024,,3/13/2024,,yes\nc,3/13/2024,11:00 "
                  "pm,3/14/2024,12:10 AM,no\n",
                  "name,start_date,end_date,start_time,end_time\na,2024-03-01,2024-03-02,9:00,8:"
                  "00\nb,2024-03-02,2024-03-02,7:00,10:00\nc,2024-03-02,2024-03-02,8:00,11:00\n",
                  "Was;Datum;Von;Bis\na;13.03.2024;9:00;11:00\nb;13.03.2024;10:00;24:00\nc;13.3."
                  "2024;23:00;1:00\n#\n;;;\nWas;Datum;Von;Bis\n",
                  "a,2024/3/1 9 AM,1 Mar 2024 11:00\nb,\"Fri, March 1, 2024, "
                  "10:00\",02-Mar-24\nc,2024.03.01 11:00\u202FAM,2025/1/1\n",
                  "ride,start_station,end_station,started_at,ended_at\na,7,9,0:00,2:00\nb,1,2,1:00,"
                  "3:00\nc,7,9,2:00,4:00\n",
                  "n,room,first,last,id\n1,9,2024-01,2024-03,a\n2,9,2024-02,2024-04,b\n3,9,2024-03,"
                  "2024-05,c\n",
                  "id,room,in,out\na,x,0,2\nb,y,1,3\nc,z,2,4\n",
                  "Name;Start;End\na;0;1,500\nb;1,25;3\nc;1,5;4\n",
                  "name,start,duration\na,0.1,0.2\nb,0.2,1e1\nc,0.3,1\n",
                  "name,start,length\na,-5,5\nb,-1,2\nc,0,inf\n",
                  "name,date,time,Duration "
                  "(min)\na,2024-03-01,23:00,90\nb,2024-03-02,0:00,45.5\nc,2024-03-02,0:30,1\n",
                  "name,start,duration\na,9:00,1:30\nb,10:00,PT1H\nc,10:30,1h 5min\n",
                  "name,start,duration\na,2024-02-28,2\nb,2024-02-29,1 days "
                  "01:00:00\nc,2024-03-01,P1DT2M\n"},
                 {.intervals = true});
    const ReadOptions intervals{.intervals = true};
    const std::string open = "a,01/02/2024,03/02/2024\nb,02/03/2024,04/03/2024\n";
    check_error(open, "in:1", "--day-first", intervals);
    CHECK(read(open, {.intervals = true, .day_first = true}).graph == "a> b>");
    CHECK(read(open, {.intervals = true, .day_first = false}).graph == "a>b b>a");
    CHECK(read(open + "c,13/12/2024,\n", intervals).graph == "a> b> c>");
    CHECK(read(open + "c,12/13/2024,\n", intervals).graph == "a>b b>a c>");
    check_error("a,13/1/2024,\nb,1/13/2024,\n", "in:2", "line 1", intervals);
    check_error("a,13:00 PM,\n", "in:1", "no end", intervals);
    check_error("a;1,500;2,500\n", "in:1", "--decimal-comma", intervals);
    check_error("a;1,5;2.500\n", "in:1", "grouping", intervals);
    check_error("name,start,duration\na,9:00,30\n", "in:2", "--duration-unit", intervals);
    check_error("name,start,duration\na,1,-1\n", "in:2", "no duration", intervals);
    check_error("name,start,duration\na,1e40,1e-40\n", "in:2", "36 digits", intervals);
    check_error("name,start,duration\na,2024-01-01,P1M\n", "in:2", "no duration", intervals);
    check_chains({"a,9:00,60\nb,9:30,60\nc,10:00,1\n"},
                 {.intervals = true, .duration = "3", .duration_unit = "minutes"});

    const std::string days =
        "name,on,start,end\na,2024-03-01,9:00,10:00\nb,2024-03-02,9:00,10:00\n";
    CHECK(holds(notes_of(days, {.intervals = true, .columns = {"name", "start", "end"}}),
                "date+start"));
    CHECK(read(days, {.intervals = true, .columns = {"on+start", "2+4"}}).graph == "0> 1>");
    CHECK(read("name,day,start,end\na,Mon,9:00,10:00\nb,Tue,9:00,10:00\n", intervals).graph ==
          "a> b>");
}

TEST_CASE("closed intervals, rooms and chromosomes") {
    const std::string leave =
        "a,2024-03-01,2024-03-02\nb,2024-03-02,2024-03-03\nc,2024-03-03,2024-03-03\n";
    check_chains(
        {leave, "a,1,2\nb,2,3\nc,3,3\n",
         "a,2024-03-01,2024-03-01\nb,2024-03-01 23:59,2024-03-02\nc,2024-03-02,2024-03-02\n"},
        {.intervals = true, .closed = true});
    CHECK(holds(notes_of(leave, {.intervals = true}),
                "--closed includes that day, which adds 2 edges"));
    CHECK(notes_of("a,2024-03-01,2024-03-05\nb,2024-03-02,2024-03-09\n", {.intervals = true})
              .empty());
    CHECK(read("0,0,0\n", {.vertex_count = 3, .intervals = true, .closed = true}).graph ==
          "0> 1> 2>");
    CHECK(read("x,1,5,a\nx,2,6,b\ny,1,5,c\n", {.intervals = true, .within = {"1"}}).graph ==
          "a>b b>a c>");
    CHECK(holds(notes_of("a,1,2,Red\nb,1,2,red\n", {.intervals = true, .within = {"4"}}),
                "differ only"));
    check_error("a,1,2\n", "in:1", "column 4", {.intervals = true, .within = {"4"}});
    CHECK(holds(read("1 2\n", {.closed = true}).error, "--intervals"));

    check_chains({"track name=x\nbrowser hide all\nchr1\t0\t2\ta\nchr1\t1\t3\tb\nchr1\t2\t4\tc\n",
                  "1 0 2 a\n1 1 3 b\n1 2 4 c\n"},
                 {}, "g.bed");
    CHECK(read("1\t0\t2\n2\t0\t2\n1\t1\t2\n", {}, "g.bed").graph == "0>2 1> 2>0");
    check_chains({"##gff-version "
                  "3\nx\t.\tgene\t1\t2\t.\t+\t.\tID=a;Name=q\nx\t.\tgene\t2\t3\t.\t-\t.\tName=q;ID="
                  "b\nx\t.\tgene\t3\t3\t.\t+\t.\tID=c\n##FASTA\n>x\nACGT\n"},
                 {});
}
// NOLINTEND(bugprone-suspicious-missing-comma)

TEST_CASE("from_intervals and its table agree with a loop over all pairs") {
    std::mt19937 random(4);
    for (int round = 0; round < 100; ++round) {
        const bool closed = round % 2 == 0;
        const int n = static_cast<int>(random() % 12);
        std::vector<std::pair<int, int>> ends;
        std::vector<std::string> rooms;
        std::string table = "start,duration,room\n";
        for (int i = 0; i < n; ++i) {
            const int begin = static_cast<int>(random() % 24) - 12;
            const int length = static_cast<int>(random() % 9);
            ends.emplace_back(begin, begin + length);
            rooms.emplace_back(1, static_cast<char>('x' + random() % 2));
            table +=
                std::to_string(begin) + "e-1," + std::to_string(length) + "e-1," + rooms[i] + '\n';
        }
        const Graph<int> g = from_intervals(ends, {.within = rooms, .closed = closed});
        for (int i = 0; i < n * n; ++i) {
            const int u = i / n;
            const int v = i % n;
            const int shared =
                std::min(ends[u].second, ends[v].second) - std::max(ends[u].first, ends[v].first);
            REQUIRE(has_edge(g, u, v) ==
                    (u != v && rooms[u] == rooms[v] && shared >= (closed ? 0 : 1)));
        }
        CHECK(read(table, {.intervals = true, .within = {"room"}, .closed = closed}).graph ==
              outline(g));
    }
    CHECK_THROWS_WITH(std::ignore = from_intervals({{0, 1}}, {.within = {1, 2}}),
                      doctest::Contains("2 keys for 1"));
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
