#include "weighted/node_mover.hpp"

#include "weighted/shortlist.hpp"

#include <alga/interrupt.hpp>

#include <cmath>

namespace alga::detail {
namespace {

constexpr Id most_in_small_group = 24;

/// How many members of its large groups a node draws at least, and how many of their communities
/// it then weighs exactly.
struct Breadth {
    Id draws;
    Id candidates;
};
constexpr Breadth usual_breadth{8, 3};

/// Draws say little about communities of one or two nodes, and the first choices decide what grows.
constexpr Breadth lone_breadth{16, 16};

Id home_slot(Id community, Id slots) {
    return static_cast<Id>(std::uint64_t{community * 0x9e3779b1U} * slots >> 32);
}

}  // namespace

NodeMover::NodeMover(const TieNetwork& network, Buffer<Id>& community_of, double resolution,
                     Dice& dice)
    : network_(network),
      community_of_(community_of),
      resolution_(resolution),
      dice_(dice),
      order_(first_ids(network.size())),
      is_awake_(network.size(), true),
      strengths_(network.size(), TieNetwork::Strength{}),
      sizes_(network.size(), 0),
      large_index_(network.members.size(), none),
      ties_(network.size()),
      guesses_(network.size()) {
    dice.shuffle(order_);
    for (Id node = 0; node < network.size(); ++node) {
        strengths_[community_of[node]].add(network.strengths[node]);
        ++sizes_[community_of[node]];
    }
    for (Id community = 0; community < network.size(); ++community) {
        if (sizes_[community] == 0) unused_.push_back(community);
    }
    std::size_t slots = 0;
    Id picks = 0;
    for (Id group = 0; group < network.members.size(); ++group) {
        const Id size = network.members.length(group);
        if (size <= most_in_small_group) continue;
        large_index_[group] = static_cast<Id>(large_.size());
        large_.push_back({slots, 2 * size, picks, 0});
        slots += large_.back().slots;
        picks += size;
    }
    shares_.assign(slots, Share{none, 0, 0});
    picks_.resize(picks);
    for (Id group = 0; group < network.members.size(); ++group) {
        if (large_index_[group] != none) index_large_group(group);
    }
}

void NodeMover::index_large_group(Id group) {
    const ValuedLists& members = network_.members;
    LargeGroup& large = large_[large_index_[group]];
    members.for_each(group, [&](Id node, double value) {
        enter(large, community_of_[node], value);
        large.total += std::abs(value);
    });
    const Id size = members.length(group);
    Id at = members.begin(group);
    double passed = std::abs(members.values[at]);
    for (Id i = 0; i < size; ++i) {
        const double point = (i + 0.5) * (large.total / size);
        while (passed < point && at + 1 < members.end(group))
            passed += std::abs(members.values[++at]);
        picks_[large.first_pick + i] = members.ids.items[at];
    }
}

Id NodeMover::slot_of(const LargeGroup& group, Id community) const {
    const Share* const table = shares_.data() + group.first_share;
    Id slot = home_slot(community, group.slots);
    while (table[slot].community != community && table[slot].members != 0) {
        if (++slot == group.slots) slot = 0;
    }
    return slot;
}

void NodeMover::enter(const LargeGroup& group, Id community, double value) {
    Share& share = shares_[group.first_share + slot_of(group, community)];
    share = {community, share.members + 1, share.value + value};
}

void NodeMover::leave(const LargeGroup& group, Id community, double value) {
    Share* const table = shares_.data() + group.first_share;
    Id hole = slot_of(group, community);
    table[hole].value -= value;
    if (--table[hole].members != 0) return;
    // Later entries move up, so that no search stops at the hole too early.
    const auto distance = [&](Id from, Id to) { return to - from + (to < from ? group.slots : 0); };
    for (Id slot = hole;;) {
        if (++slot == group.slots) slot = 0;
        if (table[slot].members == 0) break;
        if (distance(home_slot(table[slot].community, group.slots), slot) >= distance(hole, slot)) {
            table[std::exchange(hole, slot)] = table[slot];
        }
    }
    table[hole] = {none, 0, 0};
}

void NodeMover::read_ties(Id node) {
    ties_.clear();
    pulls_.clear();
    network_.for_each_tie(node, scratch_,
                          [&](Id other, double tie) { ties_.add(community_of_[other], tie); });
    network_.groups.for_each(node, [&](Id group, double value) {
        const double weight = network_.group_weights[group] * value;
        if (large_index_[group] != none) {
            pulls_.push_back({&large_[large_index_[group]], value, weight});
            return;
        }
        network_.members.for_each(group, [&](Id other, double other_value) {
            if (other != node) ties_.add(community_of_[other], weight * other_value);
        });
    });
    steps_ += 16 + scratch_.size() + ties_.ids().size() + network_.groups.length(node);
    if (steps_ > 1 << 17) {
        steps_ = 0;
        interruption_point();
    }
}

/// Lists the best few communities by the ties that were read, and the best few by a guess at the
/// others.
void NodeMover::suggest(Id node) {
    const Breadth breadth = sizes_[community_of_[node]] == 1 ? lone_breadth : usual_breadth;
    const std::size_t draws = (breadth.draws + pulls_.size() - 1) / pulls_.size();
    for (const Pull& pull : pulls_) {
        const double guess = std::abs(pull.weight) * pull.group->total / static_cast<double>(draws);
        for (std::size_t i = 0; i < draws; ++i) {
            const Id other = picks_[pull.group->first_pick + dice_.below(pull.group->slots / 2)];
            guesses_.add(community_of_[other], guess);
        }
    }
    candidates_.clear();
    for (const WeightTally* source : {&ties_, &guesses_}) {
        Shortlist best(-HUGE_VAL, breadth.candidates, scratch_);
        for (const Id community : source->ids()) {
            if (community == community_of_[node]) continue;
            const double guess = source == &guesses_ ? guesses_[community] : 0;
            best.offer({community, ties_[community] + guess - expected_tie(node, community)});
        }
        for (const WeightedArc arc : scratch_) {
            if (std::ranges::count(candidates_, arc.to) == 0) candidates_.push_back(arc.to);
        }
    }
    guesses_.clear();
}

double NodeMover::expected_tie(Id node, Id community) const {
    const TieNetwork::Strength own = network_.strengths[node];
    return resolution_ * (own.out * strengths_[community].in + own.in * strengths_[community].out);
}

double NodeMover::tie_by_large_groups(Id community) const {
    double tie = 0;
    for (const Pull& pull : pulls_) {
        tie +=
            pull.weight * shares_[pull.group->first_share + slot_of(*pull.group, community)].value;
    }
    return tie;
}

double NodeMover::move(Id node) {
    read_ties(node);
    const Id old = community_of_[node];
    const TieNetwork::Strength strength = network_.strengths[node];
    const auto benefit = [&](Id community) {
        return ties_[community] + tie_by_large_groups(community) - expected_tie(node, community);
    };
    // A node has no tie with itself, so alone it has no benefit.
    double staying = 0;
    if (sizes_[old] > 1) {
        staying = benefit(old) + 2 * resolution_ * strength.out * strength.in;
        for (const Pull& pull : pulls_) staying -= pull.weight * pull.value;
    }
    const double margin = 1e-12 * (strength.out + strength.in);
    Id best = old;
    double most = staying + margin;
    if (most < 0) {
        best = unused_.back();
        most = 0;
    }
    double second = 0;
    if (!pulls_.empty()) suggest(node);
    for (const Id community : pulls_.empty() ? ties_.ids() : std::span<const Id>(candidates_)) {
        if (community == old) continue;
        const double own = benefit(community);
        second = std::max(second, std::min(own, most));
        if (own > most) {
            best = community;
            most = own;
        }
    }
    // Only listed ties and small groups tell a node that its neighbour has moved. Whole rows are
    // dear, so they are read again only for a close decision.
    const bool is_close = most - second < 0.05 * (strength.out + strength.in);
    is_awake_[node] = network_.read_ties ? is_close : !pulls_.empty();
    if (best == old) return 0;

    if (sizes_[best]++ == 0) unused_.pop_back();
    strengths_[best].add(strength);
    strengths_[old].add(strength, -1);
    if (--sizes_[old] == 0) {
        strengths_[old] = {};
        unused_.push_back(old);
    }
    for (const Pull& pull : pulls_) {
        leave(*pull.group, old, pull.value);
        enter(*pull.group, best, pull.value);
    }
    community_of_[node] = best;
    return most - staying;
}

void NodeMover::wake_neighbours(Id node) {
    const auto wake = [&](Id other) {
        if (community_of_[other] != community_of_[node]) is_awake_[other] = true;
    };
    for (const Id other : network_.pairs.ids[node]) wake(other);
    for (const Id group : network_.groups.ids[node]) {
        if (large_index_[group] == none) std::ranges::for_each(network_.members.ids[group], wake);
    }
}

double NodeMover::settle(double enough, unsigned most_passes) {
    double total = 0;
    for (unsigned pass = 0; pass < most_passes; ++pass) {
        double gain = 0;
        for (const Id node : order_) {
            if (!is_awake_[node]) continue;
            const double own = move(node);
            gain += own;
            if (own > 0) wake_neighbours(node);
        }
        total += gain;
        if (gain <= enough + 2e-3 * total) break;
    }
    return total;
}

void NodeMover::gather_lone_nodes() {
    for (const Id node : order_) {
        if (sizes_[community_of_[node]] == 1) move(node);
    }
}

}  // namespace alga::detail
