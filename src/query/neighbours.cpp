#include "index/shape.hpp"
#include "index/sweep.hpp"

namespace alga::detail {
namespace {

/// Empty until a few questions have been answered by passes, so that one question builds no index.
Lookup lookup_if_worthwhile(const Dag& dag) {
    constexpr unsigned most_passes = 4;
    const Derived& kept = derived(dag);
    if (const Lookup* lookup = kept.lookup.peek()) return *lookup;
    return kept.passes++ < most_passes ? Lookup{} : lookup_of(dag);
}

}  // namespace

bool prepare_rows(const Dag& dag) { return listed_rows(dag) != nullptr || lookup_of(dag); }

bool has_rows_at_hand(const Dag& dag) {
    if (listed_rows(dag) != nullptr) return true;
    const Lookup* const lookup = derived(dag).lookup.peek();
    return lookup != nullptr && *lookup;
}

bool has_edge(const Dag& dag, Id from, Id to) {
    if (const ListedRows* listed = listed_rows(dag)) return listed->has_edge(from, to);
    const auto [cover, index, rectangles] = lookup_if_worthwhile(dag);
    if (cover != nullptr) return cover->has_edge(from, to);
    if (index != nullptr) return contains(index->rows[from], index->order->position_of[to]);
    if (rectangles != nullptr) return rectangles->has_edge(from, to);
    return contains(sweep_row(dag.program(), from, Direction::successors), to);
}

Runs neighbour_runs(const Dag& dag, Id vertex, Direction direction) {
    direction = folded(dag, direction);
    Runs ranks;
    if (const ListedRows* listed = listed_rows(dag)) {
        listed->row(vertex, direction, ranks);
    } else if (const Lookup lookup = lookup_if_worthwhile(dag); lookup.cover != nullptr) {
        lookup.cover->row(vertex, direction, ranks);
    } else if (lookup.rectangles != nullptr) {
        ranks = lookup.rectangles->row(vertex, direction);
    } else if (const RowIndex* index = lookup ? index_of(dag, direction) : nullptr) {
        index->order->to_rank.apply(index->rows[vertex], ranks);
    } else {
        ranks = sweep_row(dag.program(), vertex, direction);
    }
    return ranks;
}

std::uint64_t degree(const Dag& dag, Id vertex, Direction direction) {
    direction = folded(dag, direction);
    if (const ListedRows* listed = listed_rows(dag)) return listed->degree(vertex, direction);
    if (dag.known().regular || derived(dag).degrees[index_for(direction)].peek() != nullptr) {
        return degrees(dag, direction)[vertex];
    }
    const Lookup lookup = lookup_if_worthwhile(dag);
    if (const RowIndex* index = lookup.rows != nullptr ? index_of(dag, direction) : nullptr) {
        return size_of(index->rows[vertex]);
    }
    // By now the passes have cost as much as all the degrees will.
    if (!lookup && derived(dag).passes++ > 16 + dag.vertex_count() / Sweep::width) {
        return degrees(dag, direction)[vertex];
    }
    return size_of(neighbour_runs(dag, vertex, direction));
}

}  // namespace alga::detail
