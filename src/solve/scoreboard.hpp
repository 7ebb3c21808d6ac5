#pragma once

#include <alga/detail/run.hpp>

#include <algorithm>
#include <bit>

namespace alga::detail {

/// Scores in a row of slots. It finds the highest, and adds to a run of slots, in O(log n). Each
/// contestant has a *place*, and ties go to the lowest. All slots start empty.
class Scoreboard {
public:
    explicit Scoreboard(std::size_t slots)
        : leaves_(std::bit_ceil(slots + 1)), nodes_(2 * leaves_, Node{vacant, 0}) {}

    [[nodiscard]] Id leading_place() const { return none - static_cast<Id>(nodes_[1].best); }

    void enter(Id slot, Id score, Id place) { set(slot, score * point + (none - place)); }
    void remove(Id slot) { set(slot, vacant); }

    void add(Run slots, int points) {
        if (slots.begin >= slots.end) return;
        const auto raise = [&](std::size_t i) {
            nodes_[i].best += points * point;
            nodes_[i].added += points * point;
        };
        for (std::size_t low = leaves_ + slots.begin, high = leaves_ + slots.end; low < high;
             low /= 2, high /= 2) {
            if (low % 2 != 0) raise(low++);
            if (high % 2 != 0) raise(--high);
        }
        for (std::size_t low = leaves_ + slots.begin, high = leaves_ + slots.end - 1; low > 1;) {
            low /= 2;
            high /= 2;
            update(low);
            if (high != low) update(high);
        }
    }

private:
    // A score stays below 2^30, so a vacant slot never rises above 0.
    static constexpr std::int64_t point = std::int64_t{1} << 32;
    static constexpr std::int64_t vacant = -(std::int64_t{1} << 62);

    struct Node {
        std::int64_t best;   ///< The highest key under it, without what its ancestors add.
        std::int64_t added;  ///< To every slot under it.
    };

    void update(std::size_t i) {
        nodes_[i].best = nodes_[i].added + std::max(nodes_[2 * i].best, nodes_[2 * i + 1].best);
    }

    void set(Id slot, std::int64_t key) {
        for (std::size_t i = (leaves_ + slot) / 2; i > 0; i /= 2) key -= nodes_[i].added;
        nodes_[leaves_ + slot].best = key;
        for (std::size_t i = (leaves_ + slot) / 2; i > 0; i /= 2) update(i);
    }

    std::size_t leaves_;
    Buffer<Node> nodes_;
};

}  // namespace alga::detail
