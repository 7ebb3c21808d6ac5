#pragma once

#include <alga/weighted/query.hpp>

#include <algorithm>

namespace alga::detail {

/// Collects the `most` heaviest edges of a row among those that weigh at least `least`.
class Shortlist {
public:
    /// `most` is at least 1. The edges gather in `row`.
    Shortlist(double least, Id most, WeightedRow& row) : bar_{none, least}, most_(most), row_(row) {
        row.clear();
    }

    /// No lighter edge can still get in.
    [[nodiscard]] double bar() const { return bar_.weight; }

    [[nodiscard]] bool admits(WeightedArc arc) const { return is_better(arc, bar_); }

    void offer(WeightedArc arc) {
        if (!admits(arc)) return;
        if (row_.size() == most_) {
            replace_worst(arc);
        } else {
            row_.push_back(arc);
            if (row_.size() < most_) return;
            std::ranges::make_heap(row_, is_better);
        }
        bar_ = row_.front();
    }

    /// Puts the edges in ascending order of successor.
    void finish() {
        if (!std::ranges::is_sorted(row_, {}, &WeightedArc::to)) {
            std::ranges::sort(row_, {}, &WeightedArc::to);
        }
    }

private:
    static constexpr auto is_better = [](WeightedArc a, WeightedArc b) {
        // Without a branch, since ties are too common to predict.
        return (int{a.weight > b.weight} | (int{a.weight == b.weight} & int{a.to < b.to})) != 0;
    };

    void replace_worst(WeightedArc arc) {
        std::size_t at = 0;
        for (std::size_t child = 1; child < most_; child = 2 * at + 1) {
            if (child + 1 < most_) child += is_better(row_[child], row_[child + 1]) ? 1 : 0;
            if (!is_better(arc, row_[child])) break;
            row_[std::exchange(at, child)] = row_[child];
        }
        row_[at] = arc;
    }

    WeightedArc bar_;
    Id most_;
    WeightedRow& row_;
};

}  // namespace alga::detail
