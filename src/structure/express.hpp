#pragma once

#include "structure/structure.hpp"

namespace alga::detail {

/// A program for the graph of a structure, on all its vertices. That of a graph without layers, or
/// of a listable one, depends on its edges alone. It is near-linear in the structure, except for a
/// complement of many overlapping blocks or of several layers, which may throw TooLarge.
[[nodiscard]] Program express(const Structure& structure);

/// A program for the union of some layers, with some pairs added and others removed.
[[nodiscard]] Program express_layers(Id n, const Layers& layers, const Listed& added,
                                     const Listed& removed);

/// Whether the structure is a complement whose program could be far larger than itself.
[[nodiscard]] bool may_express_badly(const Structure& structure);

}  // namespace alga::detail
