#include "cli/commands.hpp"
#include "cli/highlight.hpp"
#include "cli/vertices.hpp"

#include <alga/graph/transform.hpp>
#include <alga/io/vertex_data.hpp>
#include <alga/io/write.hpp>
#include <alga/relation/transitive_reduction.hpp>

#include <unistd.h>

#include <algorithm>

namespace alga::cli {
namespace {

/// A progress line would garble a graph that goes to the same terminal.
void begin_writing(const Request& request, Progress& progress) {
    const bool on_terminal = request.output == "-" && ::isatty(STDOUT_FILENO) != 0;
    progress.show(on_terminal ? "" : "writing");
}

template <Vertex V>
void write_result(const Request& request, const Graph<V>& g, bool undirected, Progress& progress) {
    WriteOptions options = request.write;
    options.undirected = undirected;
    Graph<V> result = request.transpose ? transpose(g) : g;
    if (request.compress) {
        progress.show("compressing");
        result = compress(result, request.compression);
    }
    begin_writing(request, progress);
    if (request.highlight == Highlight::nothing) {
        write_graph(result, request.output, options);
    } else {
        // The search waits for the first vertex, by when a graph too large to draw has been
        // refused.
        std::optional<Style<V>> found;
        write_graph(
            result, request.output, options,
            {.vertex =
                 [&](const V& v) {
                     if (!found) found = highlight(request, result);
                     return found->vertex(v);
                 },
             .edge = [&](const V& u,
                         const V& v) { return found->edge ? found->edge(u, v) : Attributes(); }});
    }
    if (request.vertices_output.empty()) return;
    options.gzip = false;
    write_vertices(g, request.vertices_output, options);
}

template <Vertex V>
void convert_typed(const Request& request, const GraphFile<V>& file, Progress& progress) {
    if (request.command == Command::sparsify) {
        const SparseGraph<V> sparse = sparsify(file.graph);
        begin_writing(request, progress);
        return write_graph(sparse, request.output, request.write);
    }
    if (request.command == Command::transitive_reduction)
        return write_result(request, transitive_reduction(file.graph), false, progress);
    Graph<V> g = file.graph;
    if (!request.induce_file.empty()) {
        const std::vector<V> kept = read_vertices(g, request.induce_file, request.read);
        g = induce(g, [&](const V& v) { return std::binary_search(kept.begin(), kept.end(), v); });
    }
    if (request.relabel_file.empty()) return write_result(request, g, file.undirected, progress);
    // Against the whole graph, so that the file may rename vertices that --induce dropped.
    const auto relabel = [&](const auto& labels) {
        write_result(request, map(g, by_vertex(file.graph, labels)), file.undirected, progress);
    };
    std::visit(relabel, read_labels(file.graph, request.relabel_file, request.read));
}

}  // namespace

void convert(const Request& request, const AnyGraphFile& file, Progress& progress) {
    std::visit([&](const auto& typed) { convert_typed(request, typed, progress); }, file);
}

}  // namespace alga::cli
