#include "io/format_table.hpp"

#include "io/bytes/utf8.hpp"
#include "io/formats/formats.hpp"

#include <algorithm>

namespace alga::detail {
namespace {

using enum FormatRow::Trait;
constexpr unsigned simple = two_way | loopless;

// clang-format off
constexpr std::array<FormatRow, 25> format_rows{{
    {Format::alga, "alga", {".alga"}, binary | weighted,
     is_alga, nullptr, nullptr},
    {Format::dimacs_binary, "dimacs-binary", {".b"}, binary | two_way,
     is_dimacs_binary, read_dimacs_binary, write_dimacs_binary},
    {Format::matrix_market, "mtx", {".mtx", ".mm"}, weighted,
     is_matrix_market, read_matrix_market, write_matrix_market},
    {Format::bed, "bed", {".bed", ".bedgraph", ".narrowpeak", ".broadpeak"}, table | of_intervals,
     is_bed, read_bed, nullptr},
    {Format::gff, "gff", {".gff", ".gff3", ".gtf"}, table | of_intervals,
     is_gff, read_gff, nullptr},
    {Format::gmt, "gmt", {".gmt"}, table | of_groups,
     is_gmt, read_gmt, nullptr},
    {Format::group_lines, "group-lines", {".stu"}, table | of_groups,
     is_group_lines, read_group_lines, nullptr},
    {Format::hmetis, "hmetis", {".hgr"}, of_groups,
     is_hmetis, read_hmetis, nullptr},
    {Format::steinlib, "steinlib", {".stp"}, 0,
     is_steinlib, read_steinlib, nullptr},
    {Format::dimacs, "dimacs", {".clq", ".col", ".dimacs"}, two_way | weighted,
     is_dimacs, read_dimacs, write_dimacs},
    {Format::graphml, "graphml", {".graphml"}, weighted,
     is_graphml, read_graphml, write_graphml},
    {Format::gml, "gml", {".gml"}, 0,
     is_gml, read_gml, nullptr},
    {Format::sparse6, "sparse6", {".s6"}, two_way,
     is_sparse6, read_sparse6, nullptr},
    {Format::digraph6, "digraph6", {".d6"}, 0,
     is_digraph6, read_digraph6, write_digraph6},
    {Format::graph6, "graph6", {".g6"}, simple,
     is_graph6, read_graph6, write_graph6},
    {Format::metis, "metis", {".graph", ".metis"}, simple | weighted,
     is_metis, read_metis, write_metis},
    {Format::edge_array, "edge-array", {}, table,
     is_edge_array, read_edge_array, nullptr},
    {Format::adjacency_matrix, "matrix", {".matrix"}, 0,
     is_adjacency_matrix, read_adjacency_matrix, nullptr},
    {Format::adjacency_list, "adjlist", {".adjlist"}, table,
     is_adjacency_list, read_adjacency_list, nullptr},
    {Format::edge_list, "edges", {".txt", ".edges", ".edgelist", ".el"}, table | weighted,
     nullptr, read_edge_table, write_edge_table},
    {Format::csv, "csv", {".csv"}, table | weighted,
     nullptr, read_edge_table, write_edge_table},
    {Format::tsv, "tsv", {".tsv"}, table | weighted,
     nullptr, read_edge_table, write_edge_table},
    {Format::dot, "dot", {".dot", ".gv"}, drawing | weighted, nullptr, nullptr, write_dot},
    {Format::svg, "svg", {".svg"}, drawing | weighted, nullptr, nullptr, write_dot},
    {Format::png, "png", {".png"}, drawing | weighted, nullptr, nullptr, write_dot},
}};
// clang-format on

}  // namespace

LineReader Reading::lines(Input text) const {
    LineReader reader(std::move(text), options.max_line_bytes);
    reader.skip(options.skip_lines);
    return reader;
}

std::span<const FormatRow> format_table() { return format_rows; }

const FormatRow& row_of(Format format) {
    for (const FormatRow& row : format_rows) {
        if (row.format == format) return row;
    }
    throw InvalidArgument("there is no format number " + std::to_string(static_cast<int>(format)));
}

bool is_gzip_path(std::string_view path) { return lower_case(path).ends_with(".gz"); }

std::string extension_of(std::string_view path) {
    if (is_gzip_path(path)) path = path.substr(0, path.rfind('.'));
    return lower_case(path.substr(std::min(path.rfind('.'), path.size())));
}

}  // namespace alga::detail

namespace alga {

std::span<const FormatInfo> known_formats() {
    static const std::vector<FormatInfo> formats = [] {
        std::vector<FormatInfo> all;
        for (const detail::FormatRow& row : detail::format_table()) {
            all.push_back({row.format,
                           row.name,
                           {row.extensions.begin(), row.extensions.end()},
                           row.is_readable(),
                           row.is_writable(),
                           row.is(detail::FormatRow::drawing)});
            std::erase(all.back().extensions, std::string_view());
        }
        std::ranges::sort(all, {}, &FormatInfo::format);
        return all;
    }();
    return formats;
}

std::string_view format_name(Format format) { return detail::row_of(format).name; }

Format format_named(std::string_view name) {
    std::string names;
    for (const FormatInfo& info : known_formats()) {
        if (info.name == name) return info.format;
        names.append(names.empty() ? "" : ", ").append(info.name);
    }
    throw InvalidArgument("the format " + std::string(name) + " is not one of " + names);
}

Format format_of_path(std::string_view path) {
    const std::string extension = detail::extension_of(path);
    for (const FormatInfo& info : known_formats()) {
        if (std::ranges::count(info.extensions, extension) > 0) return info.format;
    }
    return Format::automatic;
}

}  // namespace alga
