// Times the graph operations at n = 10^6, a = 5n. Arguments choose some of the tables by name.

#include "by_hand.hpp"
#include "measure.hpp"
#include "zero_patterns.hpp"

#include <alga/alga.hpp>

#include <functional>
#include <set>

namespace {

using G = alga::Graph<int>;
using bench::median_of;
using bench::median_seconds;
using bench::Pairs;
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

/// The first operation on a new graph, which also pays for any form that it needs.
template <std::invocable<const G&> Work>
double first_use(Work work, G (*make)() = build) {
    return median_of([&] {
        const G g = make();
        return seconds([&] { return work(g); });
    });
}

/// A later one, which finds that form.
template <std::invocable<const G&> Work>
double later_use(Work work) {
    const G g = build();
    static_cast<void>(work(g));
    return median_seconds([&] { return work(g); });
}

void pipelines() {
    const bench::RatioTable table("`std::sort` of the anti-edges",
                                  bench::sort_seconds(anti_edges()));
    const auto counted = [](auto stage) {
        return first_use([&](const G& g) {
            const G result = g | stage;
            return std::pair(result, edge_count(result));
        });
    };
    const auto built_and = [](auto work) {
        return median_seconds([&] {
            const G g = build();
            return std::pair(g, work(g));
        });
    };
    const auto count = [](const G& g) {
        return alga::fold(
            g, 0, [](int) { return std::uint64_t{1}; }, std::plus{}, std::plus{});
    };
    const auto ask = [](const G& g) {
        return std::ranges::count_if(std::span(anti_edges()).first(100),
                                     [&](auto p) { return has_edge(g, p.second, p.first); });
    };
    const auto dropping = [](G (*make)()) {
        return median_of([&] {
            G g = make();
            return seconds([&] { g = G(); });
        });
    };
    table.row("`from_complement`, counted", built_and([](const G& g) { return edge_count(g); }),
              1.3);
    table.row("increasing `map`, counted", counted(alga::map([](int v) { return v + n; })), 0.6);
    table.row("shuffling `map`, counted",
              counted(alga::map([](int v) { return static_cast<int>(v * 7919L % n); })), 0.6);
    table.row("`induce`, counted", counted(alga::induce([](int v) { return v % 2 == 0; })), 1.2);
    table.row("`transpose`, counted", counted(alga::transpose()), 1);
    table.row("the first 100 `has_edge`", first_use(ask), 0.5);
    table.row("dropping the graph", dropping(build), 0.5);
    table.row("`from_complement` and `node_count`, which interns",
              built_and([](const G& g) { return node_count(g); }), 2.4);
    table.row("dropping it once interned", dropping([] {
                  G g = build();
                  static_cast<void>(node_count(g));
                  return g;
              }));
    table.row("the first `fold`", first_use(count));
    table.row("a later `fold`", later_use(count), 0.3);
    table.row("the first `+` with an edge, counted",
              first_use([](const G& g) { return edge_count(g + alga::edge(1, 2)); }));
    const G other = alga::path(std::views::iota(0, 10'000));
    table.row("the first `+` with a large graph, counted",
              first_use([&](const G& g) { return edge_count(g + other); }));
    table.row("`remove_edge`, then `distances`",
              first_use([](const G& g) { return distances(remove_edge(g, 1, 2), 1); }));

    const bench::RatioTable search("a search by hand", median_seconds([] {
                                       return bench::components_by_hand(n, anti_edges());
                                   }));
    search.row("anti-edges to components",
               built_and([](const G& g) { return connected_components(g); }), 6);
}

void algorithms() {
    const bench::RatioTable table("`from_complement`", median_seconds(build));
    table.row("`distances`", first_use([](const G& g) { return distances(g, 0); }), 2);
    table.row("`connected_components`",
              first_use([](const G& g) { return connected_components(g); }), 2);
    const auto strong = [](const G& g) { return strongly_connected_components(g); };
    table.row("`strongly_connected_components`", first_use(strong), 2);
    table.row("`strongly_connected_components`, two of them",
              first_use(strong, [] { return build() + alga::edge(0, n); }), 2);
    const auto depth_first = [](const G& g) { return depth_first_forest(g); };
    table.row("`depth_first_forest`", first_use(depth_first), 2);
    table.row("`depth_first_forest`, repeated", later_use(depth_first), 2);
}

void rows() {
    const bench::RatioTable table("`from_complement`", median_seconds(build));
    const auto measure = [&](const std::string& suffix, auto prepare) {
        const auto time = [&](auto work) {
            const auto sample = [&] {
                const G a = prepare(build());
                const G b = prepare(alga::from_complement(n, anti_edges(), {.seed = 1}));
                return seconds([&] { return work(a, b); });
            };
            return median_of(sample, 3);
        };
        table.row("`GraphIndex`" + suffix,
                  time([](const G& a, const G&) { return alga::GraphIndex(a); }), 4);
        table.row("`complement`, counted" + suffix,
                  time([](const G& a, const G&) { return edge_count(complement(a)); }), 4);
        table.row("`==` between two seeds" + suffix,
                  time([](const G& a, const G& b) { bench::expect(a == b, "=="); }), 4);
    };
    measure("", std::identity{});
    measure(", after ten edits", edited);
    measure(", loaded", bench::reloaded);
}

void questions() {
    Pairs sorted = anti_edges();
    std::ranges::sort(sorted);
    Pairs asked = random_pairs(n, n, 7);
    for (std::size_t i = 0; i < asked.size(); i += 2) asked[i] = anti_edges()[i];
    std::ptrdiff_t expected = -1;
    const auto ask = [&](auto answer) {
        return median_seconds([&] {
            const auto yes =
                std::ranges::count_if(asked, [&](auto q) { return answer(q.first, q.second); });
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
        std::vector<std::vector<int>> lists(size);
        auto next = pairs.begin();
        for (int u = 0; u < size; ++u) {
            lists[u].reserve(size);
            for (int v = 0; v < size; ++v) {
                bool is_listed = false;
                for (; next != pairs.end() && *next == std::pair(u, v); ++next) is_listed = true;
                if (!is_listed && u != v) lists[u].push_back(v);
            }
        }
        return lists;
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
                      {{"pipelines", pipelines},
                       {"algorithms", algorithms},
                       {"rows", rows},
                       {"has_edge", questions},
                       {"adjacency_map", adjacency_map},
                       {"small_graphs", small_graphs}});
}
