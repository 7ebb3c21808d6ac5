#pragma once

#include "circuit/circuit.hpp"
#include "detail/lists.hpp"

#include <alga/detail/rows.hpp>

#include <optional>

// Vertices that lie in the same sides of the same blocks are twins: two overlapping cliques have
// three kinds of vertex. Two of each kind say all there is to say of the graph, so work on rows can
// be done on those alone, and the result blown up again.

namespace alga::detail {

/// The first vertex of each kind stands for itself, and the second for all the rest.
struct Twins {
    Buffer<Id> kept;     ///< Ranks, ascending. The other two are by place in this.
    Lists<Id> members;   ///< The ranks that each stands for.
    Buffer<Id> partner;  ///< For a second vertex the first, and otherwise `none`.
};

/// Nothing unless they would leave at most half of the vertices.
[[nodiscard]] std::optional<Twins> find_twins(const Dag& dag);

/// The vertices of `g` that are twins in both graphs, and each graph on the kept ones that it has.
struct CommonTwins {
    Twins twins;
    Dag g;
    Dag h;
};
[[nodiscard]] std::optional<CommonTwins> find_common_twins(const Dag& g, const Dag& h);

/// The regular circuit of the rows of the whole graph of which `small` is the part on the kept
/// vertices. It has at most five gates a vertex besides those for `small`.
[[nodiscard]] Circuit blown_up(const Twins& twins, const Dag& small, Direction direction);

}  // namespace alga::detail
