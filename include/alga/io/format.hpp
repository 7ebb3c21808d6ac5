#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace alga {

/// The file formats, described in docs/formats.md.
enum class Format {
    automatic,  ///< By content when reading, by the file's name when writing.
    edge_list,
    csv,
    tsv,
    dimacs,
    dimacs_binary,
    matrix_market,
    alga,
    dot,  ///< Only written.
    svg,  ///< Drawn by Graphviz, which must be installed.
    png,  ///< Likewise.
    metis,
    graph6,
    sparse6,  ///< Only read.
    digraph6,
    adjacency_list,    ///< Only read.
    adjacency_matrix,  ///< Only read.
    gml,               ///< Only read.
    graphml,
    // The rest are only read.
    edge_array,
    steinlib,
    group_lines,
    hmetis,
    gmt,
    bed,
    gff,
};

/// What a program needs to offer a format to its users.
struct FormatInfo {
    Format format;
    /// The word that --format and --to take.
    std::string_view name;
    /// The endings of file names that mean this format, such as ".csv".
    std::vector<std::string_view> extensions;
    bool is_readable;
    bool is_writable;
    /// Whether it is DOT or a picture, and so can take a `Style`.
    bool is_drawing;
};

/// Lists every format but `automatic`, in the order of `Format`.
[[nodiscard]] std::span<const FormatInfo> known_formats();

/// Gives the word for a format, such as "mtx". Throws InvalidArgument for `automatic`.
[[nodiscard]] std::string_view format_name(Format format);

/// Gives the format with this name. Throws InvalidArgument, listing the names, if there is none.
[[nodiscard]] Format format_named(std::string_view name);

/// Gives the format that a file's name ends in, before any .gz, or `automatic` if it shows none.
[[nodiscard]] Format format_of_path(std::string_view path);

}  // namespace alga
