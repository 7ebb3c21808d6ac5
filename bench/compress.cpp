// Prints the figures of docs/compress.md. ALGA_DATA_DIR names the folder of public graph files.

#include "compress/planted.hpp"
#include "measure.hpp"

#include <alga/io.hpp>

#include <cstdlib>
#include <ctime>
#include <functional>

namespace {

using namespace alga;

/// Processor time, which counts every thread and leaves out other programs.
template <std::invocable Work>
double processor_seconds(Work work) {
    const std::clock_t start = std::clock();
    work();
    return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

double seconds_to_sort(const G& g) {
    Edges edges = edges_of(g);
    std::shuffle(edges.begin(), edges.end(), std::mt19937_64(1));
    return processor_seconds([&] { std::sort(edges.begin(), edges.end()); });
}

struct Subject {
    std::string name;
    G built;
    std::optional<double> most_nodes{};
};

std::vector<Subject> planted_subjects() {
    constexpr int n = 2000;
    Random random(20);
    const auto within = [](double factor, const std::string& name, const G& g) {
        return Subject{name, g, factor * static_cast<double>(node_count(g))};
    };
    return {
        within(1, "Each vertex once", read_once(n, random)),
        within(1.5, "Cograph", cograph(n, random)),
        within(1.5, "Complete 20-partite", multipartite(n, 20, random)),
        within(1.5, "10 overlapping cliques", cliques(n, 10, n / 5, random)),
        within(2, "Intervals", intervals(n, 300'000, random)),
    };
}

G public_graph(const std::string& name, bool as_groups = false) {
    const char* folder = std::getenv("ALGA_DATA_DIR");
    if (folder == nullptr) return {};
    ReadOptions options{.on_note = [](const auto&) {}, .groups = as_groups};
    if (as_groups) {
        options.source_column = 2;
        options.target_column = 1;
    }
    const auto g = read_graph<std::string>(std::string(folder) + "/" + name, options).graph;
    const std::vector<std::string> names = vertex_list(g);
    Random random(21);
    const std::vector<int> labels = shuffled_labels(static_cast<int>(names.size()), random);
    return map(g, [&](const std::string& v) {
        return labels[std::ranges::lower_bound(names, v) - names.begin()];
    });
}

/// How long a breadth-first search and PageRank take, once the graph has been used for each.
std::array<double, 2> seconds_to_use(const G& g) {
    const int source = vertex_list(g).front();
    const auto median = [](const std::function<void()>& work) {
        return bench::median_of([&] { return processor_seconds(work); }, 3);
    };
    return {median([&] { bench::expect(!reachable(g, source).empty(), "search"); }),
            median([&] { bench::expect(pagerank(g).size() == vertex_count(g), "PageRank"); })};
}

void print_subjects(const std::vector<Subject>& subjects, bool has_builders) {
    std::printf(
        "\n| Given edge by edge | Edges | Nodes | Compressed | %sSorts | Search | PageRank |\n"
        "| --- | ---: | ---: | ---: | %s---: | ---: | ---: |\n",
        has_builders ? "Builder | Target | With noise | " : "",
        has_builders ? "---: | --- | ---: | " : "");
    for (const auto& [name, built, most_nodes] : subjects) {
        if (is_empty(built)) continue;
        Random random(22);
        const G listed = edge_by_edge(built, {}, random);
        G small;
        const double sorts =
            processor_seconds([&] { small = compress(listed); }) / seconds_to_sort(built);
        bench::expect(small == listed, name);
        const auto nodes = static_cast<double>(node_count(small));
        std::printf("| %s | %.0f | %.0f | %.0f | ", name.c_str(),
                    static_cast<double>(edge_count(listed)),
                    static_cast<double>(node_count(listed)), nodes);
        if (has_builders) {
            const int k = static_cast<int>(vertex_count(built) / 100);
            const bool both_ways = built == transpose(built);
            double worst = 0;
            for (const Noise noise : {Noise{k, 0, both_ways}, Noise{0, k, both_ways}}) {
                const G noisy = compress(edge_by_edge(built, noise, random));
                worst = std::max(worst, static_cast<double>(node_count(noisy)) / nodes);
            }
            std::printf("%.0f |%s | %.2f%s | ", static_cast<double>(node_count(built)),
                        bench::verdict(nodes, most_nodes).c_str(), worst,
                        worst <= 2 ? "" : ", **missed** 2");
        }
        const auto before = seconds_to_use(listed);
        const auto after = seconds_to_use(small);
        std::printf("%.1f%s | %.1f | %.1f |\n", sorts, sorts <= 10 ? "" : ", **missed** 10",
                    before[0] / after[0], before[1] / after[1]);
        std::fflush(stdout);
    }
}

void planted() { print_subjects(planted_subjects(), true); }

void projections() {
    print_subjects({{"Marvel comics", public_graph("marvel-bimodal-edges.csv", true), 400'000},
                    {"MovieLens films", public_graph("movielens-ratings.csv.gz", true), 1'000'000}},
                   true);
}

void others() {
    Random random(23);
    std::vector<Subject> subjects{
        {"Half of all edges, directed", half_of_all_edges(1000, false, random)},
        {"Half of all edges, undirected", half_of_all_edges(1000, true, random)}};
    for (const char* name :
         {"MANN_a27.clq.b", "MANN_a81.clq.b", "hamming10-2.clq.b", "johnson32-2-4.clq.b",
          "C250.9.clq", "DSJC500.5.clq", "DSJR500.5.col", "le450_15c.col", "wap05.col", "homer.col",
          "Email-Enron.txt", "4elt.graph"}) {
        subjects.push_back({name, public_graph(name)});
    }
    print_subjects(subjects, false);
}

/// Each task depends on five of the `span` tasks before it.
G random_tasks(int n, int span) {
    Random random(24);
    const std::vector<int> labels = shuffled_labels(n, random);
    Edges edges;
    for (int v = 1; v < n; ++v) {
        for (int i = 0; i < 5; ++i) {
            edges.emplace_back(labels[v - 1 - random.below(std::min(v, span))], labels[v]);
        }
    }
    return from_edges(n, edges);
}

/// Each of 100 stages comes before all the later ones.
G all_later_stages(int n) {
    Random random(25);
    const std::vector<int> labels = shuffled_labels(n, random);
    G g;
    for (int at = 0; at < n; at += n / 100) g *= vertices(std::span(labels).subspan(at, n / 100));
    return g;
}

void reduction() {
    std::printf("\n| Transitive reduction | Vertices | ms | The formula, ms |\n");
    std::printf("| --- | ---: | ---: | ---: |\n");
    const std::vector<std::pair<std::string, G (*)(int)>> kinds{
        {"Five edges a task, from the 100 before it", [](int n) { return random_tasks(n, 100); }},
        {"Five edges a task, from any before it", [](int n) { return random_tasks(n, n); }},
        {"100 stages, each before all later ones", all_later_stages}};
    for (const auto& [name, make] : kinds) {
        for (const int n : {10'000, 40'000}) {
            const G g = make(n);
            G reduced;
            G expected;
            const double own = processor_seconds([&] { reduced = transitive_reduction(g); });
            const double formula = processor_seconds(
                [&] { expected = difference(g, compose(g, transitive_closure(g))); });
            bench::expect(reduced == expected, name);
            std::printf("| %s | %d | %.1f | %.0f |\n", name.c_str(), n, own * 1e3, formula * 1e3);
        }
    }
}

}  // namespace

int main(int argc, char** argv) {
    bench::run_chosen(argc, argv,
                      {{"planted", planted},
                       {"projections", projections},
                       {"others", others},
                       {"reduction", reduction}});
}
