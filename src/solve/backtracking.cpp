#include "solve/backtracking.hpp"

#include "detail/vectors.hpp"

#include <algorithm>

namespace alga::detail {
namespace {

constexpr std::int32_t urgency_of_colour = 1 << 13;
constexpr std::int32_t urgency_of_coloured = -(1 << 28);

}  // namespace

Backtracking::Backtracking(const ColourProblem& problem, Buffer<Id> first)
    : problem_(problem),
      first_(std::move(first)),
      colour_of_(problem.size(), none),
      against_(std::size_t{problem.size()} * problem.colours, 0),
      urgency_(problem.size()) {
    for (Id v = 0; v < problem.size(); ++v) {
        for (const Id colour : problem.forbidden[v]) against_[v * problem.colours + colour] = 1;
        urgency_[v] = static_cast<std::int32_t>(urgency_of_colour * problem.forbidden[v].size() +
                                                problem.neighbours[v].size());
    }
    if (problem.size() == 0) return;
    choices_.push_back({next_vertex(), problem.is_symmetric() ? 0 : problem.colours});
}

Id Backtracking::next_vertex() const {
    if (choices_.size() < first_.size()) return first_[choices_.size()];
    const std::int32_t most = with_wide_vectors([all = std::span(urgency_)] {
        std::int32_t found = 0;
        for (const std::int32_t urgency : all) found = std::max(found, urgency);
        return found;
    });
    return static_cast<Id>(std::ranges::find(urgency_, most) - urgency_.begin());
}

/// `change` is 1 when the vertex takes its colour, and -1 when it gives it up.
void Backtracking::count_colour(Id v, int change) {
    urgency_[v] += change * urgency_of_coloured;
    for (const Id w : problem_.neighbours[v]) {
        std::uint16_t& reasons = against_[w * problem_.colours + colour_of_[v]];
        const bool was_open = reasons == 0;
        reasons += change;
        urgency_[w] += change * ((was_open || reasons == 0 ? urgency_of_colour : 0) - 1);
    }
}

bool Backtracking::run(std::uint64_t steps) {
    if (problem_.size() == 0) return true;
    for (std::uint64_t taken = 0; taken < steps && !is_exhausted_;) {
        const auto [v, used] = choices_.back();
        taken += 20 + 2 * problem_.neighbours[v].size() + (problem_.size() + problem_.colours) / 4;
        Id colour = 0;
        if (colour_of_[v] != none) {
            count_colour(v, -1);
            colour = std::exchange(colour_of_[v], none) + 1;
        }
        const Id end = std::min(used + 1, problem_.colours);
        while (colour < end && against_[v * problem_.colours + colour] != 0) ++colour;
        if (colour == end) {
            choices_.pop_back();
            is_exhausted_ = choices_.empty();
            continue;
        }
        colour_of_[v] = colour;
        count_colour(v, 1);
        if (choices_.size() == problem_.size()) return true;
        choices_.push_back({next_vertex(), std::max(used, colour + 1)});
    }
    return false;
}

}  // namespace alga::detail
