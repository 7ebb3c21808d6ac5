// Reads the input as the environment variable ALGA_FUZZED says. It must be refused with an
// alga::Error, or give a graph that survives being written and read again.

#include <alga/alga.hpp>

#include <cstdint>
#include <cstdlib>
#include <map>
#include <optional>
#include <sstream>
#include <string>
#include <tuple>

namespace {

using namespace alga;

const ReadOptions& fuzzed() {
    static const std::map<std::string, ReadOptions> targets{
        {"adjacency_list", {.format = Format::adjacency_list}},
        {"adjacency_matrix", {.format = Format::adjacency_matrix}},
        {"automatic", {}},
        {"bed", {.format = Format::bed}},
        {"counts", {.counts = true}},
        {"digraph6", {.format = Format::digraph6}},
        {"dimacs", {.format = Format::dimacs}},
        {"dimacs_binary", {.format = Format::dimacs_binary}},
        {"edge_array", {.format = Format::edge_array}},
        {"edge_list", {.format = Format::edge_list}},
        {"gff", {.format = Format::gff}},
        {"gml", {.format = Format::gml}},
        {"graph6", {.format = Format::graph6}},
        {"graphml", {.format = Format::graphml}},
        {"group_lines", {.group_lines = true}},
        {"groups", {.groups = true}},
        {"hmetis", {.format = Format::hmetis}},
        {"intervals", {.intervals = true}},
        {"matrix_market", {.format = Format::matrix_market}},
        {"metis", {.format = Format::metis}},
        {"sparse6", {.format = Format::sparse6}},
        {"steinlib", {.format = Format::steinlib}}};
    const char* const name = std::getenv("ALGA_FUZZED");
    return targets.at(name == nullptr ? "automatic" : name);
}

void ignore_note(const std::string& /*note*/) {}

void require(bool holds) {
    if (!holds) std::abort();
}

/// The length picks the options, so that a seed is an ordinary file.
std::optional<AnyGraphFile> try_read(const std::string& bytes) {
    const std::size_t size = bytes.size();
    std::istringstream in(bytes);
    ReadOptions options = fuzzed();
    options.complement = size % 3 == 1;
    options.undirected = size % 5 == 1;
    options.labels = static_cast<Labels>(size % 7 < 3 ? size % 7 : 0);
    options.max_line_bytes = 2000;
    options.max_vertices = 300;
    options.max_unpacked_bytes = 20'000;
    options.on_note = ignore_note;
    try {
        if (size % 4 == 1) {
            std::istringstream again(bytes);
            std::ignore = read_any_weighted(
                again, options,
                {.combine = size % 8 == 1 ? std::optional<Combine>(Max{}) : std::nullopt});
        }
    } catch (const Error&) {
        // The edges may be sound though the weights are not.
    }
    try {
        return read_any_graph(in, options);
    } catch (const Error&) {
        return std::nullopt;
    }
}

template <Vertex V>
void check_round_trips(const GraphFile<V>& file, Format table) {
    const Graph<V>& g = file.graph;
    std::stringstream stored;
    save(g, stored);
    require(identical(load<V>(stored), g));
    const std::uint64_t edges = edge_count(g);
    if (edges > 500) return;
    // A .alga file can hold labels that no table can.
    if (file.format == Format::alga) return;

    std::stringstream text;
    try {
        write_graph(g, text, {.format = table, .on_note = ignore_note});
    } catch (const InvalidArgument&) {
        // Only these have empty labels.
        return require(file.format == Format::gml || file.format == Format::graphml);
    }
    const Graph<V> back = read_graph<V>(text, {.on_note = ignore_note}).graph;
    require(edge_count(back) == edges && g + back == g);
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string bytes(reinterpret_cast<const char*>(data), size);
    if (const auto any = try_read(bytes)) {
        const Format table = size % 2 == 0 ? Format::edge_list : Format::csv;
        std::visit([&](const auto& file) { check_round_trips(file, table); }, *any);
    }
    return 0;
}
