#pragma once

#include "structure/structure.hpp"

namespace alga::detail {

/// n^3 for the largest n does not fit in 64 bits, though the count itself may.
__extension__ using TriangleCount = unsigned __int128;

/// Sums, over the triangles of a symmetric structure, the product of the corners' weights. The
/// weights sum to less than 2^32. It takes the lesser of O(m^1.5) and O(m n / 512), and reads the
/// rows again for each 128 MiB of them.
[[nodiscard]] TriangleCount triangles_by_rows(const Structure& structure, Values weights);

}  // namespace alga::detail
