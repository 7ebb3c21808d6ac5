#pragma once

#include <cstdint>

namespace alga {

/// Chooses how the circuit of a matrix with z zeroes is made. All choices give the same values.
/// Theorems and lemmas are those of "Complexity of Linear Operators" by Kulikov and others.
enum class Construction {
    tuned,          ///< Makes the fewest gates, O(n + z), from a seeded shuffle of the columns.
    randomized,     ///< Follows Theorem 1 as written, in O(n + z) gates and expected time.
    deterministic,  ///< Follows Theorem 1 with Lemma 5's greedy column order, and needs no seed.
    ordered,        ///< Keeps the columns in order (Theorem 2), in O((n + z) alpha(n)) gates.
};

inline constexpr std::uint64_t default_seed = 0x616c6761;

struct OperatorOptions {
    Construction construction = Construction::tuned;
    std::uint64_t seed = default_seed;
};

}  // namespace alga
