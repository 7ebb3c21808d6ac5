#pragma once

#include <alga/algorithm/sparsify.hpp>
#include <alga/detail/label_columns.hpp>
#include <alga/graph/graph.hpp>
#include <alga/io/file.hpp>
#include <alga/io/format.hpp>

#include <cstdint>

namespace alga {

/// Each member is the command's flag of the same name, which is how messages refer to it.
struct WriteOptions {
    Format format = Format::automatic;
    /// Write the missing edges between distinct vertices instead of the edges.
    bool anti_edges = false;
    /// The graph holds each edge in both directions; write it once.
    bool undirected = false;
    /// In DOT, SVG and PNG, show the expression instead of the graph.
    bool dag = false;
    /// A name that ends in .gz implies this.
    bool gzip = false;
    /// Put no apostrophe before a label that a spreadsheet would take for a formula.
    bool verbatim = false;

    /// An output expected to be larger, before compression, is refused. .alga has no limit.
    std::uint64_t max_output_bytes = std::uint64_t{8} << 30;
    /// The most nodes and lines, together, of an SVG or PNG.
    std::uint64_t max_drawn = 2000;

    NoteHandler on_note{};
};

namespace detail {

void write_erased(const Expression& g, const LabelColumns& labels, const Target& target,
                  const WriteOptions& options);
void write_sparse_erased(LabelColumn labels, std::uint64_t helper_count,
                         std::span<const std::pair<Id, Id>> edges, const Target& target,
                         const WriteOptions& options);
void write_vertices_erased(const LabelColumn& labels, const Target& target,
                           const WriteOptions& options);

}  // namespace detail

/// Writes a graph whose vertices are integers or std::string. A file is replaced only once the new
/// one is complete. Edges are streamed: this takes the time of `edge_list` or `anti_edge_list`,
/// and memory that does not grow with the output. .alga and `options.dag` take O(s).
/// Throws FileError, TooLarge, or InvalidArgument if the format would change the edges.
template <detail::ScalarLabel V>
void write_graph(const Graph<V>& g, const Target& target, const WriteOptions& options = {}) {
    const detail::LabelColumns labels = detail::label_columns<V>(detail::dag_of(g));
    detail::write_erased(expression_of(g), labels, target, options);
}

/// Writes the result of `sparsify` in any format that lists directed edges, in linear time.
/// Helpers are the integers after the last vertex, or helper_1, helper_2 and so on among text.
template <detail::ScalarLabel V>
void write_graph(const SparseGraph<V>& g, const Target& target, const WriteOptions& options = {}) {
    detail::write_sparse_erased(std::move(detail::columns_of<V>(g.vertices)[0]), g.helper_count,
                                g.edges, target, options);
}

/// Writes one vertex a line, as `ReadOptions::vertex_file` takes them. Beside an edge list, it
/// keeps the vertices that no pair names. O(s).
template <detail::ScalarLabel V>
void write_vertices(const Graph<V>& g, const Target& target, const WriteOptions& options = {}) {
    detail::write_vertices_erased(detail::label_columns<V>(detail::dag_of(g))[0], target, options);
}

}  // namespace alga
