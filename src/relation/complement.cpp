#include "circuit/circuit_by_rows.hpp"
#include "graph/sum_of_rows.hpp"
#include "query/rows.hpp"

#include <alga/relation/complement.hpp>

namespace alga::detail {

Expression complement(const Dag& dag) {
    RowReader reader(dag);
    CircuitByRows rows(reader.order().to_rank.images());
    Runs row;
    for (Id v = 0; v < dag.vertex_count(); ++v) {
        const RunSpan successors = reader.positions(v);
        row.assign(successors.begin(), successors.end());
        invert(row, dag.vertex_count());
        erase(row, reader.order().position_of[v]);
        rows.add(row);
    }
    return build(sum_of_rows(rows.finish()), dag.leaves()).marked_regular();
}

}  // namespace alga::detail
