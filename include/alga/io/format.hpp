#pragma once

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
};

}  // namespace alga
