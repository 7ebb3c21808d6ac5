#pragma once

#include <alga/graph/graph.hpp>

#include <utility>
#include <vector>

namespace alga {

/// Holds a matching and a vertex cover of equal size, which proves that both are optimal.
template <Vertex V>
struct Matching {
    /// Each pair is two adjacent vertices, and no vertex is in two. The pairs are ascending.
    std::vector<std::pair<V, V>> pairs;
    /// These vertices include an end of every edge, and are in ascending order.
    std::vector<V> cover;

    [[nodiscard]] std::size_t size() const { return pairs.size(); }
};

namespace detail {

struct MatchingOrCycle {
    Buffer<Id> left;
    Buffer<Id> mate_of;
    Buffer<Id> cover;
    Buffer<Id> odd_cycle;
};
[[nodiscard]] MatchingOrCycle maximum_matching(const Dag& dag);

}  // namespace detail

/// Returns a largest matching of a bipartite graph, and a smallest vertex cover. Direction is
/// ignored. If no vertex has edges both in and out, each pair is an edge; otherwise it goes from
/// the left of `two_colouring(g)` to its right. It takes O(s) time for each of at most 2 sqrt(n)
/// phases, and usually needs few. Throws NotBipartite, showing an odd cycle, if there is one.
template <Vertex V>
[[nodiscard]] Matching<V> maximum_matching(const Graph<V>& g) {
    const detail::Dag dag = detail::dag_of(g);
    const auto [left, mate_of, cover, odd_cycle] = detail::maximum_matching(dag);
    if (!odd_cycle.empty()) {
        throw NotBipartite("a matching needs a graph with two sides, and this has the odd cycle " +
                           detail::describe_cycle<V>(dag, odd_cycle, " - "));
    }
    Matching<V> result{{}, dag.labels<V>(cover)};
    result.pairs.reserve(cover.size());
    for (const detail::Id u : left) {
        if (mate_of[u] == detail::none) continue;
        result.pairs.emplace_back(dag.label<V>(u), dag.label<V>(mate_of[u]));
    }
    return result;
}

}  // namespace alga
