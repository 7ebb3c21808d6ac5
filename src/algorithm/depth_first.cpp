#include "algorithm/unspent_successors.hpp"

#include <alga/algorithm/search.hpp>

namespace alga::detail {

SearchForest depth_first(const Dag& dag, std::span<const Id> sources) {
    const SwitchingGraph graph(dag.program());
    UnspentSuccessors unvisited(graph);
    SearchForest forest(dag.vertex_count());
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

}  // namespace alga::detail
