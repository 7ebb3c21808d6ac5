#include "solve/peeling.hpp"

#include <alga/interrupt.hpp>

#include <algorithm>
#include <deque>
#include <vector>

namespace alga::detail {
namespace {

/// The vertices that are left, by degree among themselves. A vertex is filed again each time its
/// degree falls, and the old entry is skipped.
class ByDegree {
public:
    explicit ByDegree(const Lists<Id>& lists) : lists_(lists), degree_(lists.size()) {
        for (Id v = lists.size(); v-- > 0;) {
            if (v % 65536 == 65535) interruption_point();
            degree_[v] = static_cast<Id>(lists[v].size());
            if (degree_[v] >= files_.size()) files_.resize(degree_[v] + 1);
            files_[degree_[v]].push_back(v);
        }
    }

    [[nodiscard]] bool has(Id v) const { return degree_[v] != none; }

    /// `none` if none is left.
    Id least() {
        for (; lowest_ < files_.size(); ++lowest_) {
            for (Buffer<Id>& file = files_[lowest_]; !file.empty(); file.pop_back()) {
                if (degree_[file.back()] == lowest_) return file.back();
            }
        }
        return none;
    }

    void remove(Id v) {
        if (++removals_ % 4096 == 0) interruption_point();
        degree_[v] = none;
        for (const Id w : lists_[v]) {
            if (!has(w)) continue;
            files_[--degree_[w]].push_back(w);
            lowest_ = std::min(lowest_, degree_[w]);
        }
    }

private:
    const Lists<Id>& lists_;
    Buffer<Id> degree_;
    std::vector<Buffer<Id>> files_;
    Id lowest_ = 0;
    Id removals_ = 0;
};

class Reducer {
public:
    explicit Reducer(const Lists<Id>& lists)
        : lists_(lists), degree_(lists.size()), is_queued_(lists.size(), true) {
        for (Id v = 0; v < lists.size(); ++v) {
            degree_[v] = static_cast<Id>(lists[v].size());
            queue_.push_back(v);
        }
    }

    Reduced run(Effort& effort) {
        const std::uint64_t most_looks = 16 * (lists_.size() + lists_.items.size()) + (1 << 22);
        for (; !queue_.empty() && looks_ < most_looks && !effort.is_stopped(); queue_.pop_front()) {
            const std::uint64_t before = looks_;
            is_queued_[queue_.front()] = false;
            if (is_left(queue_.front())) drop_dominating(queue_.front());
            effort.spend(16 * (looks_ - before));
        }
        Reduced result;
        for (Id v = 0; v < lists_.size(); ++v) {
            if (is_left(v)) (degree_[v] == 0 ? result.taken : result.undecided).push_back(v);
        }
        return result;
    }

private:
    [[nodiscard]] bool is_left(Id v) const { return degree_[v] != none; }

    /// A set with such a neighbour of `u` could have `u` in its place.
    void drop_dominating(Id u) {
        near_.clear();
        for (const Id w : lists_[u]) {
            if (is_left(w)) near_.push_back(w);
        }
        looks_ += lists_[u].size();
        for (const Id v : near_) {
            const auto is_shared = [&](Id w) {
                ++looks_;
                return w == v || !is_left(w) || std::ranges::binary_search(lists_[v], w);
            };
            if (degree_[v] >= degree_[u] && std::ranges::all_of(near_, is_shared)) drop(v);
        }
    }

    void drop(Id v) {
        degree_[v] = none;
        for (const Id w : lists_[v]) {
            if (!is_left(w)) continue;
            --degree_[w];
            if (!is_queued_[w]) queue_.push_back(w);
            is_queued_[w] = true;
        }
    }

    const Lists<Id>& lists_;
    Buffer<Id> degree_;
    std::vector<bool> is_queued_;
    std::deque<Id> queue_;
    Buffer<Id> near_;
    std::uint64_t looks_ = 0;
};

}  // namespace

Buffer<Id> peeling_order(const Lists<Id>& lists) {
    Buffer<Id> order;
    ByDegree left(lists);
    for (Id v = left.least(); v != none; v = left.least()) left.remove(order.emplace_back(v));
    return order;
}

Buffer<Id> least_degree_set(const Lists<Id>& lists) {
    Buffer<Id> set;
    ByDegree left(lists);
    for (Id v = left.least(); v != none; v = left.least()) {
        left.remove(set.emplace_back(v));
        for (const Id w : lists[v]) {
            if (left.has(w)) left.remove(w);
        }
    }
    return set;
}

Reduced reduce(const Lists<Id>& lists, Effort& effort) { return Reducer(lists).run(effort); }

}  // namespace alga::detail
