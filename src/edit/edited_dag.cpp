#include "edit/edited_dag.hpp"

#include "circuit/sum_tree.hpp"
#include "construct/from_rows.hpp"
#include "edit/version_rows.hpp"
#include "edit/without_edges.hpp"

#include <vector>

namespace alga::detail {
namespace {

/// The cells that differ from the origin and the joins made since.
struct CellChanges {
    Buffer<Cell> gained;
    Buffer<Cell> lost;
};

CellChanges cells_since_origin(const Changes& now) {
    const Changes& then = now.origin->changes;
    CellChanges cells;
    const auto add_missing = [&](const Changes& from, const Changes& other, std::int64_t sign) {
        from.flips[0].for_each(KeyRange{}, [&](Flip flip) {
            const Cell cell = flip.cell();
            if (other.flip_at(cell.row, cell.column) != nullptr) return;
            (flip.weight == sign ? cells.gained : cells.lost).push_back(cell);
        });
    };
    add_missing(now, then, 1);
    add_missing(then, now, -1);
    return cells;
}

Dag rebuilt_from_rows(const Version& version) {
    VersionRows rows(version);
    return from_rows(rows.labels(), std::ref(rows));
}

/// The origin with the new vertices, their joins and the gained edges.
Dag with_additions(const Version& version, const VersionRanks& ranks,
                   std::span<const Cell> gained) {
    const Changes& changes = version.changes();
    const Dag origin = canonical_dag_of(changes.origin->expression);
    Buffer<Id> old;
    for (Id rank = 0; rank < ranks.number_of.size(); ++rank) {
        if (ranks.number_of[rank] < origin.vertex_count()) old.push_back(rank);
    }
    Program program(ranks.labels.size());
    BalancedSum sum(program);
    const Id root = program.append(origin.program(), old).front();

    const auto fresh = std::span(ranks.rank_of).subspan(old.size());
    const Id all_old = fresh.empty() ? none : program.add_all(old);
    SumTree tree(program, fresh);
    for (Id i = 0; i < fresh.size(); ++i) {
        std::vector<Id> pieces{all_old};
        tree.cover(0, i, pieces);
        const Id earlier = program.add_all(pieces);
        const bool edges_out = changes.joined[0].has(origin.vertex_count() + i);
        const bool edges_in = changes.joined[1].has(origin.vertex_count() + i);
        if (edges_out) sum.add(program.add(fresh[i], earlier, connect_tag));
        if (edges_in) sum.add(program.add(earlier, fresh[i], connect_tag));
        if (!edges_out && !edges_in) sum.add(fresh[i]);
    }
    for (const auto [from, to] : gained) {
        sum.add(program.add(ranks.rank_of[from], ranks.rank_of[to], connect_tag));
    }
    program.outputs = {program.add(root, sum.total())};
    program.prune();
    return {ranks.labels, std::move(program), {.regular = origin.known().regular}};
}

}  // namespace

Dag edited_dag(const Version& version) {
    const Changes& changes = version.changes();
    const Dag& base = version.base();
    const auto cells_now = [&] {
        return cells_to_list(version.vertex_count(), version.edge_count());
    };
    if (const ListedRows* listed = listed_rows(base)) {
        if (cells_now() <= listed->cell_count() + changes.flip_count + changes.new_count()) {
            return rebuilt_from_rows(version);
        }
    }

    CellChanges cells = cells_since_origin(changes);
    const std::size_t nodes = node_count(changes.origin->expression);
    const std::size_t enough =
        small_enough(nodes, cells.gained.size() + cells.lost.size() + changes.new_count() -
                                changes.origin->changes.new_count());
    if (has_rows_at_hand(base) && cells_now() <= most_listed(nodes)) {
        Dag rebuilt = rebuilt_from_rows(version);
        // Interning will merge the few steps that the program has twice.
        if (rebuilt.program().wires() <= enough + nodes / 32) return rebuilt;
    }
    const VersionRanks ranks(version);
    for (Cell& cell : cells.lost) cell = {ranks.rank_of[cell.row], ranks.rank_of[cell.column]};
    return without_edges(with_additions(version, ranks, cells.gained), cells.lost, enough);
}

}  // namespace alga::detail
