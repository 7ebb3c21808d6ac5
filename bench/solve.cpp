// Times colouring, cliques, matching and scheduling. Arguments choose some of the tables by name.
// ALGA_DATA_DIR may name a folder of public graph files.

#include "by_hand.hpp"
#include "hard_graphs.hpp"
#include "measure.hpp"
#include "zero_patterns.hpp"

#include <alga/alga.hpp>

#include <cstdlib>

namespace {

using G = alga::Graph<int>;
using bench::median_seconds;
using bench::Pairs;
using bench::seconds;

std::optional<G> public_graph(const std::string& name, bool complement = false) {
    const char* const folder = std::getenv("ALGA_DATA_DIR");
    if (folder == nullptr) return std::nullopt;
    const alga::ReadOptions options{.complement = complement, .on_note = [](const auto&) {}};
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

void public_colourings() {
    std::puts(
        "\n| Colours | Largest-first | DSATUR | `colouring` | Lower bound | s | Target |\n"
        "| --- | ---: | ---: | ---: | ---: | ---: | --- |");
    for (const auto& [name, most] : {std::pair("MANN_a27.clq.b", 140U),
                                     {"C250.9.clq", 92},
                                     {"johnson32-2-4.clq.b", 30},
                                     {"DSJC500.5.clq", 65},
                                     {"queen5_5.col", 5},
                                     {"homer.col", 13},
                                     {"Email-Enron.txt", 22'269}}) {
        const bool complement = most == 22'269;
        const auto g = public_graph(name, complement);
        if (!g) continue;
        alga::Colouring<int> found;
        const double time = seconds([&] { found = colouring(*g); });
        std::printf("| %s%s | %zu | %zu | %zu | %llu | %.1f |%s |\n", name,
                    complement ? ", complement" : "", largest_first_colouring(*g).size(),
                    dsatur_colouring(*g).size(), found.size(),
                    static_cast<unsigned long long>(found.lower_bound), time,
                    bench::verdict(static_cast<double>(found.size()), most).c_str());
    }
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
                       {"million", million},
                       {"matching", matching},
                       {"stages", stages}});
}
