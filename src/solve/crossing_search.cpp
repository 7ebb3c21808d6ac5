#include "solve/crossing_search.hpp"

#include <algorithm>

namespace alga::detail {
namespace {

Lists<Id> classes_in(const Assignment& assignment, Id colours) {
    return Lists<Id>::group(colours, [&](auto put) {
        for (Id v = 0; v < assignment.colour_of.size(); ++v) put(assignment.colour_of[v], v);
    });
}

}  // namespace

CrossingSearch::CrossingSearch(const ColourProblem& problem, Buffer<Id> start, Dice dice)
    : problem_(problem),
      dice_(dice),
      tabu_(problem, Dice(dice_.below(none))),
      moves_per_child_(16 * std::uint64_t{std::max(problem.size(), 64U)}),
      children_{std::move(start), Buffer<Id>(problem.size(), none)} {}

/// The parents give in turn their class with the most vertices that have no colour yet. Where
/// colours are not interchangeable, a class keeps its colour.
Buffer<Id> CrossingSearch::child_of(const Assignment& first, const Assignment& second) {
    const Id count = problem_.colours;
    const std::array parents{&first, &second};
    const std::array classes{classes_in(first, count), classes_in(second, count)};
    std::array<Buffer<std::int32_t>, 2> sizes;
    for (Id colour = 0; colour < count; ++colour) {
        for (const int i : {0, 1}) sizes[i].push_back(static_cast<int>(classes[i][colour].size()));
    }
    Buffer<Id> child(problem_.size(), none);
    for (Id turn = 0; turn < count; ++turn) {
        const Buffer<std::int32_t>& own = sizes[turn % 2];
        const auto from = own.begin() + dice_.below(count);
        auto largest = std::max_element(from, own.end());
        if (const auto other = std::max_element(own.begin(), from); *other > *largest) {
            largest = other;
        }
        const auto colour = static_cast<Id>(largest - own.begin());
        for (const Id v : classes[turn % 2][colour]) {
            if (child[v] != none) continue;
            child[v] = problem_.is_symmetric() ? turn : colour;
            for (const int i : {0, 1}) --sizes[i][parents[i]->colour_of[v]];
        }
        if (!problem_.is_symmetric()) sizes[0][colour] = sizes[1][colour] = -1;
    }
    return child;
}

/// Whether nearly every vertex lies in the class of one parent that best matches its class in the
/// other.
bool CrossingSearch::are_parents_alike() const {
    const Lists<Id> classes = classes_in(parents_[0], problem_.colours);
    Buffer<Id> shared(problem_.colours, 0);
    std::uint64_t matched = 0;
    for (Id colour = 0; colour < problem_.colours; ++colour) {
        Id most = 0;
        for (const Id v : classes[colour])
            most = std::max(most, ++shared[parents_[1].colour_of[v]]);
        for (const Id v : classes[colour]) shared[parents_[1].colour_of[v]] = 0;
        matched += most;
    }
    return 100 * matched >= 99 * std::uint64_t{problem_.size()};
}

void CrossingSearch::breed() {
    constexpr Id generations_per_era = 10;
    for (const Assignment& parent : parents_) {
        if (parent.clashes < best_of_era_.clashes) best_of_era_ = parent;
    }
    if (++generation_ % generations_per_era == 0) {
        if (!best_of_last_era_.colour_of.empty()) parents_[0] = std::move(best_of_last_era_);
        best_of_last_era_ = std::exchange(best_of_era_, {});
    }
    if (are_parents_alike()) {
        // Longer searches keep the parents apart for longer.
        moves_per_child_ += moves_per_child_ / 2;
        children_.fill(Buffer<Id>(problem_.size(), none));
        best_of_era_ = best_of_last_era_ = {};
        generation_ = 0;
        return;
    }
    for (const int i : {0, 1}) children_[i] = child_of(parents_[i], parents_[1 - i]);
}

bool CrossingSearch::run(std::uint64_t steps) {
    for (std::uint64_t taken = 0; taken < steps;) {
        if (!std::exchange(is_turn_started_, true)) taken += tabu_.start(children_[turn_]);
        taken += tabu_.run(steps - std::min(steps, taken), moves_per_child_);
        if (tabu_.is_solved()) return true;
        if (tabu_.moves() < moves_per_child_) continue;
        parents_[turn_] = tabu_.best();
        is_turn_started_ = false;
        turn_ = 1 - turn_;
        if (turn_ == 0) breed();
    }
    return false;
}

}  // namespace alga::detail
