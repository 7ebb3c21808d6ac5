#pragma once

#include "solve/tabu_search.hpp"

namespace alga::detail {

/// Keeps two assignments, and replaces them with two children, each made of the parents' largest
/// classes and then improved by a tabu search. Now and then an earlier one returns, to keep the
/// two apart. This is HEAD (Moalic and Gondran), which suits graphs that look random.
class CrossingSearch {
public:
    /// `TabuSearch::fits(problem)` holds. `start` has `none` for each uncoloured vertex.
    CrossingSearch(const ColourProblem& problem, Buffer<Id> start, Dice dice);

    /// Goes on for about that many steps, and returns whether it has a solution.
    bool run(std::uint64_t steps);

    [[nodiscard]] Buffer<Id> colours() const { return tabu_.best().colour_of; }

private:
    [[nodiscard]] Buffer<Id> child_of(const Assignment& first, const Assignment& second);
    [[nodiscard]] bool are_parents_alike() const;
    void breed();

    const ColourProblem& problem_;
    Dice dice_;
    TabuSearch tabu_;
    std::uint64_t moves_per_child_;
    std::array<Buffer<Id>, 2> children_;
    std::array<Assignment, 2> parents_;
    Assignment best_of_era_;
    Assignment best_of_last_era_;
    std::size_t turn_ = 0;  ///< The child that is being improved.
    bool is_turn_started_ = false;
    Id generation_ = 0;
};

}  // namespace alga::detail
