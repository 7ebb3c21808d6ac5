#pragma once

#include "detail/lists.hpp"

#include <alga/detail/program.hpp>
#include <alga/detail/run.hpp>

#include <concepts>
#include <span>

// Intervals in order of begin. Each meets the earlier ones that are still open, and a range of the
// later ones.

namespace alga::detail {

/// For each place, the first later one whose interval it does not meet.
template <std::invocable<Id> DegreeOf>
[[nodiscard]] Buffer<Id> interval_ends(std::span<const Id> order, DegreeOf degree_of) {
    Buffer<Id> ends(order.size());
    Buffer<Id> closing(order.size() + 1, 0);
    for (Id at = 0, open = 0; at < order.size(); ++at, ++open) {
        open -= closing[at];
        ends[at] = at + 1 + degree_of(order[at]) - open;
        ++closing[ends[at]];
    }
    return ends;
}

}  // namespace alga::detail
