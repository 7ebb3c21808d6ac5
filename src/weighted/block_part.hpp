#pragma once

#include "detail/lazy.hpp"
#include "weighted/part.hpp"

#include <alga/circuit/dense_operator.hpp>

#include <array>

namespace alga::detail {

/// Any graph, with the weight 1 on each edge.
class BlockPart final : public WeightPart {
public:
    /// The part's vertices are the ranks of `dag`.
    explicit BlockPart(const Dag& dag);

    [[nodiscard]] const Graph<Id>& graph() const { return graph_; }

    [[nodiscard]] Id size() const override { return dag_.vertex_count(); }
    [[nodiscard]] double weight_bound() const override { return 1; }
    [[nodiscard]] bool may_be_negative() const override { return false; }
    [[nodiscard]] bool is_known_symmetric() const override;
    [[nodiscard]] std::uint64_t row_work() const override;
    [[nodiscard]] std::optional<double> weight(Id from, Id to) const override;
    [[nodiscard]] WeightedRowReader row_reader() const override { return row_reader(none); }
    void multiply(std::span<const double> x, std::span<double> y, bool transposed) const override;
    [[nodiscard]] double weight_within(std::span<const Id> class_of, Id classes) const override;
    [[nodiscard]] std::unique_ptr<const Proposals> proposals() const override;
    [[nodiscard]] Dag edges() const override { return dag_; }
    [[nodiscard]] SharedPart induced(std::span<const Id> kept) const override;
    [[nodiscard]] SharedPart transposed() const override;
    [[nodiscard]] bool is_written_like(const WeightPart& other) const override;

    /// Reads only the first `most` edges of each row.
    [[nodiscard]] WeightedRowReader row_reader(Id most) const;

private:
    Dag dag_;
    Graph<Id> graph_;
    std::array<Lazy<DenseOperator>, 2> operators_;
};

/// Tells whether a graph has any edge, by reading its rows up to the first.
[[nodiscard]] bool has_some_edge(const Dag& dag);

}  // namespace alga::detail
