#pragma once

#include "weighted/tally.hpp"
#include "weighted/tie_network.hpp"

namespace alga::detail {

/// Moves nodes between communities to raise modularity. A move costs a node's listed ties and its
/// groups, however large those are. A small group is read through. A large one keeps how much of it
/// lies in each community, and suggests the communities of a few random members, of which the most
/// promising are then weighed exactly. So every move is a true gain.
class NodeMover {
public:
    /// It changes `community_of`, whose numbers are below `network.size()`.
    NodeMover(const TieNetwork& network, Buffer<Id>& community_of, double resolution, Dice& dice);

    /// Goes through the nodes until a pass gains at most `enough` plus a small share of the gain so
    /// far, or `most_passes` are done. Returns the gain in modularity.
    double settle(double enough, unsigned most_passes);

    /// Goes through the nodes once, and moves only those that are still alone.
    void gather_lone_nodes();

private:
    /// A slot of a large group's hash table, which is free if `members` is 0.
    struct Share {
        Id community;
        Id members;
        double value;
    };

    struct LargeGroup {
        std::size_t first_share;
        Id slots;
        Id first_pick;
        double total;  ///< Of its values' magnitudes.
    };

    /// A large group of the node that is being moved.
    struct Pull {
        const LargeGroup* group;
        double value;
        double weight;  ///< The group's weight times the node's value.
    };

    void index_large_group(Id group);
    [[nodiscard]] Id slot_of(const LargeGroup& group, Id community) const;
    void enter(const LargeGroup& group, Id community, double value);
    void leave(const LargeGroup& group, Id community, double value);

    void read_ties(Id node);
    void suggest(Id node);
    [[nodiscard]] double expected_tie(Id node, Id community) const;
    [[nodiscard]] double tie_by_large_groups(Id community) const;
    double move(Id node);
    void wake_neighbours(Id node);

    const TieNetwork& network_;
    Buffer<Id>& community_of_;
    double resolution_;
    Dice& dice_;

    Buffer<Id> order_;
    std::vector<bool> is_awake_;
    Buffer<TieNetwork::Strength> strengths_;  ///< Of the communities.
    Buffer<Id> sizes_;
    Buffer<Id> unused_;

    Buffer<Id> large_index_;  ///< For each group, `none` if it is small.
    Buffer<LargeGroup> large_;
    Buffer<Share> shares_;
    Buffer<Id> picks_;  ///< For each large group, members in proportion to their values.

    WeightTally ties_;
    WeightTally guesses_;
    Buffer<Pull> pulls_;
    Buffer<Id> candidates_;
    WeightedRow scratch_;
    std::size_t steps_ = 0;
};

}  // namespace alga::detail
