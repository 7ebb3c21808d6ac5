#pragma once

#include "detail/lazy.hpp"
#include "weighted/part.hpp"
#include "weighted/similarity_join.hpp"
#include "weighted/tally.hpp"

#include <alga/weighted/projection.hpp>

#include <cmath>

namespace alga::detail {

/// Ties the members of groups. Each group that two members share gives a *term*, and their weight
/// is `weight_of` the sum of those terms, which every caller adds up in ascending order of group.
/// Small groups come first, where it is up to the maker.
class ProjectionPart final : public WeightPart {
public:
    /// `members` has a row for each group. Newman's weights are counts with weights on the groups.
    ProjectionPart(Id size, ValuedLists members, Buffer<double> group_weights, Weighting weighting);

    [[nodiscard]] Weighting weighting() const { return weighting_; }
    [[nodiscard]] const ValuedLists& members() const { return members_; }
    [[nodiscard]] const ValuedLists& groups() const { return groups_; }
    [[nodiscard]] const Buffer<double>& group_weights() const { return group_weights_; }
    [[nodiscard]] bool has_values() const { return !members_.values.empty(); }

    /// Whether every term is 1.
    [[nodiscard]] bool has_unit_terms() const { return has_unit_terms_; }

    /// The sum of a member's terms with itself.
    [[nodiscard]] double norm(Id member) const { return norms_[member]; }

    [[nodiscard]] double term(Id group, double a, double b) const {
        return rounded_product(group_weights_[group],
                               weighting_ == Weighting::jaccard ? std::min(a, b) : a * b);
    }

    /// It never falls as `shared` grows.
    [[nodiscard]] double weight_of(double shared, double norm_a, double norm_b) const {
        if (weighting_ == Weighting::count || shared == 0) return shared;
        if (weighting_ == Weighting::jaccard) return shared / (norm_a + norm_b - shared);
        const double product = norm_a * norm_b;
        const double root =
            std::isnormal(product) ? std::sqrt(product) : std::sqrt(norm_a) * std::sqrt(norm_b);
        return std::clamp(shared / root, -1.0, 1.0);
    }

    /// The sum of the terms of two members, or nothing if they share no group.
    [[nodiscard]] std::optional<double> shared(Id a, Id b) const;

    /// Adds to `tally` the terms of `from` with every member of its groups, itself included.
    void tally_terms(Id from, WeightTally& tally) const;

    /// Except under Jaccard, a weight is the sum of its terms times this factor of either end.
    [[nodiscard]] double factor(Id member) const { return factors_.empty() ? 1 : factors_[member]; }

    [[nodiscard]] const SimilarityJoin& join() const;

    [[nodiscard]] Id size() const override { return groups_.size(); }
    [[nodiscard]] double weight_bound() const override {
        return weighting_ == Weighting::count ? greatest_norm_ : 1;
    }
    [[nodiscard]] bool may_be_negative() const override { return has_negative_value_; }
    [[nodiscard]] bool is_known_symmetric() const override { return true; }
    [[nodiscard]] std::uint64_t row_work() const override { return row_work_; }
    [[nodiscard]] std::optional<double> weight(Id from, Id to) const override;
    [[nodiscard]] WeightedRowReader row_reader() const override;
    void multiply(std::span<const double> x, std::span<double> y, bool transposed) const override;
    [[nodiscard]] double weight_within(std::span<const Id> class_of, Id classes) const override;
    [[nodiscard]] std::unique_ptr<const Proposals> proposals() const override;
    [[nodiscard]] Dag edges() const override;
    [[nodiscard]] SharedPart induced(std::span<const Id> kept) const override;
    [[nodiscard]] SharedPart transposed() const override { return nullptr; }
    [[nodiscard]] bool is_written_like(const WeightPart& other) const override;

    /// The first member whose norm is too large to compute with, or `none`.
    [[nodiscard]] Id first_overflow() const;

private:
    void multiply_by_rows(std::span<const double> x, std::span<double> y) const;

    Weighting weighting_;
    ValuedLists members_;
    ValuedLists groups_;
    Buffer<double> group_weights_;
    Buffer<double> norms_;
    Buffer<double> factors_;
    double greatest_norm_ = 0;
    std::uint64_t row_work_ = 0;
    bool has_unit_terms_;
    bool has_negative_value_;
    Lazy<SimilarityJoin> join_;
};

}  // namespace alga::detail
