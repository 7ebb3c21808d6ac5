#include "solve/branch_and_bound.hpp"

#include "detail/renumbering.hpp"

#include <algorithm>

namespace alga::detail {
namespace {

/// Each vertex has the least degree among itself and those before it. O(n^2).
Buffer<Id> smallest_last(const SimpleGraph& graph) {
    Buffer<Id> order(graph.size());
    Buffer<Id> degree = first_ids(graph.size());
    for (Id& v : degree) v = graph.degree(v);
    Buffer<Word> row;
    for (Id place = graph.size(); place-- > 0;) {
        const auto v = static_cast<Id>(std::ranges::min_element(degree) - degree.begin());
        order[place] = v;
        degree[v] = none;
        graph.row(v, row);
        for_each_bit(row, [&](Id w) { --degree[w]; });
    }
    return order;
}

}  // namespace

BranchAndBound::BranchAndBound(const SimpleGraph& graph)
    : words_(words_for(graph.size())),
      vertex_at_(smallest_last(graph)),
      rows_(graph.size() * words_, 0),
      levels_(graph.size() + 1),
      fitting_(words_) {
    const Buffer<Id> place_of = inverse(vertex_at_);
    levels_[0].open.assign(words_, 0);
    Buffer<Word> bits;
    for (Id place = 0; place < graph.size(); ++place) {
        set_bit(levels_[0].open.data(), place);
        graph.row(vertex_at_[place], bits);
        for_each_bit(bits, [&](Id w) { set_bit(&rows_[place * words_], place_of[w]); });
    }
}

std::uint64_t BranchAndBound::plan(Level& level, std::size_t least_colour) {
    level.branches.clear();
    uncoloured_ = level.open;
    std::uint64_t steps = 32;
    Word* const fitting = fitting_.data();
    Id colour = 1;
    for (std::size_t first = 0; first < words_; ++colour) {
        std::copy(uncoloured_.begin() + first, uncoloured_.end(), fitting + first);
        for (std::size_t i = first; i < words_; ++i) {
            while (fitting[i] != 0) {
                const auto v = static_cast<Id>(64 * i + std::countr_zero(fitting[i]));
                clear_bit(fitting, v);
                clear_bit(uncoloured_.data(), v);
                const Word* const neighbours = row(v);
                for (std::size_t k = i; k < words_; ++k) fitting[k] &= ~neighbours[k];
                if (colour >= least_colour) level.branches.push_back({v, colour});
                steps += 12 + words_ / 2;
            }
        }
        while (first < words_ && uncoloured_[first] == 0) ++first;
    }
    return steps;
}

std::uint64_t BranchAndBound::run(std::uint64_t steps, std::size_t to_beat, Buffer<Id>& best) {
    std::uint64_t taken = 0;
    if (!std::exchange(is_started_, true)) taken += plan(levels_[depth_++], to_beat + 1);
    while (depth_ > 0 && taken < steps) {
        Level& level = levels_[depth_ - 1];
        clique_.resize(depth_ - 1);
        if (level.branches.empty() || clique_.size() + level.branches.back().colour <= to_beat) {
            --depth_;
            continue;
        }
        const Id v = level.branches.back().vertex;
        level.branches.pop_back();
        clear_bit(level.open.data(), v);
        clique_.push_back(vertex_at_[v]);
        if (clique_.size() > to_beat) {
            best = clique_;
            to_beat = best.size();
        }
        Level& next = levels_[depth_++];
        next.open.resize(words_);
        for (std::size_t i = 0; i < words_; ++i) next.open[i] = level.open[i] & row(v)[i];
        taken += plan(next, to_beat + 1 - clique_.size());
    }
    return taken;
}

}  // namespace alga::detail
