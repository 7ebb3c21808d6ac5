#pragma once

#include "weighted/state.hpp"

#include <string_view>

// A weighted graph is *disjoint* if it is listed weights and blocks of which no two share an edge.
// Each edge's weight can then be read from one layer.

namespace alga::detail {

/// The same graph made disjoint. It is null if that would list the edges of a projection, of a
/// block that merges vertices, or of many blocks that all overlap. The result is kept with `w`.
[[nodiscard]] Weights disjoint_form(const Weights& w);

/// Makes a graph disjoint at any price, with the layers' weights of an edge combined as given.
/// Unless that is by their sum, the layers must be listed weights and blocks that merge nothing.
[[nodiscard]] Weights cut_apart(const Weights& w, Combine combine);

/// Writes out every edge, or throws TooLarge.
[[nodiscard]] ValuedLists all_weighted_rows(const WeightedState& w);

/// Whether the layer might give some edge a weight below 0.
[[nodiscard]] inline bool may_subtract(const WeightLayer& layer) {
    return layer.scale < 0 || layer.part->may_be_negative();
}

/// Throws InvalidArgument, naming the edge and `task`, if a weight is negative. Otherwise returns
/// an equal graph, in which if possible no layer subtracts.
[[nodiscard]] Weights without_negative_weights(const Weights& w, std::string_view task);

/// The strengths. Throws InvalidArgument if their sum overflows.
[[nodiscard]] const std::vector<double>& finite_strengths(const Weights& w);

}  // namespace alga::detail
