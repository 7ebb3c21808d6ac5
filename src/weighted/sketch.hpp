#pragma once

#include "weighted/state.hpp"
#include "weighted/tie_network.hpp"

namespace alga::detail {

/// The ties of a weighted graph in memory that is linear in its description.
struct TieSketch {
    TieNetwork network;
    /// False if some layers are stood in for by a sample of their edges.
    bool is_exact = true;
};

/// `strengths` are shares of `total`, which is the sum of all weights.
[[nodiscard]] TieSketch sketch_ties(const Weights& w, Buffer<TieNetwork::Strength> strengths,
                                    double total, Dice& dice);

}  // namespace alga::detail
