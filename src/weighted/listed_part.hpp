#pragma once

#include "weighted/part.hpp"

namespace alga::detail {

/// Edges that each have a weight of their own.
class ListedPart final : public WeightPart {
public:
    explicit ListedPart(ValuedLists rows, bool is_symmetric = false);

    [[nodiscard]] const ValuedLists& rows() const { return rows_; }

    [[nodiscard]] Id size() const override { return rows_.size(); }
    [[nodiscard]] double weight_bound() const override { return std::max(-least_, greatest_); }
    [[nodiscard]] bool may_be_negative() const override { return least_ < 0; }
    [[nodiscard]] bool is_known_symmetric() const override { return is_symmetric_; }
    [[nodiscard]] std::uint64_t row_work() const override { return rows_.entry_count(); }
    [[nodiscard]] std::optional<double> weight(Id from, Id to) const override;
    [[nodiscard]] WeightedRowReader row_reader() const override;
    void multiply(std::span<const double> x, std::span<double> y, bool transposed) const override;
    [[nodiscard]] double weight_within(std::span<const Id> class_of, Id classes) const override;
    [[nodiscard]] std::unique_ptr<const Proposals> proposals() const override;
    [[nodiscard]] Dag edges() const override;
    [[nodiscard]] SharedPart induced(std::span<const Id> kept) const override;
    [[nodiscard]] SharedPart transposed() const override;
    [[nodiscard]] bool is_written_like(const WeightPart& other) const override;

private:
    ValuedLists rows_;
    bool is_symmetric_;
    double least_ = 0;
    double greatest_ = 0;
};

}  // namespace alga::detail
