#include "query/rows.hpp"

#include "index/neighbour_circuit.hpp"

#include <utility>

namespace alga::detail {

RowReader::RowReader(Dag dag, Direction direction)
    : dag_(std::move(dag)), direction_(folded(dag_, direction)), listed_(listed_rows(dag_)) {
    if (listed_ != nullptr) return;
    if (const Cover* cover = light_cover(dag_); cover == nullptr || !cover->is_sparse()) {
        index_ = index_if_worthwhile(dag_, direction_);
    }
    if (index_ == nullptr) cover_ = any_cover(dag_);
    if (index_ == nullptr && cover_ == nullptr) index_ = index_of(dag_, direction_);
    if (index_ != nullptr) {
        order_ = index_->order;
    } else if (cover_ == nullptr) {
        sweep_.emplace(kept_neighbour_circuit(dag_, opposite(direction_)));
    }
}

bool RowReader::has_few_runs() const {
    return listed_ != nullptr || index_ != nullptr || (cover_ != nullptr && cover_->is_sparse());
}

const VertexOrder& RowReader::order() {
    if (order_ == nullptr) {
        const Id n = dag_.vertex_count();
        order_ =
            std::make_shared<VertexOrder>(VertexOrder{Renumbering(first_ids(n)), first_ids(n)});
    }
    return *order_;
}

RunSpan RowReader::positions(Id vertex) {
    return index_ != nullptr ? index_->rows[vertex] : ranks(vertex);
}

RunSpan RowReader::ranks(Id vertex) {
    if (listed_ != nullptr) {
        listed_->row(vertex, direction_, row_);
    } else if (index_ != nullptr) {
        order_->to_rank.apply(index_->rows[vertex], row_);
    } else if (cover_ != nullptr) {
        cover_->row(vertex, direction_, row_);
    } else {
        sweep_->column(vertex, row_);
    }
    return row_;
}

RunSpan RowReader::missing_ranks(Id vertex) {
    static_cast<void>(ranks(vertex));
    invert(row_, dag_.vertex_count());
    erase(row_, vertex);
    return row_;
}

bool is_listable(const Dag& dag) {
    return cells_to_list(dag.vertex_count(), edge_count(dag)) <= most_listed(dag.program().wires());
}

EdgeCursor::EdgeCursor(const Dag& dag, bool anti_edges)
    : reader_(std::make_shared<RowReader>(dag)), anti_edges_(anti_edges) {
    seek(0);
}

const Dag& EdgeCursor::dag() const { return reader_->dag(); }

void EdgeCursor::seek(Id first_row) {
    for (Id vertex = first_row; vertex < dag().vertex_count(); ++vertex) {
        const RunSpan row = anti_edges_ ? reader_->missing_ranks(vertex) : reader_->ranks(vertex);
        if (row.empty()) continue;
        row_ = RunCursor(Runs(row.begin(), row.end()));
        from_ = vertex;
        return;
    }
    from_ = none;
}

}  // namespace alga::detail
