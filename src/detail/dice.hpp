#pragma once

#include <alga/detail/buffer.hpp>
#include <alga/detail/hash.hpp>

#include <span>

namespace alga::detail {

/// Random numbers that are the same with every standard library.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : state_(scramble(seed)) {}

    /// `bound` is from 1 to 2^32.
    Id below(std::size_t bound) {
        state_ += 0x9e3779b97f4a7c15;
        return static_cast<Id>((scramble(state_) >> 32) * bound >> 32);
    }

    Id one_of(std::span<const Id> ids) { return ids[below(ids.size())]; }

    void shuffle(std::span<Id> ids) {
        for (std::size_t i = ids.size(); i > 1; --i) std::swap(ids[i - 1], ids[below(i)]);
    }

private:
    std::uint64_t state_;
};

}  // namespace alga::detail
