// Times graphs whose connects overlap against plain loops. Arguments choose some of the tables by
// name. ALGA_MEMBERSHIPS may name a file of (member, group) rows, numbered from 0.

#include "by_hand.hpp"
#include "measure.hpp"
#include "zero_patterns.hpp"

#include <alga/alga.hpp>

#include <cstdlib>
#include <functional>

namespace {

using G = alga::Graph<int>;
using bench::by_algebra;
using bench::Groups;
using bench::median_of;
using bench::median_seconds;
using bench::Pairs;
using bench::reloaded;
using bench::seconds;

/// The first call on a new graph.
template <std::invocable Make, std::invocable<const G&> Work>
double first_call(Make make, Work work) {
    const auto sample = [&] {
        const G g = make();
        return seconds([&] { return work(g); });
    };
    return median_of(sample, 3);
}

auto counting(std::uint64_t expected) {
    return [=](const G& g) { bench::expect(edge_count(g) == expected, "edge_count"); };
}

void against_marking(const std::string& name, int n, const Groups& groups, double most) {
    std::uint64_t edges = 0;
    const bench::RatioTable table(
        "a marking loop on " + name,
        median_seconds([&] { edges = bench::count_by_marking(n, groups); }, n > 100'000 ? 1 : 3));
    const auto plain = [&] { return by_algebra(groups); };
    table.row("`edge_count` of an overlay of `complete_graph`", first_call(plain, counting(edges)),
              most);
    table.row("the same after `save` and `load`",
              first_call([&] { return reloaded(plain()); }, counting(edges)), most);
    table.row("`from_groups` and `edge_count`",
              median_seconds([&] { counting(edges)(alga::from_groups(groups)); }), most);
    const G g = plain();
    counting(edges)(g);
    table.row("`edge_count`, repeated", median_seconds([&] { counting(edges)(g); }));
    const Pairs questions = random_pairs(n, 1000);
    const auto ask = [&](const G& h) {
        return std::ranges::count_if(questions,
                                     [&](auto q) { return has_edge(h, q.first, q.second); });
    };
    table.row("the first 1,000 `has_edge`", first_call(plain, ask));
    table.row("1,000 later ones", median_seconds([&] { return ask(g); }));
    table.row("a sum over neighbours", first_call(plain, [](const G& h) {
                  return aggregate_successors(
                      h, [](int v) { return 0.5 * v; }, alga::Sum{});
              }));
}

void groups() {
    against_marking("evens and multiples of 3, n = 200,000", 200'000,
                    bench::evens_and_thirds(200'000), 1);
    against_marking("departments and cities, n = 40,000", 40'000,
                    bench::departments_and_cities(40'000), 1);
    for (const int n : {30'000, 100'000, 400'000}) {
        against_marking("power-law groups, n = " + std::to_string(n), n, bench::power_law_groups(n),
                        1);
    }
}

void from_file() {
    const char* const path = std::getenv("ALGA_MEMBERSHIPS");
    if (path == nullptr) return;
    Groups groups;
    int n = 0;
    const G rows = alga::read_graph<int>(path, {.header = true}).graph;
    for (const auto& [member, group] : edge_list(rows)) {
        groups.resize(std::max<std::size_t>(groups.size(), group + 1));
        groups[group].push_back(member);
        n = member + 1;
    }
    against_marking("the file's groups, n = " + std::to_string(n), n, groups, 0.3);
}

void merged() {
    constexpr int n = 40'000;
    const Pairs pairs = random_pairs(n, 5 * n);
    const auto build = [&] { return alga::from_complement(n, pairs); };
    const auto halve = alga::map([](int v) { return v / 2; });
    const auto count = [](const G& g) { return edge_count(g); };
    const bench::RatioTable table("`from_complement`, n = 40,000", median_seconds(build));
    table.row("`edge_count` of `map(g, v / 2)`, with the map",
              first_call(build, [&](const G& g) { return count(g | halve); }), 5);
    table.row("`edge_count` of that, loaded",
              first_call([&] { return reloaded(build() | halve); }, count));
    const auto squared = [] {
        const G g = alga::from_complement(n, power_law_pairs(n, 5 * n));
        return compose(g, g);
    };
    table.row("`edge_count` of `compose(g, g)` with heavy rows", first_call(squared, count));
    table.row("the same, loaded", first_call([&] { return reloaded(squared()); }, count));
}

void closure() {
    constexpr int n = 40'000;
    const Pairs arcs = bench::dependencies(n);
    std::uint64_t edges = 0;
    const bench::RatioTable table(
        "a search from each vertex of a dependency graph, n = 40,000",
        median_seconds([&] { edges = bench::count_by_searching(n, arcs); }, 3));
    const auto closed = [&] { return transitive_closure(alga::from_edges(n, arcs)); };
    table.row("`edge_count` of its `transitive_closure`", first_call(closed, counting(edges)), 1);
    table.row("the same, loaded", first_call([&] { return reloaded(closed()); }, counting(edges)),
              1);
}

void builders() {
    constexpr int n = 1'000'000;
    std::mt19937_64 random(1);
    Pairs memberships;
    for (int group = 0; memberships.size() < 5 * n; ++group) {
        for (int i = std::max(10, n / 10 / (group + 1)); i > 0; --i) {
            memberships.emplace_back(memberships.size() < n ? memberships.size() : random() % n,
                                     group);
        }
    }
    std::shuffle(memberships.begin(), memberships.end(), random);
    const bench::RatioTable table("`std::sort` of 5 x 10^6 memberships",
                                  bench::sort_seconds(memberships));
    table.row("`from_memberships` and `connected_components`", median_seconds([&] {
                  return connected_components(alga::from_memberships(memberships));
              }),
              5);
    bench::figure_heading("`from_intervals`, n = 10^6");
    for (const int longest : {10, 100, 1000, 30'000, n}) {
        const G g = alga::from_intervals(bench::random_intervals(n, longest));
        bench::figure("nodes / n, each meeting about " + std::to_string(edge_count(g) / n),
                      static_cast<double>(node_count(g)) / n, 16);
    }
}

}  // namespace

int main(int argc, char** argv) {
    bench::run_chosen(argc, argv,
                      {{"groups", groups},
                       {"file", from_file},
                       {"merged", merged},
                       {"closure", closure},
                       {"builders", builders}});
}
