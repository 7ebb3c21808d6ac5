#pragma once

#include "detail/dice.hpp"
#include "solve/colour_problem.hpp"

#include <deque>

namespace alga::detail {

/// Keeps a proper partial colouring. It puts an uncoloured vertex where it evicts the least weight,
/// and raises the weight of each evicted vertex, so that the hard vertices come to stay. This suits
/// graphs with large cliques and uneven degrees, such as timetables.
class EvictionSearch {
public:
    /// `start` is proper, and has `none` for each uncoloured vertex.
    EvictionSearch(const ColourProblem& problem, Buffer<Id> start, Dice dice);

    /// Goes on for about that many steps, and returns whether every vertex has a colour.
    bool run(std::uint64_t steps);

    [[nodiscard]] const Buffer<Id>& colours() const { return colour_of_; }

private:
    [[nodiscard]] Id cheapest_colour(Id v);

    const ColourProblem& problem_;
    Dice dice_;
    Buffer<Id> colour_of_;  ///< `problem_.colours` for an uncoloured vertex.
    Buffer<Id> weight_;
    Buffer<Id> evicted_from_;
    std::deque<Id> uncoloured_;
    Buffer<std::uint64_t> cost_;
    Buffer<Id> ties_;
};

}  // namespace alga::detail
