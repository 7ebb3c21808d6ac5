#pragma once

#include "detail/bits.hpp"

namespace alga::detail {

/// A number for each vertex. Sums wrap around, so that taking a part off again is exact. No values
/// at all stand for a one on each vertex.
using Values = std::span<const std::uint64_t>;
using Sums = Buffer<std::uint64_t>;
[[nodiscard]] inline std::uint64_t value_at(Values x, Id v) { return x.empty() ? 1 : x[v]; }

/// The sum of the values of a set's members. Its bit 0 stands for the vertex `first`.
[[nodiscard]] std::uint64_t sum_over(WordSpan set, Values x, Id first = 0);

}  // namespace alga::detail
