// Checks that a graph's history does not matter. Each job is the first use of each family of graph
// after each history, at n and 4n. A cell misses if it costs more than three times that job on the
// fresh graph (on both, for an overlay), or grows faster. Arguments choose families by name.

#include "graph_kinds.hpp"
#include "measure.hpp"
#include "zero_patterns.hpp"

#include <alga/alga.hpp>

#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cmath>
#include <ctime>
#include <functional>

namespace {

using G = alga::Graph<int>;

constexpr std::array sizes{20'000, 80'000};
constexpr double most_ratio = 3;

// These two allow for the clock's noise: a time under a millisecond counts as one, and a cell may
// grow half as much again as the fresh one, or as 4n itself, before it counts as growing faster.
constexpr double least_seconds = 1e-3;
constexpr double growth_noise = 1.5;

constexpr unsigned patience = 20;  // Seconds for one measurement.
constexpr unsigned rounds = 7;     // The least time counts.

template <std::copyable F>
struct Named {
    std::string name;
    F run;
};
using Family = Named<std::function<G(int)>>;
using History = Named<std::function<G(const G&, int)>>;
using Job = Named<std::function<void(const G& g, const G& twin, int n)>>;

auto part(int n, int i, int parts) { return std::views::iota(i * n / parts, (i + 1) * n / parts); }

G thirds(int n) {
    std::mt19937_64 random(5);
    bench::Groups groups(5);
    for (int v = 0; v < n; ++v) {
        for (auto& group : groups) {
            if (random() % 3 == 0) group.push_back(v);
        }
    }
    return alga::from_groups(groups);
}

G two_sides(int n) {
    auto missing = random_pairs(n / 2, 5L * n / 2, 8);
    for (auto& pair : missing) pair.second += n / 2;
    return alga::biclique_except(part(n, 0, 2), part(n, 1, 2), missing);
}

G stages(int n) {
    G g;
    for (int i = 1; i < 10; ++i) g += alga::biclique(part(n, i - 1, 10), part(n, i, 10));
    return g;
}

const std::vector<Family> families{
    {"complement", [](int n) { return alga::from_complement(n, random_pairs(n, 5L * n)); }},
    {"sparse", [](int n) { return alga::from_edges(n, bench::dependencies(n)); }},
    {"biclique_except", two_sides},
    {"large groups", thirds},
    {"power-law groups", [](int n) { return alga::from_groups(bench::power_law_groups(n)); }},
    {"intervals", [](int n) { return alga::from_intervals(bench::random_intervals(n, n / 5)); }},
    {"stages", stages}};

/// Adds the pairs that are missing and removes the others, which it prefers to find.
G edited(G g, int n, int count, std::uint64_t seed) {
    const auto pairs = random_pairs(n, 64L * count, seed);
    for (int i = 0; i < count; ++i) {
        const auto tried = std::span(pairs).subspan(64 * std::size_t(i), 64);
        const auto is_edge = [&](const auto& pair) { return has_edge(g, pair.first, pair.second); };
        const auto found = i % 2 == 0 ? std::ranges::find_if(tried, is_edge) : tried.end();
        const auto [u, v] = found != tried.end() ? *found : tried.front();
        g = has_edge(g, u, v) ? remove_edge(g, u, v) : g + alga::edge(u, v);
    }
    return g;
}

// A pickle holds the same bytes as a file.
const std::vector<History> histories{
    {"saved", [](const G& g, int) { return bench::reloaded(g); }},
    {"one edit", [](const G& g, int n) { return edited(g, n, 1, 7); }},
    {"1,000 edits", [](const G& g, int n) { return edited(g, n, 1000, 7); }},
    {"induced", [](const G& g, int) { return induce(g, [](int v) { return v % 10 != 0; }); }},
    {"complemented", [](const G& g, int) { return complement(g); }}};

template <std::invocable<const G&> Work>
Job on_one(const std::string& name, Work work) {
    return {name, [=](const G& g, const G&, int) { bench::seconds([&] { return work(g); }); }};
}

const std::vector<Job> jobs{
    on_one("edge_count", [](const G& g) { return edge_count(g); }),
    on_one("degrees", [](const G& g) { return std::pair(out_degrees(g), in_degrees(g)); }),
    {"100,000 has_edge",
     [](const G& g, const G&, int n) {
         int count = 0;
         for (const auto& [u, v] : random_pairs(n, 100'000, 9)) count += has_edge(g, u, v) ? 1 : 0;
         bench::seconds([&] { return count; });
     }},
    on_one("sum",
           [](const G& g) {
               return aggregate_successors(
                   g, [](int v) { return 1.0 / (v + 1); }, alga::Sum{});
           }),
    on_one("complement, counted", [](const G& g) { return edge_count(complement(g)); }),
    {"==", [](const G& g, const G& twin, int) { bench::expect(g == twin, "=="); }},
    {"1,000 edits", [](const G& g, const G&, int n) { std::ignore = edited(g, n, 1000, 10); }},
    on_one("largest_first_colouring", [](const G& g) { return largest_first_colouring(g); })};

/// The processor time of a job, run in a child process that leaves the graphs as they were.
double first_use(const Job& job, const G& g, const G& twin, int n) {
    static auto* const shared = static_cast<double*>(
        mmap(nullptr, sizeof(double), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0));
    const pid_t child = fork();
    if (child == 0) {
        alarm(patience);
        const std::clock_t start = std::clock();
        job.run(g, twin, n);
        *shared = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
        _exit(0);
    }
    int status = 0;
    bench::expect(waitpid(child, &status, 0) == child, "fork");
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM) return patience;
    bench::expect(status == 0, job.name);
    return *shared;
}

/// A graph and an equal twin, at each size. A history is worked out at a graph's first use, which
/// counts here as part of making it: each graph, fresh or not, has answered for one pair and been
/// compared with one vertex.
struct Subject {
    explicit Subject(const std::function<G(int)>& make) {
        for (std::size_t s = 0; s < sizes.size(); ++s) {
            for (G& graph : twins[s]) {
                seconds_to_make = bench::seconds([&] {
                    graph = make(sizes[s]);
                    return std::pair(has_edge(graph, 1, 2),
                                     is_subgraph_of(alga::vertex(vertex_list(graph)[0]), graph));
                });
            }
        }
    }

    std::array<std::array<G, 2>, 2> twins;
    double seconds_to_make = 0;  ///< At the larger size.
};

/// Seconds by job and size.
using Times = std::vector<std::array<double, 2>>;

/// The graphs and sizes take turns at each job, so that a slow spell of the machine meets them
/// alike.
std::vector<Times> measure(const std::vector<const Subject*>& subjects) {
    std::vector times(subjects.size(), Times(jobs.size(), {patience, patience}));
    for (std::size_t turn = 0; turn < rounds * jobs.size(); ++turn) {
        const std::size_t j = turn % jobs.size();
        for (std::size_t i = 0; i < subjects.size(); ++i) {
            for (std::size_t s = 0; s < sizes.size(); ++s) {
                const auto& [g, twin] = subjects[i]->twins[s];
                double& least = times[i][j][s];
                least = std::clamp(first_use(jobs[j], g, twin, sizes[s]), least_seconds, least);
            }
        }
    }
    return times;
}

/// Prints one row of ratios to the fresh graphs that it was made from, and returns how many of its
/// cells miss.
int judge(const std::string& name, const Subject& subject, std::vector<const Subject*> sources) {
    sources.push_back(&subject);
    const std::vector<Times> all = measure(sources);
    const Times& times = all.back();
    int misses = 0;
    std::printf("| %s | %.0f |", name.c_str(), subject.seconds_to_make * 1e3);
    for (std::size_t j = 0; j < jobs.size(); ++j) {
        std::array<double, 2> fresh{};
        for (const Times& source : std::span(all).first(all.size() - 1)) {
            std::ranges::transform(fresh, source[j], fresh.begin(), std::plus{});
        }
        const double ratio = std::max(times[j][0] / fresh[0], times[j][1] / fresh[1]);
        const double growth = times[j][1] / times[j][0];
        const bool grows_faster = growth > growth_noise * std::max(4.0, fresh[1] / fresh[0]);
        misses += ratio > most_ratio || grows_faster ? 1 : 0;
        std::printf(ratio > most_ratio ? " **%.1f**" : " %.1f", ratio);
        if (grows_faster) std::printf(", **grows %.0fx**", growth);
        std::printf(" |");
    }
    std::puts("");
    std::fflush(stdout);
    return misses;
}

}  // namespace

int main(int argc, char** argv) {
    std::printf("\n| Against the fresh graph | ms to make |");
    for (const Job& job : jobs) std::printf(" %s |", job.name.c_str());
    std::printf("\n| --- | ---: |");
    for (std::size_t j = 0; j < jobs.size(); ++j) std::printf(" ---: |");
    std::puts("");
    std::fflush(stdout);

    std::vector<Subject> fresh;
    fresh.reserve(families.size());
    for (const Family& family : families) fresh.emplace_back(family.run);
    int misses = 0;
    std::size_t rows = 0;
    for (std::size_t f = 0; f < families.size(); ++f) {
        const std::string& name = families[f].name;
        if (argc > 1 && std::count(argv + 1, argv + argc, name) == 0) continue;
        std::printf("| **%s**, ms at n = %d |", name.c_str(), sizes[1]);
        std::printf(" %.0f |", fresh[f].seconds_to_make * 1e3);
        const Times own = measure({&fresh[f]}).front();
        for (const auto& seconds : own) std::printf(" %.1f |", seconds[1] * 1e3);
        std::puts("");
        std::fflush(stdout);
        for (const History& history : histories) {
            const auto after = [&](int n) { return history.run(families[f].run(n), n); };
            misses += judge(history.name, Subject(after), {&fresh[f]});
            ++rows;
        }
        for (std::size_t o = f + 1; o < families.size(); ++o, ++rows) {
            const auto overlaid = [&](int n) { return families[f].run(n) + families[o].run(n); };
            misses += judge("+ " + families[o].name, Subject(overlaid), {&fresh[f], &fresh[o]});
        }
    }
    std::printf("\n%d of %zu cells miss.\n", misses, rows * jobs.size());
    return misses == 0 ? 0 : 1;
}
