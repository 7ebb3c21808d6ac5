#include "io/output_format.hpp"
#include "io/writers.hpp"

#include <algorithm>
#include <array>
#include <cstdio>

namespace alga::detail {
namespace {

std::string size_in_words(double bytes) {
    constexpr std::array units{"bytes", "kB", "MB", "GB", "TB", "PB", "EB"};
    std::size_t unit = 0;
    for (; bytes >= 1000 && unit + 1 < units.size(); bytes /= 1000) ++unit;
    std::array<char, 32> text{};
    std::snprintf(text.data(), text.size(), "%.3g %s", bytes, units[unit]);
    return text.data();
}

/// Takes every vertex to be named equally often.
double expected_bytes(const Writing& graph) {
    const auto n = static_cast<double>(graph.labels.size());
    if (graph.format == Format::dimacs_binary) return n * n / 16 + n / 2;
    if (graph.format == Format::graph6) return n * n / 12;
    if (graph.format == Format::digraph6) return n * n / 6;
    const bool numbered = graph.format == Format::dimacs || graph.format == Format::matrix_market ||
                          graph.format == Format::metis;
    double label_bytes = 0;
    for (std::size_t rank = 0; rank < graph.labels.size(); ++rank) {
        label_bytes += static_cast<double>(
            (numbered ? std::to_string(rank + 1) : graph.labels.spell(rank)).size());
    }
    const double punctuation = graph.format == Format::graphml  ? 32
                               : graph.format == Format::dot    ? 8
                               : graph.format == Format::dimacs ? 4
                                                                : 2;
    const double weight = !graph.weight ? 0 : graph.format == Format::graphml ? 40 : 10;
    return static_cast<double>(graph.pairs) *
           (2 * label_bytes / std::max(n, 1.0) + punctuation + weight);
}

}  // namespace

void check_drawable(std::uint64_t nodes, std::uint64_t lines, const WriteOptions& options,
                    const Place& place) {
    if (nodes + lines <= options.max_drawn) return;
    throw TooLarge(place.say(
        "too large to draw: " + counted(nodes, "node") + " and " + counted(lines, "line") +
        ", over the limit of " + std::to_string(options.max_drawn) +
        " together; draw a part with --induce, or the missing edges of a dense graph with "
        "--anti-edges, write a .dot file, or raise --max-drawn"));
}

void check_size(const Writing& graph) {
    const WriteOptions& options = graph.options;
    if (is_picture(graph.format)) {
        return check_drawable(graph.labels.size(), graph.pairs, options, graph.place);
    }
    const double bytes = expected_bytes(graph);
    const auto limit = static_cast<double>(options.max_output_bytes);
    if (bytes <= limit) return;
    throw TooLarge(
        graph.place.say(counted(graph.pairs, options.anti_edges ? "anti-edge" : "edge") +
                        " would take about " + size_in_words(bytes) + ", over the limit of " +
                        size_in_words(limit) + "; write a .alga file, " +
                        (graph.weight         ? "keep fewer with --at-least or --top"
                         : options.anti_edges ? "drop --anti-edges"
                                              : "list what is missing with --anti-edges") +
                        ", or raise --max-output-bytes"));
}

}  // namespace alga::detail
