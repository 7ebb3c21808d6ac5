#pragma once

#include <cstdint>

namespace alga {

/// How the circuit of a matrix with z zeroes is made. All give the same values.
enum class Construction {
    tuned,          ///< The fewest gates. O(n + z) gates, from a seeded shuffle of the columns.
    randomized,     ///< Theorem 1 as the paper gives it. O(n + z) gates and expected time.
    deterministic,  ///< Theorem 1 with the greedy column order of Lemma 5. Ignores the seed.
    ordered,        ///< Theorem 2. Keeps the columns in order, in O((n + z) alpha(n)) gates.
};

inline constexpr std::uint64_t default_seed = 0x616c6761;

struct OperatorOptions {
    Construction construction = Construction::tuned;
    std::uint64_t seed = default_seed;
};

}  // namespace alga
