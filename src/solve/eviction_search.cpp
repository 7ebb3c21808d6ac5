#include "solve/eviction_search.hpp"

#include <algorithm>

namespace alga::detail {

EvictionSearch::EvictionSearch(const ColourProblem& problem, Buffer<Id> start, Dice dice)
    : problem_(problem),
      dice_(dice),
      colour_of_(std::move(start)),
      weight_(problem.size(), 1),
      evicted_from_(problem.size(), problem.colours),
      cost_(problem.colours + 1),
      ties_(problem.colours + 1) {
    for (Id v = 0; v < problem.size(); ++v) {
        if (colour_of_[v] != none) continue;
        colour_of_[v] = problem.colours;
        uncoloured_.push_back(v);
    }
}

Id EvictionSearch::cheapest_colour(Id v) {
    std::ranges::fill(cost_, 0);
    for (const Id w : problem_.neighbours[v]) cost_[colour_of_[w]] += weight_[w];
    // Going straight back would only undo the last move, so it is the last resort.
    if (cost_[evicted_from_[v]] != 0) cost_[evicted_from_[v]] = UINT64_MAX - 1;
    for (const Id colour : problem_.forbidden[v]) cost_[colour] = UINT64_MAX;
    const std::uint64_t least = *std::min_element(cost_.begin(), cost_.end() - 1);
    std::size_t count = 0;
    for (Id colour = 0; colour < problem_.colours; ++colour) {
        ties_[count] = colour;
        count += cost_[colour] == least ? 1 : 0;
    }
    return ties_[dice_.below(count)];
}

bool EvictionSearch::run(std::uint64_t steps) {
    for (std::uint64_t taken = 0; taken < steps && !uncoloured_.empty(); uncoloured_.pop_front()) {
        const Id v = uncoloured_.front();
        const Id colour = colour_of_[v] = cheapest_colour(v);
        for (const Id w : problem_.neighbours[v]) {
            if (colour_of_[w] != colour) continue;
            colour_of_[w] = problem_.colours;
            evicted_from_[w] = colour;
            ++weight_[w];
            uncoloured_.push_back(w);
        }
        taken += 40 + problem_.neighbours[v].size() + problem_.colours;
    }
    return uncoloured_.empty();
}

}  // namespace alga::detail
