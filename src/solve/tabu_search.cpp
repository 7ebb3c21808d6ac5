#include "solve/tabu_search.hpp"

#include "detail/vectors.hpp"

#include <algorithm>

namespace alga::detail {

bool TabuSearch::fits(const ColourProblem& problem) {
    for (Id v = 0; v < problem.size(); ++v) {
        if (problem.neighbours[v].size() >= closed) return false;
    }
    return std::uint64_t{problem.size()} * (problem.colours + lanes) <= most_written_out;
}

TabuSearch::TabuSearch(const ColourProblem& problem, Dice dice)
    : problem_(problem),
      dice_(dice),
      stride_((problem.colours + lanes - 1) / lanes * lanes),
      cells_(problem.size() * stride_),
      clashing_(problem.size()),
      changes_(problem.size()) {}

std::uint64_t TabuSearch::start(const Buffer<Id>& colour_of) {
    colour_of_ = colour_of;
    Buffer<Id> open;
    for (Id v = 0; v < problem_.size(); ++v) {
        std::fill(std::fill_n(row(v), problem_.colours, 0), row(v + 1), closed);
        for (const Id colour : problem_.forbidden[v]) row(v)[colour] = closed;
        if (colour_of_[v] == none) open.push_back(v);
    }
    const auto announce = [&](Id v) {
        row(v)[colour_of_[v]] += closed;
        for (const Id w : problem_.neighbours[v]) ++row(w)[colour_of_[v]];
    };
    for (Id v = 0; v < problem_.size(); ++v) {
        if (colour_of_[v] != none) announce(v);
    }
    dice_.shuffle(open);
    for (const Id v : open) {
        const Cell least = *std::min_element(row(v), row(v + 1));
        for (Id colour = 0, ties = 0; colour < problem_.colours; ++colour) {
            if (row(v)[colour] == least && dice_.below(++ties) == 0) colour_of_[v] = colour;
        }
        announce(v);
    }
    clashes_ = 0;
    for (Id v = 0; v < problem_.size(); ++v) {
        clashes_ += row(v)[colour_of_[v]] - closed;
        review(v);
    }
    fewest_ = clashes_ /= 2;
    now_ = 0;
    moves_of_.assign(problem_.size(), 0);
    for (Buffer<Move>& bans : bans_ending_) bans.clear();
    back_to_best_.clear();
    best_.clear();
    return 2 * (longest_ban + cells_.size() + problem_.neighbours.items.size());
}

TabuSearch::Move TabuSearch::best_move() {
    const std::span<const Id> clashing = clashing_.ids();
    std::int32_t least = closed;
    for (std::size_t i = 0; i < clashing.size(); ++i) {
        const Cell* const cells = row(clashing[i]);
        Cell lowest = closed;
        for (std::size_t at = 0; at < stride_ / lanes * lanes; ++at) {
            lowest = std::min(lowest, cells[at]);
        }
        changes_[i] =
            lowest == closed ? 2 * closed : lowest - (cells[colour_of_[clashing[i]]] - closed);
        least = std::min(least, changes_[i]);
    }
    // Choosing a vertex and then its colour is quicker than choosing among all the pairs.
    std::size_t ties = 0;
    for (std::size_t i = 0; i < clashing.size(); ++i) {
        const bool is_tie = changes_[i] == least;
        changes_[ties] = static_cast<std::int32_t>(clashing[i]);
        ties += is_tie ? 1 : 0;
    }
    if (ties == 0) return {none, none};
    const auto v = static_cast<Id>(changes_[dice_.below(ties)]);
    const Cell* const cells = row(v);
    const std::int32_t wanted = least + cells[colour_of_[v]] - closed;
    Id colour = none;
    for (Id other = 0, seen = 0; other < problem_.colours; ++other) {
        if (cells[other] == wanted && dice_.below(++seen) == 0) colour = other;
    }
    return {v, colour};
}

void TabuSearch::recolour(Id v, Id colour) {
    const Id old = std::exchange(colour_of_[v], colour);
    row(v)[colour] += closed;
    clashes_ += row(v)[colour] - row(v)[old];
    Cell* const cells = cells_.data();
    const Id* const colour_of = colour_of_.data();
    const std::size_t stride = stride_;
    for (const Id w : problem_.neighbours[v]) {
        ++cells[w * stride + colour];
        --cells[w * stride + old];
        if (colour_of[w] == colour || colour_of[w] == old) [[unlikely]]
            review(w);
    }
    review(v);
}

void TabuSearch::review(Id v) {
    const bool clashes = row(v)[colour_of_[v]] > closed;
    if (clashes != clashing_.has(v)) clashes ? clashing_.insert(v) : clashing_.erase(v);
}

/// Where degrees are uneven, the last clashes tend to circle among a few vertices. So a vertex that
/// has had many times its share of the moves is now and then held off for much longer.
std::size_t TabuSearch::ban_after_move(Id v) {
    const bool is_circling = ++moves_of_[v] * problem_.size() > 12 * (now_ + problem_.size());
    const std::size_t spread = is_circling && dice_.below(2) == 0 ? 300 : 10;
    return std::min(longest_ban, 2 + dice_.below(spread) + std::size_t{clashing_.size()} * 6 / 10);
}

std::uint64_t TabuSearch::run(std::uint64_t steps, std::uint64_t moves) {
    return with_wide_vectors([&] {
        std::uint64_t taken = 0;
        while (taken < steps && now_ < moves && clashes_ > 0) {
            Buffer<Move>& ending = bans_ending_[++now_ % longest_ban];
            for (const auto [v, colour] : ending) row(v)[colour] -= closed;
            ending.clear();
            const auto [v, colour] = best_move();
            taken += 60 + problem_.colours + clashing_.size() * (3 + stride_ / 32);
            if (v == none) continue;
            const Move back{v, colour_of_[v]};
            recolour(v, colour);
            taken += problem_.neighbours[v].size();
            bans_ending_[(now_ + ban_after_move(v)) % longest_ban].push_back(back);
            if (clashes_ <= fewest_) {
                fewest_ = clashes_;
                back_to_best_.clear();
                best_.clear();
            } else if (best_.empty()) {
                back_to_best_.push_back(back);
                if (back_to_best_.size() > problem_.size()) best_ = best().colour_of;
            }
        }
        return taken;
    });
}

Assignment TabuSearch::best() const {
    if (!best_.empty()) return {best_, fewest_};
    Assignment result{colour_of_, fewest_};
    for (std::size_t i = back_to_best_.size(); i-- > 0;) {
        result.colour_of[back_to_best_[i].vertex] = back_to_best_[i].colour;
    }
    return result;
}

}  // namespace alga::detail
