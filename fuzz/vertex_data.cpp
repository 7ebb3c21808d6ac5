// Reads the input as each kind of table of vertices. It must be refused with an alga::Error, or
// fit the graph.

#include <alga/io.hpp>

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <sstream>
#include <string>

namespace {

using namespace alga;

template <std::predicate<std::istream&> Check>
void refused_or(const std::string& bytes, Check check) {
    std::istringstream in(bytes);
    try {
        if (!check(in)) std::abort();
    } catch (const Error&) {
        return;
    }
}

template <Vertex V>
void read_each_kind(const Graph<V>& g, const std::string& bytes) {
    const ReadOptions options{.max_unpacked_bytes = 20'000, .on_note = [](const std::string&) {}};
    const auto one_per_vertex = [&](const auto& items) { return items.size() == vertex_count(g); };
    refused_or(bytes, [&](std::istream& in) {
        return std::ranges::all_of(read_vertices(g, in, options),
                                   [&](const V& v) { return has_vertex(g, v); });
    });
    refused_or(bytes, [&](std::istream& in) {
        return std::visit(one_per_vertex, read_values(g, in, options));
    });
    refused_or(bytes, [&](std::istream& in) {
        return std::visit(one_per_vertex, read_labels(g, in, options));
    });
    refused_or(bytes, [&](std::istream& in) {
        return std::visit(one_per_vertex, read_durations(g, in, options));
    });
    refused_or(bytes, [&](std::istream& in) {
        return std::ranges::all_of(read_colours(g, in, options),
                                   [&](const auto& row) { return has_vertex(g, row.first); });
    });
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string bytes(reinterpret_cast<const char*>(data), size);
    read_each_kind(edge(1, 2), bytes);
    read_each_kind(edge("a", "b"), bytes);
    return 0;
}
