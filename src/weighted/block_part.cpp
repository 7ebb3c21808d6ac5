#include "weighted/block_part.hpp"

#include "query/rows.hpp"

#include <alga/graph/transform.hpp>
#include <alga/interrupt.hpp>
#include <alga/query/aggregate.hpp>
#include <alga/query/compare.hpp>
#include <alga/query/neighbours.hpp>

namespace alga::detail {

BlockPart::BlockPart(const Dag& dag)
    : dag_(dag.relabelled(first_labels<Id>(dag.vertex_count()))), graph_(dag_) {}

bool BlockPart::is_known_symmetric() const { return dag_.structure().is_symmetric(); }

std::uint64_t BlockPart::row_work() const { return edge_count(dag_); }

std::optional<double> BlockPart::weight(Id from, Id to) const {
    return alga::has_edge(graph_, from, to) ? std::optional(1.0) : std::nullopt;
}

WeightedRowReader BlockPart::row_reader(Id most) const {
    // While rows are dense, the first few edges are found sooner by asking than by reading the row.
    const Id most_asked = most < size() / 1024 ? 32 * most : 0;
    return [&structure = dag_.structure(), sweeps = std::make_shared<Sweeps>(), runs = Runs(), most,
            most_asked, is_dense = false](Id from, WeightedRow& row) mutable {
        row.clear();
        for (Id to = 0; is_dense && to < most_asked; ++to) {
            if (structure.has_edge(from, to, sweeps.get())) row.push_back({to, 1});
            if (row.size() == most) return;
        }
        structure.row(from, Direction::successors, runs, sweeps.get());
        row.resize(std::min(most, size_of(runs)));
        WeightedArc* next = row.data();
        const WeightedArc* const end = next + row.size();
        for (const Run run : runs) {
            for (Id to = run.begin; to < run.end && next < end; ++to) *next++ = {to, 1};
        }
        is_dense = row.size() == most && row.back().to < most_asked;
    };
}

void BlockPart::multiply(std::span<const double> x, std::span<double> y, bool transposed) const {
    const bool is_reversed = transposed && !is_known_symmetric();
    const DenseOperator& matrix = operators_[is_reversed ? 1 : 0].get([&] {
        return neighbour_operator(expression_of(graph_),
                                  is_reversed ? Direction::predecessors : Direction::successors,
                                  false);
    });
    std::ranges::copy(matrix.apply(x, Sum{}, 0), y.begin());
}

double BlockPart::weight_within(std::span<const Id> class_of, Id classes) const {
    // The classes are halved until a piece of the graph has just one, or has few edges or vertices.
    struct Piece {
        Structure structure;
        Buffer<Id> class_of;
        Run classes;
    };
    std::vector<Piece> pending{
        {dag_.structure(), {class_of.begin(), class_of.end()}, {0, classes}}};
    std::uint64_t count = 0;
    while (!pending.empty()) {
        interruption_point();
        const Piece piece = std::move(pending.back());
        pending.pop_back();
        const Structure& structure = piece.structure;
        const Id n = structure.vertex_count();
        const auto [first, end] = piece.classes;
        if (end - first == 1) {
            count += structure.edge_count();
        } else if (n <= 64 || (structure.layers().empty() && !structure.is_complemented())) {
            Runs row;
            Sweeps sweeps;
            for (Id from = 0; from < n; ++from) {
                structure.row(from, Direction::successors, row, &sweeps);
                for_each_member(row, [&](Id to) {
                    count += piece.class_of[from] == piece.class_of[to] ? 1 : 0;
                });
            }
        } else {
            const Id middle = first + (end - first) / 2;
            for (const Run half : {Run{first, middle}, Run{middle, end}}) {
                Buffer<Id> images(n, none);
                Buffer<Id> kept;
                for (Id v = 0; v < n; ++v) {
                    if (piece.class_of[v] < half.begin || piece.class_of[v] >= half.end) continue;
                    images[v] = static_cast<Id>(kept.size());
                    kept.push_back(piece.class_of[v]);
                }
                if (kept.empty()) continue;
                const auto size = static_cast<Id>(kept.size());
                pending.push_back({structure.renamed(images, size).value(), std::move(kept), half});
            }
        }
    }
    return static_cast<double>(count);
}

SharedPart BlockPart::induced(std::span<const Id> kept) const {
    Buffer<Id> place(size(), none);
    for (Id i = 0; i < kept.size(); ++i) place[kept[i]] = i;
    return std::make_shared<BlockPart>(dag_of(filter_map(
        graph_, [&](Id v) { return place[v] == none ? std::nullopt : std::optional(place[v]); })));
}

SharedPart BlockPart::transposed() const { return std::make_shared<BlockPart>(transpose(dag_)); }

bool BlockPart::is_written_like(const WeightPart& other) const {
    const auto* block = dynamic_cast<const BlockPart*>(&other);
    return block != nullptr && block->graph_ == graph_;
}

bool has_some_edge(const Dag& dag) {
    RowReader reader(dag);
    for (Id v = 0; v < dag.vertex_count(); ++v) {
        if (!reader.ranks(v).empty()) return true;
    }
    return false;
}

}  // namespace alga::detail
