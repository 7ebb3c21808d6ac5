#pragma once

#include <alga/detail/label_columns.hpp>
#include <alga/graph/graph.hpp>
#include <alga/io/read_options.hpp>

#include <cstdint>
#include <string>
#include <variant>

namespace alga {

/// Holds a graph together with what its file said about it.
template <Vertex V>
struct GraphFile {
    Graph<V> graph;
    /// This is true if the file or the options made each edge go both ways. `graph` holds both.
    bool undirected = false;
    Format format = Format::automatic;
};

using AnyGraphFile = std::variant<GraphFile<std::int64_t>, GraphFile<std::string>>;

namespace detail {

struct ErasedGraphFile {
    Expression expression;
    bool undirected = false;
    Format format = Format::automatic;
    bool text_labels = false;
};

/// Without a codec, the labels become std::int64_t or std::string as the file suggests.
[[nodiscard]] ErasedGraphFile read_erased(const Source& source, const ReadOptions& options,
                                          const LabelCodec* codec);

}  // namespace detail

/// Reads a graph in any readable format, gzipped or not. V is an integer type or std::string. Time
/// and memory are linear in the file and the vertices, even with `options.complement`. Throws
/// FileError, ParseError or TooLarge.
template <detail::ScalarLabel V>
[[nodiscard]] GraphFile<V> read_graph(const Source& source, const ReadOptions& options = {}) {
    const detail::LabelCodec codec = detail::label_codec<V>();
    detail::ErasedGraphFile file = detail::read_erased(source, options, &codec);
    return {Graph<V>(std::move(file.expression)), file.undirected, file.format};
}

/// Reads a graph as `read_graph` does, and at the same cost. The labels are integers if the file
/// has only those, and otherwise text.
[[nodiscard]] AnyGraphFile read_any_graph(const Source& source, const ReadOptions& options = {});

}  // namespace alga
