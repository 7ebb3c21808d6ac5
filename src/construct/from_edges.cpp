#include "circuit/circuit_by_rows.hpp"
#include "graph/sum_of_rows.hpp"

#include <alga/construct/from_edges.hpp>

namespace alga::detail {

Expression from_edges(NumberedPairs edges, EdgeOptions options) {
    const std::size_t n = edges.leaves.size();
    CircuitByRows rows(first_ids(n));
    {
        const Pattern ones = sorted(
            group_by_row(n, n, std::exchange(edges.pairs, {}), {.mirrored = options.symmetric}));
        Runs runs;
        for (Id row = 0; row < n; ++row) {
            runs.clear();
            for (const Id column : ones.rows[row]) extend(runs, {column, column + 1});
            rows.add(runs);
        }
    }
    return build(sum_of_rows(rows.finish()), edges.leaves).marked_regular();
}

}  // namespace alga::detail
