// Looks for cliffs: runs each operation as the first use of each kind of graph, at n and 4n, and
// flags growth that docs/api.md does not admit. Arguments choose some of the kinds by name.

#include "graph_kinds.hpp"
#include "measure.hpp"
#include "zero_patterns.hpp"

#include <alga/alga.hpp>

#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <functional>

namespace {

using G = alga::Graph<int>;

constexpr int small = 10'000;
constexpr unsigned patience = 2;  // Seconds for one measurement.

/// The kinds of graph in the table of costs in docs/api.md, from the easiest.
enum class Rows { sparse_or_full, few_runs, intervals, groups, any };

struct Kind {
    std::string name;
    Rows rows;
    std::function<G(int)> make;
    Rows rows_when_loaded = rows;
};

struct Operation {
    std::string name;
    Rows near_linear_up_to;
    std::function<void(const G& g, const G& twin)> run;
    bool reads_twin = true;  ///< Which is loaded, whatever `g` is.
};

G nearly_complete(int n) { return alga::from_complement(n, random_pairs(n, 5L * n)); }
G sparse(int n) { return alga::from_edges(n, bench::dependencies(n)); }
G intervals(int n) { return alga::from_intervals(bench::random_intervals(n, n / 10)); }
G departments(int n) { return bench::by_algebra(bench::departments_and_cities(n)); }
G merged(int n) {
    return map(nearly_complete(2 * n), [](int v) { return v / 2; });
}

G stages(int n) {
    const auto stage = [&](int i) { return std::views::iota(i * n / 10, (i + 1) * n / 10); };
    G g;
    for (int i = 1; i < 10; ++i) g += alga::biclique(stage(i - 1), stage(i));
    return g;
}

G edited(int n) {
    G g = nearly_complete(n);
    for (const auto& [u, v] : random_pairs(n, n / 20, 7)) {
        g = remove_edge(g, u, v) + alga::edge(v, u);
    }
    return join_vertex(g, n, {1, 2, 3});
}

std::vector<Kind> kinds() {
    std::vector<Kind> all{
        {"complement", Rows::sparse_or_full, nearly_complete},
        {"sparse", Rows::sparse_or_full, sparse},
        {"merged", Rows::sparse_or_full, merged, Rows::any},
        {"edited", Rows::sparse_or_full, edited},
        {"overlaid", Rows::sparse_or_full, [](int n) { return nearly_complete(n) + sparse(n); }},
        {"intervals", Rows::intervals, intervals},
        {"stages", Rows::few_runs, stages},
        {"departments", Rows::few_runs, departments},
        {"groups", Rows::groups,
         [](int n) { return alga::from_groups(bench::power_law_groups(n)); }},
        {"closed", Rows::any, [](int n) { return transitive_closure(sparse(n)); }}};
    for (const Kind& kind : std::vector(all)) {
        all.push_back({kind.name + ", loaded", kind.rows_when_loaded,
                       [make = kind.make](int n) { return bench::reloaded(make(n)); }});
    }
    return all;
}

template <std::invocable<const G&> Work>
Operation on_one(const std::string& name, Rows rows, Work work) {
    return {name, rows, [=](const G& g, const G&) { bench::seconds([&] { return work(g); }); },
            false};
}

template <std::copy_constructible Stage>
Operation piped(const std::string& name, Rows rows, Stage stage) {
    return on_one(name, rows, [=](const G& g) { return g | stage; });
}

std::vector<Operation> operations() {
    constexpr Rows sparse_or_full = Rows::sparse_or_full;
    constexpr Rows few_runs = Rows::few_runs;
    constexpr Rows any = Rows::any;
    const auto itself = [](int v) { return static_cast<double>(v); };
    const auto thousand = [](auto ask) {
        return [=](const G& g) {
            std::size_t total = 0;
            for (const auto& [u, v] : random_pairs(small, 1000)) {
                if (has_vertex(g, u)) total += ask(g, u, v);
            }
            return total;
        };
    };
    const auto acyclic = [](auto work) {
        return [=](const G& g) { return topological_sort(g).cycle.empty() ? work(g) : 0; };
    };
    const auto least = [](const G& g) { return vertex_list(g).front(); };
    return {
        on_one("node_count", any, [](const G& g) { return node_count(g); }),
        piped("map", any, alga::map([](int v) { return v * 7 % 1'000'003; })),
        piped("induce", any, alga::induce([](int v) { return v % 3 != 0; })),
        piped("transpose", any, alga::transpose()),
        piped("transitive_closure", any, alga::transitive_closure()),
        on_one("compose", any, [](const G& g) { return compose(g, g); }),
        piped("simplify", any, alga::simplify()),
        on_one("save, load", any, bench::reloaded),
        on_one("distances", any, [=](const G& g) { return distances(g, least(g)); }),
        on_one("breadth_first_forest", any,
               [=](const G& g) { return breadth_first_forest(g, least(g)); }),
        on_one("depth_first_forest", any, [](const G& g) { return depth_first_forest(g); }),
        on_one("connected_components", any, [](const G& g) { return connected_components(g); }),
        on_one("condensation", any, [](const G& g) { return condensation(g); }),
        on_one("two_colouring", any, [](const G& g) { return two_colouring(g); }),
        on_one("topological_sort, levels", any,
               acyclic([](const G& g) { return levels(g).size(); })),
        on_one("max over neighbours", any,
               [=](const G& g) { return aggregate_successors(g, itself, alga::Max{}); }),
        on_one("1,000 has_edge", Rows::groups,
               thousand([](const G& g, int u, int v) { return has_edge(g, u, v); })),
        on_one("1,000 out_degree", Rows::groups,
               thousand([](const G& g, int u, int) { return out_degree(g, u); })),
        on_one("1,000 remove_edge", Rows::groups, thousand([](const G& g, int u, int v) {
                   return has_edge(remove_edge(g, u, v), v, u);
               })),
        piped("subgraph of 100", any, alga::subgraph(std::views::iota(0, 100))),
        on_one("edge_count", Rows::intervals, [](const G& g) { return edge_count(g); }),
        on_one("in_degrees", Rows::intervals, [](const G& g) { return in_degrees(g); }),
        on_one("hash", Rows::intervals, std::hash<G>{}),
        on_one("sum over neighbours", Rows::intervals,
               [=](const G& g) { return aggregate_successors(g, itself, alga::Sum{}); }),
        on_one("pagerank", Rows::intervals,
               [](const G& g) { return pagerank(g, {.tolerance = 1e-3}); }),
        piped("complement", few_runs, alga::complement()),
        {"==", few_runs, [](const G& g, const G& twin) { bench::expect(g == twin, "=="); }},
        {"intersection", few_runs,
         [](const G& g, const G& twin) { std::ignore = intersection(g, twin); }},
        {"difference", few_runs,
         [](const G& g, const G& twin) { std::ignore = difference(g, twin); }},
        on_one("triangle_count", sparse_or_full, [](const G& g) { return triangle_count(g); }),
        on_one("largest_first_colouring", sparse_or_full,
               [](const G& g) { return largest_first_colouring(g); }),
        on_one("dsatur_colouring", sparse_or_full, [](const G& g) { return dsatur_colouring(g); }),
        on_one("large_clique, no effort", sparse_or_full,
               [](const G& g) { return large_clique(g, {.effort = 0}); }),
    };
}

/// In a child process, which leaves the graphs as they were. Nothing if it takes too long.
std::optional<double> first_use(const Operation& operation, const G& g, const G& twin) {
    static auto* const shared = static_cast<double*>(
        mmap(nullptr, sizeof(double), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0));
    const pid_t child = fork();
    if (child == 0) {
        alarm(patience);
        *shared = bench::seconds([&] { operation.run(g, twin); });
        _exit(0);
    }
    int status = 0;
    bench::expect(waitpid(child, &status, 0) == child, "fork");
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM) return std::nullopt;
    bench::expect(status == 0, operation.name);
    return *shared;
}

