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

bool BlockPart::is_known_symmetric() const { return dag_.known().symmetric; }

std::uint64_t BlockPart::row_work() const { return edge_count(dag_); }

std::optional<double> BlockPart::weight(Id from, Id to) const {
    return alga::has_edge(graph_, from, to) ? std::optional(1.0) : std::nullopt;
}

WeightedRowReader BlockPart::row_reader(Id most) const {
    return [reader = std::make_shared<RowReader>(dag_), most](Id from, WeightedRow& row) {
        row.clear();
        for (const Run run : reader->ranks(from)) {
            const Id count = std::min<Id>(run.end - run.begin, most - row.size());
            if (count == 0) break;
            for (Id i = 0; i < count; ++i) row.push_back({run.begin + i, 1});
        }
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
    RowReader reader(dag_);
    const auto rank_at = reader.order().to_rank.images();
    const auto positions = Lists<Id>::group(classes, [&](auto put) {
        for (Id at = 0; at < size(); ++at) put(class_of[rank_at[at]], at);
    });
    std::uint64_t count = 0;
    for (Id from = 0; from < size(); ++from) {
        if (from % 256 == 0) interruption_point();
        const std::span<const Id> mates = positions[class_of[from]];
        for (const Run run : reader.positions(from)) {
            count += std::ranges::lower_bound(mates, run.end) -
                     std::ranges::lower_bound(mates, run.begin);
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

bool has_some_edge(const Dag& dag) { return std::ranges::any_of(dag.program().steps, is_connect); }

}  // namespace alga::detail
