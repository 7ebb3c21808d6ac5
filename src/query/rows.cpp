#include "query/rows.hpp"

#include <alga/query/count.hpp>

namespace alga::detail {

void prepare_rows(const Dag& dag) {
    if (dag.vertex_count() > 0) static_cast<void>(has_edge(dag, 0, 0));
}

bool has_edge(const Dag& dag, Id from, Id to) { return dag.structure().has_edge(from, to); }

Runs neighbour_runs(const Dag& dag, Id vertex, Direction direction) {
    Runs row;
    dag.structure().row(vertex, direction, row);
    return row;
}

std::uint64_t degree(const Dag& dag, Id vertex, Direction direction) {
    return dag.structure().degree(vertex, direction);
}

const Buffer<Id>& degrees(const Dag& dag, Direction direction) {
    return dag.structure().degrees(direction);
}

std::uint64_t edge_count(const Dag& dag) { return dag.structure().edge_count(); }
Buffer<Id> self_loops(const Dag& dag) { return dag.structure().self_loops(); }
bool is_symmetric(const Dag& dag) { return dag.structure().is_symmetric(); }

std::uint64_t undirected_edge_count(const Dag& dag) {
    const Structure both = undirected(dag.structure());
    return (both.edge_count() + both.self_loops().size()) / 2;
}

std::function<Runs(Id)> successor_reader(const Dag& dag) {
    return [reader = std::make_shared<RowReader>(dag)](Id vertex) {
        const RunSpan row = reader->ranks(vertex);
        return Runs(row.begin(), row.end());
    };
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
