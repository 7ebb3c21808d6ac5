#pragma once

#include "detail/lists.hpp"

#include <alga/detail/run.hpp>

#include <algorithm>
#include <bit>

namespace alga::detail {

/// Picks out any one of the runs that hold a position, in O(log^2 n) time and linear memory. This
/// is a centred interval tree: a run is filed under the roundest boundary that it crosses, and the
/// runs of one boundary that hold a position are the first ones by their begin or by their end.
class RunHolders {
public:
    /// `runs` has a list for each position, which is their *owner*.
    explicit RunHolders(const Lists<Run>& runs) : counts_(runs.size() + 1, 0) {
        const auto filed = [&](bool by_end) {
            auto lists = Lists<Reach>::group(2 * std::size_t{runs.size()}, [&](auto put) {
                for (Id owner = 0; owner < runs.size(); ++owner) {
                    for (const auto [begin, end] : runs[owner]) {
                        put(node_of(begin, std::bit_width(begin ^ (end - 1))),
                            {by_end ? ~(end - 1) : begin, owner});
                    }
                }
            });
            for (Id node = 0; node < lists.size(); ++node) {
                std::ranges::sort(
                    std::span(lists.items).subspan(lists.starts[node], lists[node].size()));
            }
            return lists;
        };
        by_begin_ = filed(false);
        by_end_ = filed(true);
        for (const auto [begin, end] : runs.items) {
            ++counts_[begin];
            --counts_[end];
            levels_ |= Id{1} << std::bit_width(begin ^ (end - 1));
        }
        for (Id at = 1; at < counts_.size(); ++at) counts_[at] += counts_[at - 1];
    }

    [[nodiscard]] Id count(Id position) const { return counts_[position]; }

    /// The owner of one of the runs that hold `position`. `index` is below their count.
    [[nodiscard]] Id owner(Id position, Id index) const {
        for (Id levels = levels_; levels != 0; levels ^= std::bit_floor(levels)) {
            const unsigned level = std::bit_width(levels) - 1;
            const Id node = node_of(position, level);
            if (node >= by_begin_.size()) continue;
            const bool is_before = 2 * position < node;
            const std::span<const Reach> runs = (is_before ? by_begin_ : by_end_)[node];
            const Id limit = is_before ? position : ~position;
            if (index < runs.size() && runs[index].first <= limit) return runs[index].second;
            index -= std::ranges::upper_bound(runs, limit, {}, &Reach::first) - runs.begin();
        }
        return none;
    }

private:
    /// How far a run reaches, as a key that ascends from the furthest, and its owner.
    using Reach = std::pair<Id, Id>;

    /// Position p is node 2p, and the boundary after it is node 2p + 1.
    static Id node_of(Id position, unsigned level) {
        return 2 * (position >> level << level) + (Id{1} << level) - 1;
    }

    Lists<Reach> by_begin_;
    Lists<Reach> by_end_;
    Buffer<Id> counts_;
    Id levels_ = 0;  ///< A bit for each level that has a run.
};

}  // namespace alga::detail
