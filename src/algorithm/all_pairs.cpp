#include "algorithm/breadth_first.hpp"
#include "detail/parallel.hpp"

#include <alga/algorithm/all_pairs.hpp>
#include <alga/interrupt.hpp>
#include <alga/memory.hpp>

#include <algorithm>

namespace alga::detail {

Buffer<Id> all_pairs_distances(const Dag& dag) {
    const std::size_t n = dag.vertex_count();
    require_memory(n * n, sizeof(Id), "a distance matrix of", "pairs");
    const SwitchingGraph graph(dag.program());
    Buffer<Id> cells(n * n);
    const unsigned threads = threads_for(n * n);
    in_parallel(threads, [&](unsigned part) {
        for (Id source = part; source < n; source += threads) {
            interruption_point();
            BreadthFirst search(graph);
            search.search({&source, 1});
            std::ranges::copy(search.forest().depth, cells.data() + source * n);
        }
    });
    return cells;
}

}  // namespace alga::detail
