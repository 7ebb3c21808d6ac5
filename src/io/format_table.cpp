#include "io/format_table.hpp"

#include "io/bytes/utf8.hpp"
#include "io/formats/formats.hpp"

#include <algorithm>

namespace alga::detail {
namespace {

using enum FormatRow::Trait;
constexpr unsigned simple = two_way | loopless;

// clang-format off
constexpr std::array<FormatRow, 18> known_formats{{
    {Format::alga, "alga", {".alga"}, binary,
     is_alga, nullptr, nullptr},
    {Format::dimacs_binary, "dimacs-binary", {".b"}, binary | two_way,
     is_dimacs_binary, read_dimacs_binary, write_dimacs_binary},
    {Format::matrix_market, "mtx", {".mtx", ".mm"}, 0,
     is_matrix_market, read_matrix_market, write_matrix_market},
    {Format::dimacs, "dimacs", {".clq", ".col", ".dimacs"}, two_way,
     is_dimacs, read_dimacs, write_dimacs},
    {Format::graphml, "graphml", {".graphml"}, 0,
     is_graphml, read_graphml, write_graphml},
    {Format::gml, "gml", {".gml"}, 0,
     is_gml, read_gml, nullptr},
    {Format::sparse6, "sparse6", {".s6"}, two_way,
     is_sparse6, read_sparse6, nullptr},
    {Format::digraph6, "digraph6", {".d6"}, 0,
     is_digraph6, read_digraph6, write_digraph6},
    {Format::graph6, "graph6", {".g6"}, simple,
     is_graph6, read_graph6, write_graph6},
    {Format::metis, "metis", {".graph", ".metis"}, simple,
     is_metis, read_metis, write_metis},
    {Format::adjacency_matrix, "matrix", {".matrix"}, 0,
     is_adjacency_matrix, read_adjacency_matrix, nullptr},
    {Format::adjacency_list, "adjlist", {".adjlist"}, table,
     is_adjacency_list, read_adjacency_list, nullptr},
    {Format::edge_list, "edges", {".txt", ".edges", ".edgelist", ".el"}, table,
     nullptr, read_edge_table, write_edge_table},
    {Format::csv, "csv", {".csv"}, table,
     nullptr, read_edge_table, write_edge_table},
    {Format::tsv, "tsv", {".tsv"}, table,
     nullptr, read_edge_table, write_edge_table},
    {Format::dot, "dot", {".dot", ".gv"}, drawing, nullptr, nullptr, write_dot},
    {Format::svg, "svg", {".svg"}, drawing, nullptr, nullptr, write_dot},
    {Format::png, "png", {".png"}, drawing, nullptr, nullptr, write_dot},
}};
// clang-format on

}  // namespace

LineReader Reading::lines(Input text) const {
    LineReader reader(std::move(text), options.max_line_bytes);
    reader.skip(options.skip_lines);
    return reader;
}

std::span<const FormatRow> format_table() { return known_formats; }

const FormatRow& row_of(Format format) {
    for (const FormatRow& row : known_formats) {
        if (row.format == format) return row;
    }
    throw InvalidArgument("there is no format number " + std::to_string(static_cast<int>(format)));
}

bool is_gzip_path(std::string_view path) { return lower_case(path).ends_with(".gz"); }

std::string extension_of(std::string_view path) {
    if (is_gzip_path(path)) path = path.substr(0, path.rfind('.'));
    return lower_case(path.substr(std::min(path.rfind('.'), path.size())));
}

Format format_of_path(std::string_view path) {
    const std::string extension = extension_of(path);
    for (const FormatRow& row : known_formats) {
        if (!extension.empty() && std::ranges::count(row.extensions, extension) > 0)
            return row.format;
    }
    return Format::automatic;
}

}  // namespace alga::detail