/// Prints what grew more than ninefold to over 0.1 s, and returns how much of it is not admitted.
int hunt(const Kind& kind) {
    const auto with_twin = [&](int n) {
        return std::pair(kind.make(n),
                         bench::reloaded(kind.make(n) | alga::transpose()) | alga::transpose());
    };
    const auto [g, g_twin] = with_twin(small);
    const auto [h, h_twin] = with_twin(4 * small);
    int cliffs = 0;
    for (const Operation& operation : operations()) {
        const std::optional<double> before = first_use(operation, g, g_twin);
        const std::optional<double> after = before ? first_use(operation, h, h_twin) : before;
        if (after && *after < std::max(0.1, 9 * *before)) continue;
        const Rows hardest = operation.reads_twin ? kind.rows_when_loaded : kind.rows;
        const bool is_admitted = hardest > operation.near_linear_up_to;
        cliffs += is_admitted ? 0 : 1;
        const auto cell = [](std::optional<double> time) {
            return time ? std::to_string(std::lround(*time * 1e3)) : "more";
        };
        std::printf("| %s | %s | %s | %s | %s |\n", kind.name.c_str(), operation.name.c_str(),
                    cell(before).c_str(), cell(after).c_str(),
                    is_admitted ? "admitted" : "**cliff**");
        std::fflush(stdout);
    }
    return cliffs;
}

}  // namespace

int main(int argc, char** argv) {
    std::puts(
        "\n| Graph | Operation | ms at n = 10^4 | ms at 4n | |\n| --- | --- | ---: | ---: | --- |");
    std::fflush(stdout);
    int cliffs = 0;
    std::size_t tried = 0;
    for (const Kind& kind : kinds()) {
        if (argc > 1 && std::count(argv + 1, argv + argc, kind.name) == 0) continue;
        cliffs += hunt(kind);
        tried += operations().size();
    }
    std::printf("\n%d cliffs in %zu pairs of graph and operation.\n", cliffs, tried);
}
