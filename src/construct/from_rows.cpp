#include "construct/from_rows.hpp"

#include "structure/layers/ranges.hpp"

#include <alga/memory.hpp>

#include <utility>

namespace alga::detail {

Dag from_rows(LabelArray labels, const RowOf& row_of, EdgeOptions promise,
              std::span<const Id> rank_at) {
    const auto n = static_cast<Id>(labels.size());
    Lists<Run> rows;
    for (std::size_t v = 0, next_check = 1 << 22; v < n; ++v) {
        rows.push_list(row_of(v));
        if (rows.items.size() < next_check) continue;
        require_memory(next_check *= 2, 4 * sizeof(Run), "a result of", "runs of edges or more");
    }
    Lists<Run> by_position;
    for (const Id v : rank_at) by_position.push_list(rows[v]);
    const LayerPtr ranges = rank_at.empty() ? make_ranges(first_ids(n), std::move(rows), {})
                                            : make_ranges(rank_at, std::move(by_position), {});
    const Structure structure(n, {ranges}, false, {}, promise.symmetric);
    return {std::move(labels), structure.is_listable() ? listed_structure(structure) : structure};
}

}  // namespace alga::detail
