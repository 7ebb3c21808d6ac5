#include "cli/commands.hpp"
#include "cli/highlight.hpp"
#include "cli/vertices.hpp"

#include <alga/graph/transform.hpp>
#include <alga/io/vertex_data.hpp>
#include <alga/io/write.hpp>
#include <alga/relation/transitive_reduction.hpp>
#include <alga/weighted/transform.hpp>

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
void write_edges(const Request& request, const Weighted<V>& w, const WriteOptions& options,
                 Progress& progress) {
    begin_writing(request, progress);
    write_graph(w, request.output, options);
}

template <Vertex V>
void write_edges(const Request& request, Graph<V> result, const WriteOptions& options,
                 Progress& progress) {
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
}

/// `g` is a Graph or a Weighted, here and below.
template <class G, Vertex V = typename G::vertex_type>
void write_result(const Request& request, const G& g, bool undirected, Progress& progress) {
    WriteOptions options = request.write;
    options.undirected = undirected;
    write_edges(request, request.transpose ? transpose(g) : g, options, progress);
    if (request.vertices_output.empty()) return;
    options.gzip = false;
    write_vertices(plain_graph(g), request.vertices_output, options);
}

template <class G, Vertex V = typename G::vertex_type>
void transform_and_write(const Request& request, const G& whole, bool undirected,
                         Progress& progress) {
    G g = whole;
    if (!request.induce_file.empty()) {
        const std::vector<V> kept =
            read_vertices(plain_graph(g), request.induce_file, request.read);
        g = induce(g, [&](const V& v) { return std::binary_search(kept.begin(), kept.end(), v); });
    }
    if (request.relabel_file.empty()) return write_result(request, g, undirected, progress);
    // Against the whole graph, so that the file may rename vertices that --induce dropped.
    const Graph<V> all = plain_graph(whole);
    const auto relabel = [&](const auto& labels) {
        if constexpr (std::same_as<G, Graph<V>>) {
            write_result(request, map(g, by_vertex(all, labels)), undirected, progress);
        } else {
            const Combine combine = request.weights.combine.value_or(Sum{});
            write_result(request, map(g, by_vertex(all, labels), combine), undirected, progress);
        }
    };
    std::visit(relabel, read_labels(all, request.relabel_file, request.read));
}

}  // namespace

void convert(const Request& request, const AnyGraphFile& file, Progress& progress) {
    const auto run = [&](const auto& typed) {
        if (request.command == Command::transitive_reduction)
            return write_result(request, transitive_reduction(typed.graph), false, progress);
        if (request.command != Command::sparsify)
            return transform_and_write(request, typed.graph, typed.undirected, progress);
        const auto sparse = sparsify(typed.graph);
        begin_writing(request, progress);
        write_graph(sparse, request.output, request.write);
    };
    std::visit(run, file);
}

void convert(const Request& request, const AnyWeightedFile& file, Progress& progress) {
    std::visit(
        [&](const auto& typed) {
            transform_and_write(request, typed.graph, typed.undirected, progress);
        },
        file);
}

}  // namespace alga::cli
