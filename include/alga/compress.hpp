#pragma once

#include <alga/graph/graph.hpp>

#include <cstdint>
#include <vector>

namespace alga {

struct CompressOptions {
    /// This sets how hard to search. It must be from 1 to 1,000, or InvalidArgument is thrown, and
    /// is rounded down to a power of two. Time grows in proportion, and a higher
    /// effort never gives more nodes.
    std::int64_t effort = 1;
};

/// Stands for an edge from each of `left` to each of `right`, and back as well if `both_ways`.
template <Vertex V>
struct Biclique {
    std::vector<V> left;
    std::vector<V> right;
    bool both_ways = false;

    friend bool operator==(const Biclique&, const Biclique&) = default;
};

/// Holds cliques and bicliques, which may overlap, and together have exactly the edges of a graph.
/// In both lists, those with the most edges come first, and their vertices are ascending.
template <Vertex V>
struct BlockCover {
    /// Each clique has edges both ways between any two of its members, as in `from_groups`.
    std::vector<std::vector<V>> cliques;
    std::vector<Biclique<V>> bicliques;

    friend bool operator==(const BlockCover&, const BlockCover&) = default;
};

namespace detail {

[[nodiscard]] Expression compress(const Expression& g, CompressOptions options);

/// Returns the cover with ranks for vertices.
[[nodiscard]] BlockCover<Id> block_cover(const Expression& g, CompressOptions options);

}  // namespace detail

/// Returns an equal graph in as few nodes as a search of its edges finds, and never in more than
/// `g` has. Counts, sums and solvers then use the groups or intervals that were found. The result
/// is the same on every run. Time and memory are about linear in the number of edges, and a graph
/// with over 2^28 of them for each unit of effort is only simplified.
///
///     compress(g) == g        node_count(compress(g)) <= node_count(g)
template <Vertex V>
[[nodiscard]] Graph<V> compress(const Graph<V>& g, CompressOptions options = {}) {
    return Graph<V>(detail::compress(expression_of(g), options));
}

/// Returns the cliques and bicliques that the search of `compress` finds, at about its cost. Equal
/// graphs give equal answers. Throws TooLarge above 2^28 edges for each unit of effort.
template <Vertex V>
[[nodiscard]] BlockCover<V> block_cover(const Graph<V>& g, CompressOptions options = {}) {
    const BlockCover<detail::Id> found = detail::block_cover(expression_of(g), options);
    const detail::Dag dag = detail::dag_of(g);
    BlockCover<V> cover;
    for (const auto& clique : found.cliques) cover.cliques.push_back(dag.labels<V>(clique));
    for (const auto& [left, right, both_ways] : found.bicliques) {
        cover.bicliques.push_back({dag.labels<V>(left), dag.labels<V>(right), both_ways});
    }
    return cover;
}

}  // namespace alga
