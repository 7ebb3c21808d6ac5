#pragma once

#include <alga/algorithm/sparsify.hpp>
#include <alga/detail/label_columns.hpp>
#include <alga/graph/graph.hpp>
#include <alga/io/file.hpp>
#include <alga/io/format.hpp>

#include <cstdint>
#include <functional>
#include <map>
#include <string>

namespace alga {

/// Says how to write a file. Messages refer to a member by the `alga` command's flag for it, which
/// usually has the same name.
struct WriteOptions {
    Format format = Format::automatic;
    /// This writes the missing edges between distinct vertices instead of the edges.
    bool anti_edges = false;
    /// This says that the graph holds each edge in both directions, and writes it only once.
    bool undirected = false;
    /// In DOT, SVG and PNG, this shows the expression instead of the graph.
    bool dag = false;
    /// This compresses the output with gzip. A name that ends in .gz implies it.
    bool gzip = false;
    /// This omits the apostrophe before a label that a spreadsheet would take for a formula.
    bool verbatim = false;

    /// Output that is expected to exceed this before compression is refused, except for .alga.
    std::uint64_t max_output_bytes = std::uint64_t{8} << 30;
    /// An SVG or PNG may have at most this many nodes and lines together.
    std::uint64_t max_drawn = 2000;

    NoteHandler on_note{};
};

/// Returns the format that a write would use, so that a program can ask before it has a graph.
/// Throws InvalidArgument if neither the options nor the target's name select a format, or if
/// the options contradict it.
[[nodiscard]] Format output_format(const Target& target, const WriteOptions& options);

/// Maps the names of Graphviz attributes to their values, as in {{"color", "red"}}.
using Attributes = std::map<std::string, std::string>;

/// Says how to draw each vertex and edge in DOT, SVG and PNG. Either function may be left out.
template <Vertex V>
struct Style {
    std::function<Attributes(const V&)> vertex{};
    std::function<Attributes(const V&, const V&)> edge{};
};

namespace detail {

using RankStyle = Style<Id>;

/// The labels of a Dag: as they are stored if `is_native`, and otherwise in one column.
using LabelSource = std::function<LabelColumns(const Dag& dag, bool is_native)>;

/// Throws unless they are distinct.
[[nodiscard]] LabelColumn spelled_labels(std::vector<std::string> texts);

template <Vertex V>
[[nodiscard]] LabelColumns labels_to_write(const Dag& dag, bool is_native) {
    if constexpr (StorableLabel<V>) {
        if (is_native || ScalarLabel<V>) return label_columns<V>(dag);
    }
    if (is_native) {
        throw InvalidArgument(
            "a .alga file holds integers, strings and tuples of those; map the vertices to such "
            "first");
    }
    std::vector<std::string> texts;
    for (Id rank = 0; rank < dag.vertex_count(); ++rank)
        texts.push_back(describe(dag.label<V>(rank)));
    return {spelled_labels(std::move(texts))};
}

void write_erased(const Expression& g, const LabelSource& labels_for, const Target& target,
                  const WriteOptions& options, const RankStyle* style = nullptr);
void write_sparse_erased(LabelColumn labels, std::uint64_t helper_count,
                         std::span<const std::pair<Id, Id>> edges, const Target& target,
                         const WriteOptions& options);
void write_vertices_erased(const LabelColumn& labels, const Target& target,
                           const WriteOptions& options);

}  // namespace detail

/// Writes a graph. Vertices other than integers and strings are written as `<<` prints them, such
/// as (0, 1). A file is replaced only once the new one is complete. Edges are streamed, so this
/// takes the time of `edge_list` or `anti_edge_list`, and memory that does not grow with the
/// output. A .alga file or `options.dag` takes O(s) time. Throws FileError, TooLarge, or
/// InvalidArgument if the format would change the edges.
template <Vertex V>
void write_graph(const Graph<V>& g, const Target& target, const WriteOptions& options = {}) {
    detail::write_erased(expression_of(g), detail::labels_to_write<V>, target, options);
}

/// Writes a graph as DOT, SVG or PNG, with the vertex and edge attributes of `style`.
template <Vertex V>
void write_graph(const Graph<V>& g, const Target& target, const WriteOptions& options,
                 const std::type_identity_t<Style<V>>& style) {
    using detail::Id;
    const detail::Dag dag = detail::dag_of(g);
    detail::RankStyle by_rank;
    if (style.vertex) by_rank.vertex = [&](Id v) { return style.vertex(dag.label<V>(v)); };
    if (style.edge)
        by_rank.edge = [&](Id u, Id v) { return style.edge(dag.label<V>(u), dag.label<V>(v)); };
    detail::write_erased(expression_of(g), detail::labels_to_write<V>, target, options, &by_rank);
}

/// Writes the result of `sparsify` in any format that lists directed edges, in linear time. The
/// helpers are the integers after the last vertex, or for text labels helper_1, helper_2 and so on.
template <detail::ScalarLabel V>
void write_graph(const SparseGraph<V>& g, const Target& target, const WriteOptions& options = {}) {
    detail::write_sparse_erased(std::move(detail::columns_of<V>(g.vertices)[0]), g.helper_count,
                                g.edges, target, options);
}

/// Writes one vertex a line, as `ReadOptions::vertex_file` takes them, in O(s) time. Such a file
/// preserves the vertices that an edge list does not name.
template <Vertex V>
void write_vertices(const Graph<V>& g, const Target& target, const WriteOptions& options = {}) {
    detail::write_vertices_erased(detail::labels_to_write<V>(detail::dag_of(g), false)[0], target,
                                  options);
}

}  // namespace alga
