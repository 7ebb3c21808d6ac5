#include "edit/without_edges.hpp"

#include "construct/from_rows.hpp"
#include "edit/edge_removal.hpp"
#include "query/rows.hpp"

#include <optional>

namespace alga::detail {
namespace {

Dag rebuilt_without(RowReader& rows, Pattern lost, bool by_rank) {
    const VertexOrder& order = rows.order();
    lost = by_rank ? sorted(std::move(lost))
                   : permuted(std::move(lost), order.position_of, rows.dag().vertex_count());
    Runs gone;
    Runs kept;
    const auto row_of = [&](Id v) -> RunSpan {
        const RunSpan row = by_rank ? rows.ranks(v) : rows.positions(v);
        if (lost.rows[v].empty()) return row;
        assign_ids(gone, lost.rows[v]);
        combine(row, gone, but_not, kept);
        return kept;
    };
    return from_rows(rows.dag().label_array(), row_of, {},
                     by_rank ? std::span<const Id>() : order.to_rank.images());
}

}  // namespace

Dag without_edges(const Dag& dag, std::span<const Cell> edges, std::size_t enough) {
    std::optional<Dag> best;
    const auto settles = [&](Dag found) {
        if (!best || found.program().wires() < best->program().wires()) best = std::move(found);
        return best->program().wires() <= enough;
    };
    if (edges.empty() && settles(dag)) return *best;

    const Pattern lost = group_by_row(dag.vertex_count(), dag.vertex_count(), edges);
    if (RowReader rows(dag); rows.has_few_runs()) {
        if (is_listable(dag) && settles(rebuilt_without(rows, lost, true))) return *best;
        if (listed_rows(dag) != nullptr) return *best;
        if (settles(rebuilt_without(rows, lost, false))) return *best;
    }
    if (auto program =
            remove_in_place(dag.program(), lost, best ? best->program().wires() : none)) {
        settles({dag.label_array(), std::move(*program), {.regular = dag.known().regular}});
    }
    return *best;
}

}  // namespace alga::detail
