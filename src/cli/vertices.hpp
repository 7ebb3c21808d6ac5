#pragma once

#include "cli/request.hpp"

#include <alga/io/text.hpp>
#include <alga/query/lists.hpp>
#include <alga/query/neighbours.hpp>

#include <algorithm>

// From what the user writes to the vertices of a graph.

namespace alga::cli {

/// The vertex that a word of the command line names. `g` is a Graph or a Weighted.
template <class G, Vertex V = typename G::vertex_type>
[[nodiscard]] V vertex_named(const G& g, const std::string& word, const Request& request) {
    std::optional<V> v;
    if constexpr (std::integral<V>) {
        v = integer_from_text(word);
    } else {
        v = word;
    }
    if (v && has_vertex(g, *v)) return *v;
    throw UnknownVertex("vertex " + json_string(word) + " is not in " + request.input);
}

/// A function that gives each vertex its entry of `values`, which are in ascending order of vertex.
template <Vertex V, std::copyable T>
[[nodiscard]] auto by_vertex(const Graph<V>& g, const std::vector<T>& values) {
    return [vertices = vertex_list(g), &values](const V& v) {
        return values[std::ranges::lower_bound(vertices, v) - vertices.begin()];
    };
}

}  // namespace alga::cli
