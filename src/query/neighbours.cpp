#include "query/row_index.hpp"
#include "query/sweep.hpp"

namespace alga::detail {

bool has_edge(const Dag& dag, Id from, Id to) {
    if (const RowIndex* index = index_if_worthwhile(dag, Direction::successors)) {
        return contains(index->rows[from], index->order->position_of[to]);
    }
    return contains(sweep_row(dag.program(), from, Direction::successors), to);
}

Runs neighbour_runs(const Dag& dag, Id vertex, Direction direction) {
    const RowIndex* index = index_if_worthwhile(dag, direction);
    if (index == nullptr) return sweep_row(dag.program(), vertex, direction);
    Runs ranks;
    index->order->to_rank.apply(index->rows[vertex], ranks);
    return ranks;
}

std::uint64_t degree(const Dag& dag, Id vertex, Direction direction) {
    if (const RowIndex* index = index_if_worthwhile(dag, direction)) {
        return size_of(index->rows[vertex]);
    }
    return size_of(sweep_row(dag.program(), vertex, direction));
}

}  // namespace alga::detail
