#pragma once

#include "detail/lists.hpp"
#include "solve/effort.hpp"

// Taking vertices out of a graph that is given as sorted lists of neighbours.

namespace alga::detail {

/// Each vertex has the least degree among itself and those after it. O(n + m).
[[nodiscard]] Buffer<Id> peeling_order(const Lists<Id>& lists);

/// An independent set that takes a vertex of least degree each time. O(n + m).
[[nodiscard]] Buffer<Id> least_degree_set(const Lists<Id>& lists);

/// Some largest independent set is `taken` and a largest one among `undecided`.
struct Reduced {
    Buffer<Id> taken;
    Buffer<Id> undecided;  ///< Ascending.
};

/// Takes isolated vertices, and drops a vertex that is adjacent to a neighbour's neighbours too.
/// That settles leaves and simplicial vertices. It stops after O(n + m) looks at a list.
[[nodiscard]] Reduced reduce(const Lists<Id>& lists, Effort& effort);

}  // namespace alga::detail
