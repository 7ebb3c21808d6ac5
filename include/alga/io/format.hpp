#pragma once

namespace alga {

/// The file formats, described in docs/formats.md. The last three can only be written.
enum class Format {
    automatic,  ///< By content when reading, by the file's name when writing.
    edge_list,
    csv,
    tsv,
    dimacs,
    dimacs_binary,
    matrix_market,
    alga,
    dot,
    svg,  ///< Drawn by Graphviz, which must be installed.
    png,  ///< Likewise.
};

}  // namespace alga
