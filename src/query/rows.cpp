#include "query/rows.hpp"

#include <utility>

namespace alga::detail {
namespace {

std::shared_ptr<const VertexOrder> rank_order(Id n) {
    return std::make_shared<VertexOrder>(VertexOrder{Renumbering(first_ids(n)), first_ids(n)});
}

}  // namespace

RowReader::RowReader(Dag dag, Direction direction)
    : dag_(std::move(dag)),
      index_(index_of(dag_, direction)),
      order_(index_ != nullptr ? index_->order : rank_order(dag_.vertex_count())),
      sweep_(dag_.program(), direction) {}

RunSpan RowReader::positions(Id vertex) {
    return index_ != nullptr ? index_->rows[vertex] : ranks(vertex);
}

RunSpan RowReader::ranks(Id vertex) {
    if (index_ != nullptr) {
        order_->to_rank.apply(index_->rows[vertex], row_);
    } else {
        sweep_.row(vertex, row_);
    }
    return row_;
}

RunSpan RowReader::missing_ranks(Id vertex) {
    static_cast<void>(ranks(vertex));
    invert(row_, dag_.vertex_count());
    erase(row_, vertex);
    return row_;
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
