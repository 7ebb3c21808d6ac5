// Reading five million edges from text and from .alga. The argument is a folder for the files.

#include "measure.hpp"
#include "zero_patterns.hpp"

#include <alga/alga.hpp>

#include <igraph.h>

#include <filesystem>

int main(int argc, char** argv) {
    constexpr int n = 1'000'000;
    const std::filesystem::path folder = argc > 1 ? argv[1] : ".";
    const std::string text = folder / "edges.txt";
    const std::string native = folder / "edges.alga";
    {
        std::ofstream out(text);
        for (const auto& [u, v] : random_pairs(n, 5 * n)) out << u << ' ' << v << '\n';
    }

    const bench::RatioTable reading(
        "igraph's reader, 5 million lines", bench::median_of([&] {
            std::FILE* const file = std::fopen(text.c_str(), "r");
            igraph_t graph;
            const double time =
                bench::seconds([&] { igraph_read_graph_edgelist(&graph, file, 0, true); });
            bench::expect(igraph_ecount(&graph) == 5 * n, "igraph's reader");
            igraph_destroy(&graph);
            std::fclose(file);
            return time;
        }));
    reading.row("`read_graph`", bench::median_seconds([&] { return alga::read_graph<int>(text); }),
                0.5);

    const auto rebuild = [&] { return alga::read_graph<int>(text, {.complement = true}).graph; };
    const bench::RatioTable loading("rebuilding the complement from that text",
                                    bench::median_seconds(rebuild));
    alga::save(rebuild(), native);
    loading.row("`load`", bench::median_seconds([&] { return alga::load<int>(native); }), 1);
    std::printf("\nThe `.alga` file takes %.2f bytes a node, labels included.\n",
                static_cast<double>(std::filesystem::file_size(native)) /
                    static_cast<double>(node_count(rebuild())));
    std::filesystem::remove(text);
    std::filesystem::remove(native);
}
