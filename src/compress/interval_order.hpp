#pragma once

#include "compress/adjacency.hpp"

#include <alga/detail/run.hpp>

#include <optional>

namespace alga::detail {

/// An order of the vertices, with the later neighbours of each place as runs of places. If the
/// vertices are intervals in order of begin, each has at most one run, straight after it.
struct OrderedRuns {
    Buffer<Id> order;
    Lists<Run> later;
    std::size_t stray_count = 0;  ///< The runs that do not begin straight after their place.
};

/// Looks for the order in which an undirected graph has the fewest stray runs. Gives nothing if the
/// graph is far from being one of intervals. It reads the edges at most about `6 + effort` times.
[[nodiscard]] std::optional<OrderedRuns> find_interval_order(const ChunkRows& rows,
                                                             std::uint64_t effort);

}  // namespace alga::detail
