#pragma once

#include <alga/io/format.hpp>

#include <array>
#include <string_view>

namespace alga::detail {

struct FormatName {
    Format format;
    std::string_view name;  ///< As --format takes it.
    std::array<std::string_view, 5> extensions;
};

inline constexpr std::array<FormatName, 10> format_names{{
    {Format::edge_list, "edges", {".txt", ".edges", ".edgelist", ".el"}},
    {Format::csv, "csv", {".csv"}},
    {Format::tsv, "tsv", {".tsv"}},
    {Format::dimacs, "dimacs", {".clq", ".col", ".dimacs"}},
    {Format::dimacs_binary, "dimacs-binary", {".b"}},
    {Format::matrix_market, "mtx", {".mtx", ".mm"}},
    {Format::alga, "alga", {".alga"}},
    {Format::dot, "dot", {".dot", ".gv"}},
    {Format::svg, "svg", {".svg"}},
    {Format::png, "png", {".png"}},
}};

[[nodiscard]] std::string_view name_of(Format format);

/// By the extension, before any .gz; `automatic` if it is unknown.
[[nodiscard]] Format format_of_path(std::string_view path);
[[nodiscard]] bool is_gzip_path(std::string_view path);

}  // namespace alga::detail
