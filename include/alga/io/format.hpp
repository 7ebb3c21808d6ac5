#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace alga {

/// Names a file format. docs/formats.md describes each one.
enum class Format {
    automatic,  ///< Chooses by the content when reading, and by the file's name when writing.
    edge_list,
    csv,
    tsv,
    dimacs,
    dimacs_binary,
    matrix_market,
    alga,
    dot,  ///< DOT can only be written.
    svg,  ///< SVG can only be written, and needs Graphviz to be installed.
    png,  ///< PNG can only be written, and needs Graphviz to be installed.
    metis,
    graph6,
    sparse6,  ///< sparse6 can only be read.
    digraph6,
    adjacency_list,    ///< Adjacency lists can only be read.
    adjacency_matrix,  ///< Adjacency matrices can only be read.
    gml,               ///< GML can only be read.
    graphml,
    // The formats from here on can only be read.
    edge_array,
    steinlib,
    group_lines,
    hmetis,
    gmt,
    bed,
    gff,
};

/// Describes a format, so that a program can offer it to its users.
struct FormatInfo {
    Format format;
    /// This is the word that the flags --format and --to take.
    std::string_view name;
    /// These endings of file names, such as ".csv", select the format.
    std::vector<std::string_view> extensions;
    bool is_readable;
    bool is_writable;
    /// This is true for DOT and for pictures, which can take a `Style`.
    bool is_drawing;
};

/// Lists every format but `automatic`, in the order of `Format`.
[[nodiscard]] std::span<const FormatInfo> known_formats();

/// Returns a format's name, such as "mtx". Throws InvalidArgument for `automatic`.
[[nodiscard]] std::string_view format_name(Format format);

/// Returns the format with this name. Throws InvalidArgument, listing the names, if there is none.
[[nodiscard]] Format format_named(std::string_view name);

/// Returns the format that a file name's ending selects, ignoring .gz, or else `automatic`.
[[nodiscard]] Format format_of_path(std::string_view path);

}  // namespace alga
