#include "construct/from_rows.hpp"

#include "circuit/circuit_by_rows.hpp"
#include "graph/sum_of_rows.hpp"

#include <utility>

namespace alga::detail {

Dag from_rows(LabelArray labels, const RowOf& row_of, Known known, std::span<const Id> rank_at) {
    const auto n = static_cast<Id>(labels.size());
    CircuitByRows rows(rank_at.empty() ? std::span<const Id>(first_ids(n)) : rank_at);
    std::uint64_t edges = 0;
    for (Id v = 0; v < n; ++v) {
        const RunSpan row = row_of(v);
        edges += size_of(row);
        rows.add(row);
    }
    Program program = sum_of_rows(rows.finish());
    known.regular = true;
    if (known.listed == nullptr && cells_to_list(n, edges) <= most_listed(program.wires())) {
        known.listed = list_rows(n, edges, row_of, rank_at);
    }
    return {std::move(labels), std::move(program), std::move(known)};
}

}  // namespace alga::detail
