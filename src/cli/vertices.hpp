#pragma once

#include "cli/request.hpp"

#include <alga/io/text.hpp>
#include <alga/io/vertex_data.hpp>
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

/// The vertices of a Graph or a Weighted, as the readers of tables of vertices take them.
template <class G, Vertex V = typename G::vertex_type>
[[nodiscard]] Graph<V> plain_graph(const G& g) {
    if constexpr (std::same_as<G, Graph<V>>) {
        return g;
    } else {
        return vertices(vertex_list(g));
    }
}

/// The vertices that the command line lists, and those of --of, ascending and each once.
template <class G, Vertex V = typename G::vertex_type>
[[nodiscard]] std::vector<V> listed_vertices(const G& g, const Request& request) {
    std::vector<V> listed;
    if (!request.listed_file.empty())
        listed = read_vertices(plain_graph(g), request.listed_file, request.read);
    for (const std::string& word : request.listed) listed.push_back(vertex_named(g, word, request));
    std::ranges::sort(listed);
    listed.erase(std::unique(listed.begin(), listed.end()), listed.end());
    return listed;
}

/// A function that gives each vertex its entry of `values`, which are in ascending order of vertex.
template <Vertex V, std::copyable T>
[[nodiscard]] auto by_vertex(const Graph<V>& g, const std::vector<T>& values) {
    return [vertices = vertex_list(g), &values](const V& v) {
        return values[std::ranges::lower_bound(vertices, v) - vertices.begin()];
    };
}

}  // namespace alga::cli
