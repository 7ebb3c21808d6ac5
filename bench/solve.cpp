// Times colouring, cliques, triangles, matching and scheduling. Arguments choose some of the tables
// by name. ALGA_DATA_DIR may name a folder of public graph files.

#include "by_hand.hpp"
#include "colouring_graphs.hpp"
#include "graph_kinds.hpp"
#include "hard_graphs.hpp"
#include "measure.hpp"
#include "zero_patterns.hpp"

#include <alga/alga.hpp>

#include <cstdlib>
#include <ctime>

namespace {

using G = alga::Graph<int>;
using bench::median_seconds;
using bench::Pairs;
using bench::seconds;

std::optional<G> public_graph(const std::string& name, bool complement = false) {
    const char* const folder = std::getenv("ALGA_DATA_DIR");
    if (folder == nullptr) return std::nullopt;
    alga::ReadOptions options{.complement = complement, .on_note = [](const auto&) {}};
    options.group_lines = name.ends_with(".stu");
    return alga::read_graph<int>(folder + ("/" + name), options).graph;
}

void clique_row(const std::string& name, const G& g, std::size_t least) {
    alga::VertexSet<int> found;
    const double time = seconds([&] { found = large_clique(g); });
    const std::uint64_t k = found.size();
    bench::expect(edge_count(symmetric_closure(subgraph(g, found.vertices))) == k * (k - 1), name);
    std::printf("| %s | %zu | %llu | %.1f | %zu%s |\n", name.c_str(), found.size(),
                static_cast<unsigned long long>(found.upper_bound), time, least,
                k < least ? ", **missed**" : "");
    std::fflush(stdout);
}

void clique_heading() {
    std::puts(
        "\n| `large_clique` | Size | Upper bound | s | Target |\n| --- | ---: | ---: | ---: | --- "
        "|");
}

void public_cliques() {
    clique_heading();
    for (const auto& [name, least] : {std::pair("MANN_a27.clq.b", 126),
                                      {"MANN_a45.clq.b", 344},
                                      {"MANN_a81.clq.b", 1098},
                                      {"C250.9.clq", 44},
                                      {"hamming10-2.clq.b", 512},
                                      {"johnson32-2-4.clq.b", 16},
                                      {"DSJC500.5.clq", 13},
                                      {"Email-Enron.txt", 20}}) {
        if (const auto g = public_graph(name)) clique_row(name, *g, least);
    }
    if (const auto g = public_graph("Email-Enron.txt", true)) {
        clique_row("its complement", *g, 22'255);
    }
}

void generated_cliques() {
    clique_heading();
    for (const auto& [name, hard] : {std::pair("keller, 5 digits", keller_graph(5, 27)),
                                     {"keller, 6 digits", keller_graph(6, 59)},
                                     {"hidden, n = 200", hidden_clique(200, 0.65, 17, 4)},
                                     {"hidden, n = 400", hidden_clique(400, 0.75, 29, 6)},
                                     {"hidden, n = 800", hidden_clique(800, 0.65, 24, 6)},
                                     {"Sanchis, n = 400, 0.7", sanchis_graph(400, 0.7, 22)},
                                     {"Sanchis, n = 400, 0.9", sanchis_graph(400, 0.9, 55)},
                                     {"Sanchis, n = 1000", sanchis_graph(1000, 0.5, 15)},
                                     {"spread degrees, n = 1500", spread_degrees(1500, 0, 0.5, 16)},
                                     {"forced RB, 30 x 15", forced_rb(30, 15)},
                                     {"forced RB, 40 x 19", forced_rb(40, 19)},
                                     {"forced RB, 50 x 23", forced_rb(50, 23)}}) {
        clique_row(name, alga::from_complement(hard.n, hard.missing, {.symmetric = true}),
                   hard.clique);
    }
}

bool is_proper(const G& g, const alga::Colouring<int>& found) {
    std::size_t coloured = 0;
    for (const std::vector<int>& members : found.classes) {
        coloured += members.size();
        for (std::size_t i = 0; i < members.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                if (has_edge(g, members[i], members[j]) || has_edge(g, members[j], members[i])) {
                    return false;
                }
            }
        }
    }
    return coloured == vertex_count(g);
}

void colouring_heading() {
    std::puts(
        "\n| Colours | Largest-first | DSATUR | `colouring` | Lower bound | s | Target |\n"
        "| --- | ---: | ---: | ---: | ---: | ---: | --- |");
}

void colouring_row(const std::string& name, const G& g, std::optional<double> most,
                   const alga::SearchOptions& options = {}) {
    alga::Colouring<int> found;
    const double time = seconds([&] { found = colouring(g, options); });
    bench::expect(is_proper(g, found), name);
    std::printf("| %s | %zu | %zu | %zu | %llu | %.1f |%s |\n", name.c_str(),
                largest_first_colouring(g).size(), dsatur_colouring(g).size(), found.size(),
                static_cast<unsigned long long>(found.lower_bound), time,
                bench::verdict(static_cast<double>(found.size()), most).c_str());
    std::fflush(stdout);
}

void public_colourings() {
    colouring_heading();
    for (const auto& [name, most] : {std::pair("car-s-91.stu", 28),
                                     {"pur-s-93.stu", 32},
                                     {"hec-s-92.stu", 17},
                                     {"le450_15c.col", 15},
                                     {"r250.5.col", 65},
                                     {"DSJR500.5.col", 123},
                                     {"DSJC500.5.clq", 50},
                                     {"MANN_a27.clq.b", 140},
                                     {"C250.9.clq", 92},
                                     {"johnson32-2-4.clq.b", 30},
                                     {"queen5_5.col", 5},
                                     {"homer.col", 13}}) {
        if (const auto g = public_graph(name)) colouring_row(name, *g, most);
    }
    if (const auto g = public_graph("Email-Enron.txt", true)) {
        colouring_row("Email-Enron.txt, complement", *g, 22'269);
    }
    if (const auto g = public_graph("DSJC500.5.clq")) {
        colouring_row("DSJC500.5.clq, within two minutes", *g, 48,
                      {.time_limit = std::chrono::minutes(2), .target = 48});
    }
}

void generated_colourings() {
    colouring_heading();
    const auto row = [](const std::string& name, const Groups& groups, std::optional<double> most) {
        colouring_row(name, alga::from_groups(groups), most);
    };
    row("20 planted, 2,500 groups of four, n = 200", planted_groups(200, 20, 2500, 4, 1.5, 7), 20);
    row("the same, n = 300", planted_groups(300, 20, 2500, 4, 2, 8), 20);
    row("groups of five, n = 400", planted_groups(400, 20, 2500, 5, 1.5, 9), 20);
    row("15 planted in random pairs, n = 450", chance_pairs(450, 0.25, 15, 7), 15);
    row("900 exams, 20,000 students", student_exams(900, 20'000, 7), std::nullopt);
    row("500 points in a square", near_points(500, 0.4, 7), std::nullopt);
    row("half of all pairs, n = 250", chance_pairs(250, 0.5, 250, 7), std::nullopt);
}

/// Each vertex is in each group with the chance 1 / `share`.
G random_groups(int n, int count, int share) {
    std::mt19937_64 random(5);
    Groups groups(count);
    for (std::vector<int>& group : groups) {
        for (int v = 0; v < n; ++v) {
            if (random() % share == 0) group.push_back(v);
        }
    }
    return alga::from_groups(groups) + alga::vertices(std::views::iota(0, n));
}

G joined_stages(int n, int count) {
    const auto stage = [&](int i) { return std::views::iota(n / count * i, n / count * (i + 1)); };
    G g;
    for (int i = 1; i < count; ++i) g += alga::biclique(stage(i - 1), stage(i));
    return symmetric_closure(g);
}

G holed_biclique(int n) {
    Pairs holes = random_pairs(n / 2, 2 * n);
    for (auto& hole : holes) hole.second += n / 2;
    return symmetric_closure(
        alga::biclique_except(std::views::iota(0, n / 2), std::views::iota(n / 2, n), holes));
}

G with_edits(G g, int n) {
    for (const auto& [u, v] : random_pairs(n, 1000)) {
        g = has_edge(g, u, v) ? remove_edge(remove_edge(g, u, v), v, u)
                              : g + alga::edge(u, v) + alga::edge(v, u);
    }
    return g;
}

double cpu_seconds(std::uint64_t (*job)(const G&), const G& g) {
    const auto sample = [&] {
        const std::clock_t start = std::clock();
        job(g);
        return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    };
    return bench::median_of(sample, 3);
}

/// Each cell has the milliseconds at 100,000 vertices, and their ratio to those at 25,000.
void structure() {
    using Make = std::function<G(int)>;
    const std::vector<std::pair<std::string, Make>> families{
        {"five random thirds", [](int n) { return random_groups(n, 5, 3); }},
        {"20 stages", [](int n) { return joined_stages(n, 20); }},
        {"`biclique_except`", holed_biclique},
        {"long intervals",
         [](int n) { return alga::from_intervals(bench::random_intervals(n, n / 2)); }}};
    const std::vector<std::pair<std::string, G (*)(G, int)>> histories{
        {"", [](G g, int /*n*/) { return g; }},
        {", complemented", [](G g, int /*n*/) { return complement(std::exchange(g, {})); }},
        {", 1,000 edits", with_edits}};
    const std::vector<std::uint64_t (*)(const G&)> jobs{
        [](const G& g) -> std::uint64_t { return largest_first_colouring(g).size(); },
        [](const G& g) -> std::uint64_t { return dsatur_colouring(g).size(); },
        [](const G& g) { return triangle_count(g); }};
    std::puts(
        "\n| CPU ms at n = 10^5 (against n / 4) | Largest-first | DSATUR | `triangle_count` |\n"
        "| --- | ---: | ---: | ---: |");
    for (const auto& [family, make] : families) {
        for (const auto& [history, change] : histories) {
            const G small = change(make(25'000), 25'000);
            const G large = change(make(100'000), 100'000);
            std::printf("| %s%s |", family.c_str(), history.c_str());
            for (const auto job : jobs) {
                const double time = cpu_seconds(job, large);
                std::printf(" %.0f (%.1f) |", 1e3 * time, time / cpu_seconds(job, small));
            }
            std::puts("");
        }
    }
}

void stopping() {
    std::mt19937_64 random(6);
    Groups groups(3000, std::vector<int>(1000));
    for (std::vector<int>& group : groups) {
        for (int& v : group) v = static_cast<int>(random() % 300'000);
    }
    bench::figure_heading("Seconds with a limit of 1; 3,000 groups of 1,000 among 300,000");
    const auto row = [&](const std::string& name, auto search) {
        const G g = alga::from_groups(groups);
        std::size_t size = 0;
        const double time = seconds([&] {
            size = search(g, alga::SearchOptions{.time_limit = std::chrono::seconds(1)}).size();
        });
        bench::figure(name + ": " + std::to_string(size), time, 1.5);
    };
    row("`colouring`", [](const G& g, const auto& options) { return colouring(g, options); });
    row("`clique_cover`", [](const G& g, const auto& options) { return clique_cover(g, options); });
    row("`large_clique`", [](const G& g, const auto& options) { return large_clique(g, options); });
    row("`large_independent_set`",
        [](const G& g, const auto& options) { return large_independent_set(g, options); });
}

void million() {
    constexpr int n = 1'000'000;
    const Pairs pairs = random_pairs(n, 5 * n);
    const G g = alga::from_complement(n, pairs, {.symmetric = true});
    const bench::RatioTable table("`std::sort` of the anti-edges, n = 10^6",
                                  bench::sort_seconds(pairs));
    std::size_t colours = 0;
    table.row("`largest_first_colouring`", median_seconds([&] {
                  auto found = largest_first_colouring(g);
                  colours = found.size();
                  return found;
              }),
              2);
    table.row(
        "the same with `from_complement`", median_seconds([&] {
            return largest_first_colouring(alga::from_complement(n, pairs, {.symmetric = true}));
        }));
    table.row("both by a plain loop", median_seconds([&] {
                  bench::expect(bench::colours_by_hand(n, pairs) == colours, "colours");
              }));
    table.row("`dsatur_colouring`", seconds([&] { return dsatur_colouring(g); }));
    const auto sized = [&](const std::string& name, auto size_of) {
        std::size_t size = 0;
        const double time = seconds([&] { size = size_of(); });
        table.row(name + ": " + std::to_string(size), time);
    };
    sized("a greedy clique by a plain loop", [&] { return bench::clique_by_hand(n, pairs); });
    sized("`large_clique` without effort", [&] { return large_clique(g, {.effort = 0}).size(); });
    sized("`large_clique`", [&] { return large_clique(g).size(); });
    table.row("`pagerank`", seconds([&] { return pagerank(g); }));
}

void matching() {
    constexpr int side = 500'000;
    Pairs forbidden = random_pairs(side, 10 * side);
    for (auto& pair : forbidden) pair.second += side;
    const auto build = [&] {
        return alga::biclique_except(std::views::iota(0, side), std::views::iota(side, 2 * side),
                                     forbidden);
    };
    const bench::RatioTable table("`biclique_except`, 500,000 a side", median_seconds(build));
    const G g = build();
    table.row(
        "`maximum_matching`",
        median_seconds([&] { bench::expect(maximum_matching(g).size() == side, "matching"); }), 5);
}

void stages() {
    constexpr int width = 10'000;
    const auto build = [] {
        G g;
        for (int first = width; first < 100 * width; first += width) {
            g += alga::biclique(std::views::iota(first - width, first),
                                std::views::iota(first, first + width));
        }
        return std::pair(g, vertex_count(g));
    };
    const bench::RatioTable table("joining 100 stages of 10^4 tasks", median_seconds(build));
    const G g = build().first;
    table.row("`levels`", median_seconds([&] { return levels(g); }));
    table.row("`critical_path`",
              median_seconds([&] { return critical_path(g, [](int v) { return v % 7; }); }));
    table.row("`ReadyQueue`, to its end", median_seconds([&] {
                  alga::ReadyQueue queue(g);
                  while (const auto task = queue.take()) queue.mark_done(*task);
              }));
}

}  // namespace

int main(int argc, char** argv) {
    bench::run_chosen(argc, argv,
                      {{"public_cliques", public_cliques},
                       {"generated_cliques", generated_cliques},
                       {"colourings", public_colourings},
                       {"generated_colourings", generated_colourings},
                       {"structure", structure},
                       {"stopping", stopping},
                       {"million", million},
                       {"matching", matching},
                       {"stages", stages}});
}
