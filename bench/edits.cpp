// Times edits with questions between them, and readers on two threads. Arguments choose some of the
// tables by name.

#include "graph_kinds.hpp"
#include "measure.hpp"
#include "zero_patterns.hpp"

#include <alga/alga.hpp>

#include <set>
#include <thread>

namespace {

using G = alga::Graph<int>;
using bench::median_of;
using bench::median_seconds;
using bench::Pairs;
using bench::seconds;

constexpr int rounds = 20'000;
constexpr int million = 1'000'000;

/// Round i flips the cell `flips[i]`. Every other one is a listed pair.
Pairs flips_for(int n, const Pairs& listed) {
    Pairs flips = random_pairs(n, rounds, 5);
    for (int i = 0; i < rounds; i += 2) flips[i] = listed[i];
    for (auto& [u, v] : flips) v = u == v ? (v + 1) % n : v;
    return flips;
}

G flipped(const G& g, int u, int v) {
    return has_edge(g, u, v) ? remove_edge(g, u, v) : g + alga::edge(u, v);
}

double rounds_on_set(const Pairs& listed, const Pairs& flips) {
    std::set<std::pair<int, int>> set(listed.begin(), listed.end());
    std::uint64_t answers = 0;
    const auto run = [&] {
        for (const auto& [u, v] : flips) {
            if (set.erase({u, v}) == 0) set.emplace(u, v);
            answers += set.count({u, v}) + set.size() +
                       std::distance(set.lower_bound({u, 0}), set.lower_bound({u + 1, 0}));
        }
        return answers;
    };
    return median_seconds(run);
}

/// On a new graph each time, so that any first use is paid for.
template <std::invocable Make>
double rounds_on_graph(Make make, const Pairs& flips) {
    const auto sample = [&] {
        G g = make();
        return seconds([&] {
            std::uint64_t answers = 0;
            for (const auto& [u, v] : flips) {
                g = flipped(g, u, v);
                answers += (has_edge(g, u, v) ? 1 : 0) + edge_count(g) + out_degree(g, u);
            }
            return answers;
        });
    };
    return median_of(sample);
}

void edits() {
    std::vector<double> times;
    for (const int n : {million / 10, million}) {
        const Pairs listed = random_pairs(n, 5 * n);
        const Pairs flips = flips_for(n, listed);
        const bench::RatioTable table(
            "20,000 rounds on a `std::set` of the pairs, n = " + std::to_string(n),
            rounds_on_set(listed, flips));
        times.push_back(rounds_on_graph([&] { return alga::from_complement(n, listed); }, flips));
        table.row("on `from_complement`", times.back(), 50);
        times.push_back(rounds_on_graph([&] { return alga::from_edges(n, listed); }, flips));
        table.row("on `from_edges`", times.back(), 50);
    }
    bench::figure_heading("Edits");
    bench::figure("rounds at n = 10^6 against 10^5, `from_complement`", times[2] / times[0], 2);
    bench::figure("the same, `from_edges`", times[3] / times[1], 2);
}

void versions() {
    const Pairs listed = random_pairs(million, 5 * million);
    const Pairs flips = flips_for(million, listed);
    std::vector<G> kept{alga::from_complement(million, listed)};
    const double before = bench::memory_mib("VmRSS:");
    for (int i = 0; i < 10'000; ++i) {
        kept.push_back(flipped(kept.back(), flips[i].first, flips[i].second));
        bench::expect(edge_count(kept.back()) != edge_count(kept[i]), "a flip");
    }
    bench::figure_heading("At n = 10^6");
    bench::figure("MiB for 10,000 live versions", bench::memory_mib("VmRSS:") - before, 100);

    const auto microseconds = [&](const char* name, auto work) {
        const double time = median_seconds([&] {
            std::size_t answers = 0;
            for (int i = 0; i < 10'000; ++i) answers += work(i, flips[i].first, flips[i].second);
            return answers;
        });
        bench::figure(std::string("microseconds for ") + name, time * 100);
    };
    const G& g = kept.back();
    microseconds("`has_edge` on the last", [&](int, int u, int v) { return has_edge(g, u, v); });
    microseconds("`has_edge` on each in turn",
                 [&](int i, int u, int v) { return has_edge(kept[i], u, v); });
    microseconds("`non_successors`", [&](int, int u, int) { return non_successors(g, u).size(); });
    microseconds("`join_vertex` but for two", [&](int, int u, int v) {
        return edge_count(join_vertex(g, -1, {u, v}));
    });
    microseconds("`subgraph` of 20", [&](int i, int, int) {
        return edge_count(subgraph(g, std::span(flips).subspan(i, 20) | std::views::keys));
    });
}

/// Two pieces of work, one after the other and then side by side.
template <std::invocable<int> Work>
void on_two_threads(const std::string& name, Work work, std::optional<double> most = {}) {
    const auto in_turn = [&] {
        std::thread([&] {
            work(0);
            work(1);
        }).join();
    };
    const auto side_by_side = [&] {
        std::thread first(work, 0);
        std::thread second(work, 1);
        first.join();
        second.join();
    };
    bench::figure(name, median_seconds(side_by_side) / median_seconds(in_turn), most);
}

void threads() {
    const Pairs listed = random_pairs(million, 5 * million);
    const G g = alga::from_complement(million, listed);
    const alga::GraphIndex index(g);
    const auto asking = [&](auto ask) {
        return [&, ask](int half) {
            const auto mine = std::span(listed).subspan(half * 2 * million, 2 * million);
            bench::expect(std::ranges::none_of(mine, ask), "has_edge");
        };
    };
    bench::figure_heading("Two threads against one, for the same work; 0.5 is the best");
    on_two_threads("`has_edge`", asking([&](auto p) { return has_edge(g, p.first, p.second); }),
                   0.75);
    on_two_threads("`GraphIndex::has_edge`",
                   asking([&](auto p) { return index.has_edge(p.first, p.second); }), 0.75);
    const auto chains = [&](int length) {
        return [&, length](int half) {
            for (int first = half * million; first < half * million + 400'000; first += length) {
                G sum;
                for (const auto& [u, v] : std::span(listed).subspan(first, length)) {
                    sum += alga::edge(u, v);
                }
                bench::expect(!is_empty(sum), "a chain");
            }
        };
    };
    on_two_threads("graphs of 100 edges, an edge at a time", chains(100));
    on_two_threads("a graph of 400,000 edges, likewise", chains(400'000));
    alga::set_thread_count(1);
    on_two_threads("`from_complement`, `induce`, `map`, components", [&](int half) {
        const G result = alga::from_complement(million, listed) |
                         alga::induce([&](int v) { return v % 2 == half; }) |
                         alga::map([](int v) { return -v; });
        bench::expect(connected_components(result).size() == 1, "a pipeline");
    });
    alga::set_thread_count(0);
}

}  // namespace

int main(int argc, char** argv) {
    bench::run_chosen(argc, argv, {{"versions", versions}, {"edits", edits}, {"threads", threads}});
}
