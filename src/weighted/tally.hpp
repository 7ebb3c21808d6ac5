#pragma once

#include "detail/bits.hpp"

#include <algorithm>
#include <concepts>
#include <span>

namespace alga::detail {

/// Sums by id, which cost only the ids that were added to.
class WeightTally {
public:
    explicit WeightTally(Id size) : sums_(size, 0), is_met_(size, Met::no), met_(size + 1) {}

    void add(Id id, double weight) {
        met_[count_] = id;
        count_ += std::exchange(is_met_[id], Met::yes) == Met::no ? 1 : 0;
        sums_[id] += weight;
    }

    [[nodiscard]] double operator[](Id id) const { return sums_[id]; }

    /// The ids that were added to, in order of their first addition unless `sort` was called.
    [[nodiscard]] std::span<const Id> ids() const { return {met_.data(), count_}; }

    void sort() {
        if (count_ < sums_.size() / 1024) return std::sort(met_.data(), met_.data() + count_);
        bits_.assign(words_for(sums_.size()), 0);
        for (const Id id : ids()) set_bit(bits_.data(), id);
        Id* next = met_.data();
        for_each_bit(bits_, [&](Id id) { *next++ = id; });
    }

    /// Calls `visit(id, sum)` on each of `ids()`, and forgets it. `visit` must not throw.
    template <std::invocable<Id, double> Visit>
    void drain(Visit visit) {
        for (const Id id : ids()) {
            is_met_[id] = Met::no;
            visit(id, std::exchange(sums_[id], 0));
        }
        count_ = 0;
    }

    void clear() {
        drain([](Id /*id*/, double /*sum*/) {});
    }

private:
    /// Unlike a plain byte, this cannot alias the other members, so they stay in registers.
    enum class Met : std::uint8_t { no, yes };

    Buffer<double> sums_;
    Buffer<Met> is_met_;
    Buffer<Id> met_;
    std::size_t count_ = 0;
    Buffer<Word> bits_;
};

}  // namespace alga::detail
