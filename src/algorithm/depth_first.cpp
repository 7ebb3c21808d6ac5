#include "algorithm/unspent_successors.hpp"

#include <alga/algorithm/search.hpp>

namespace alga::detail {
namespace {

SearchForest search_depth_first(const SwitchingGraph& graph, std::span<const Id> sources) {
    UnspentSuccessors unvisited(graph);
    SearchForest forest(graph.vertex_count());
    const auto visit = [&](Id vertex, Id parent) {
        forest.add(vertex, parent);
        unvisited.spend(vertex);
    };
    for (const Id source : sources) {
        if (forest.has(source)) continue;
        visit(source, none);
        for (Id v = source; v != none && !forest.is_complete();) {
            const Id next = unvisited.find(v);
            if (next != none) visit(next, v);
            v = next != none ? next : forest.parent[v];
        }
    }
    return forest;
}

}  // namespace

// Identical graphs must give the same forest, so the search follows the canonical program. That
// needs interning, which is skipped if the order of the steps cannot matter, as in a sum of rows.
SearchForest depth_first(const Expression& g, std::span<const Id> sources) {
    Dag dag = dag_of(g);
    std::optional<SwitchingGraph> graph(std::in_place, dag.program());
    if (graph->has_choices()) {
        const Dag canonical = canonical_dag_of(g);
        if (&canonical.program() != &dag.program()) graph.emplace((dag = canonical).program());
    }
    return search_depth_first(*graph, sources);
}

}  // namespace alga::detail
