// Times the graph operations at n = 10^6, a = 5n. Arguments choose some of the tables by name.

#include "measure.hpp"
#include "zero_patterns.hpp"

#include <alga/alga.hpp>

#include <functional>
#include <set>

namespace {

using G = alga::Graph<int>;
using Pairs = std::vector<std::pair<int, int>>;
using bench::median_of;
using bench::median_seconds;
using bench::seconds;

constexpr int n = 1'000'000;

const Pairs& anti_edges() {
    static const Pairs pairs = random_pairs(n, 5 * n);
    return pairs;
}

G build() { return alga::from_complement(n, anti_edges()); }

G edited(G g) {
    for (int i = 0; i < 10; ++i) {
        const auto [u, v] = anti_edges()[i];
        if (i % 3 == 0) g += alga::edge(u, v);
        if (i % 3 == 1) g = remove_edge(g, u, (v + 1) % n);
        if (i % 3 == 2) g = replace_vertex(g, u, v);
    }
    return g;
}

/// The first operation on a new graph, which also pays for laying it out.
template <std::invocable<const G&> Work>
double first_use(Work work, G (*make)() = build) {
    return median_of([&] {
        const G g = make();
        return seconds([&] { return work(g); });
    });
}

/// A later one, which finds the layout.
template <std::invocable<const G&> Work>
double later_use(Work work) {
    const G g = build();
    static_cast<void>(work(g));
    return median_seconds([&] { return work(g); });
}

void transformations() {
    const bench::RatioTable table("`std::sort` of the anti-edges", median_of([] {
                                      Pairs copy = anti_edges();
                                      return seconds([&] { std::sort(copy.begin(), copy.end()); });
                                  }));
    const auto count = [](const G& g) {
        return alga::fold(
            g, 0, [](int) { return std::uint64_t{1}; }, std::plus{}, std::plus{});
    };
    table.row("`from_complement`", median_seconds(build), 1.5);
    table.row("`map`", first_use([](const G& g) { return map(g, [](int v) { return v + n; }); }),
              1.5);
    table.row("`induce`",
              first_use([](const G& g) { return induce(g, [](int v) { return v % 2 == 0; }); }),
              1.5);
    table.row("`transpose`", first_use([](const G& g) { return transpose(g); }), 1);
    table.row("`edge_count`", first_use([](const G& g) { return edge_count(g); }), 1);
    table.row("counting `fold`", first_use(count), 1);
    table.row("counting `fold`, repeated", later_use(count), 0.3);
    table.row("`remove_edge`", first_use([](const G& g) { return remove_edge(g, 1, 2); }));
    table.row("dropping the graph", median_of([] {
                  G g = build();
                  return seconds([&] { g = G(); });
              }));
}

void algorithms() {
    const bench::RatioTable table("`from_complement`", median_seconds(build));
    const auto both = [&](const std::string& name, auto work, std::optional<double> most) {
        table.row(name, first_use(work), most);
        table.row(name + ", repeated", later_use(work));
    };
    both(
        "`distances`", [](const G& g) { return distances(g, 0); }, 2);
    both(
        "`connected_components`", [](const G& g) { return connected_components(g); }, 2);
    both(
        "`strongly_connected_components`",
        [](const G& g) { return strongly_connected_components(g); }, 2);
    const auto with_sink = [] { return build() + alga::edge(0, n); };
    table.row("`strongly_connected_components`, two of them",
              first_use([](const G& g) { return strongly_connected_components(g); }, with_sink), 2);
    both(
        "`depth_first_forest`", [](const G& g) { return depth_first_forest(g); }, 2);
}

void indexed() {
    const bench::RatioTable table("`from_complement`", median_seconds(build));
    G g = build();
    G other = alga::from_complement(n, anti_edges(), {.seed = 1});
    const auto rows = [&](const std::string& suffix) {
        // A new root is the same graph, with neither layout nor index.
        const auto time = [&](auto work) {
            return median_of(
                [&] {
                    const G a = g + alga::vertex(100);
                    const G b = other + alga::vertex(100);
                    return seconds([&] { return work(a, b); });
                },
                3);
        };
        table.row("the index" + suffix,
                  time([](const G& a, const G&) { return alga::GraphIndex(a); }), 4);
        table.row("`complement`" + suffix, time([](const G& a, const G&) { return complement(a); }),
                  4);
        table.row("`==` between two seeds" + suffix,
                  time([](const G& a, const G& b) { bench::expect(a == b, "=="); }), 4);
    };
    rows("");
    g = edited(g);
    other = edited(other);
    rows(", after ten edits");
}

void has_edge() {
    Pairs sorted = anti_edges();
    std::ranges::sort(sorted);
    Pairs questions = random_pairs(n, n, 7);
    for (std::size_t i = 0; i < questions.size(); i += 2) questions[i] = anti_edges()[i];
    std::ptrdiff_t expected = -1;
    const auto ask = [&](auto answer) {
        return median_seconds([&] {
            const auto yes =
                std::ranges::count_if(questions, [&](auto q) { return answer(q.first, q.second); });
            bench::expect(expected < 0 || yes == expected, "has_edge");
            expected = yes;
        });
    };
    const bench::RatioTable table(
        "10^6 binary searches of the sorted anti-edges", ask([&](int u, int v) {
            return u != v && !std::binary_search(sorted.begin(), sorted.end(), std::pair(u, v));
        }));
    const G g = build();
    const alga::GraphIndex index(g);
    table.row("`GraphIndex::has_edge`", ask([&](int u, int v) { return index.has_edge(u, v); }), 3);
    table.row("`has_edge`", ask([&](int u, int v) { return alga::has_edge(g, u, v); }), 3);
}

void adjacency_map() {
    constexpr int size = 10'000;
    Pairs pairs = random_pairs(size, 5 * size);
    std::ranges::sort(pairs);
    const auto plain_rows = [&] {
        std::vector<std::vector<int>> rows(size);
        auto next = pairs.begin();
        for (int u = 0; u < size; ++u) {
            rows[u].reserve(size);
            for (int v = 0; v < size; ++v) {
                bool is_listed = false;
                for (; next != pairs.end() && *next == std::pair(u, v); ++next) is_listed = true;
                if (!is_listed && u != v) rows[u].push_back(v);
            }
        }
        return rows;
    };
    const bench::RatioTable table("a plain loop that writes all rows, n = 10^4",
                                  median_seconds(plain_rows));
    table.row("`to_adjacency_map`", median_of([&] {
                  const G g = alga::from_complement(size, pairs);
                  return seconds([&] { return to_adjacency_map(g); });
              }),
              3);
}

void small_graphs() {
    const auto compare = [](const std::string& name, const Pairs& edges) {
        const bench::RatioTable table("inserting 10^6 " + name + " in a `std::set`",
                                      median_seconds([&] {
                                          std::set<std::pair<int, int>> set;
                                          for (const auto& e : edges) set.insert(e);
                                          return set;
                                      }));
        table.row("`g = g + edge(u, v)`", median_seconds([&] {
                      G g;
                      for (const auto& [u, v] : edges) g = g + alga::edge(u, v);
                      return g;
                  }),
                  3);
    };
    Pairs edges = random_pairs(n, n);
    compare("random edges", edges);
    for (int i = 0; i < n; ++i) edges[i] = {i, i + 1};
    compare("edges of a path", edges);
}

}  // namespace

int main(int argc, char** argv) {
    bench::run_chosen(argc, argv,
                      {{"transformations", transformations},
                       {"algorithms", algorithms},
                       {"index", indexed},
                       {"has_edge", has_edge},
                       {"adjacency_map", adjacency_map},
                       {"small_graphs", small_graphs}});
}
