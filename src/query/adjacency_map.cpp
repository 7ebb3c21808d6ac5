#include "query/rows.hpp"

#include <alga/memory.hpp>
#include <alga/query/adjacency_map.hpp>
#include <alga/query/count.hpp>

#include <numeric>

namespace alga::detail {

ExplicitRows expand(const Dag& dag) {
    const std::uint64_t edges = edge_count(dag);
    require_memory(edges, sizeof(Id), "an adjacency map of", "edges");
    RowReader reader(dag);
    ExplicitRows rows{{0}, {}};
    rows.targets.reserve(edges);
    for (Id v = 0; v < dag.vertex_count(); ++v) {
        const RunSpan row = reader.ranks(v);
        rows.targets.resize(rows.starts.back() + size_of(row));
        Id* next = rows.targets.data() + rows.starts.back();
        for (const Run run : row) {
            Id* const end = next + (run.end - run.begin);
            std::iota(std::exchange(next, end), end, run.begin);
        }
        rows.starts.push_back(rows.targets.size());
    }
    return rows;
}

}  // namespace alga::detail
