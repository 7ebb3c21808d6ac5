#include "algorithm/switching_graph.hpp"

#include <alga/algorithm/sparsify.hpp>

#include <algorithm>

namespace alga::detail {

SparseEdges sparsify(const Dag& dag) {
    const SwitchingGraph graph(dag.program());
    SparseEdges result;

    // Only the helper states that some vertex leads to get a number, in the order they are found.
    Buffer<Id> states = first_ids(graph.vertex_count());
    Buffer<Id> number_of(graph.state_count(), none);
    std::ranges::copy(states, number_of.begin());
    for (Id from = 0; from < states.size(); ++from) {
        const auto first = static_cast<std::ptrdiff_t>(result.edges.size());
        graph.for_each_target(states[from], [&](Id target) {
            if (number_of[target] == none) {
                number_of[target] = static_cast<Id>(states.size());
                states.push_back(target);
            }
            result.edges.emplace_back(from, number_of[target]);
        });
        const auto row = result.edges.begin() + first;
        std::sort(row, result.edges.end());
        result.edges.erase(std::unique(row, result.edges.end()), result.edges.end());
    }
    result.helper_count = static_cast<Id>(states.size()) - graph.vertex_count();
    return result;
}

}  // namespace alga::detail
