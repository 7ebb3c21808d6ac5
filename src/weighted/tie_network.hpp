#pragma once

#include "weighted/part.hpp"

namespace alga::detail {

/// What the search for communities works on. A node is a vertex or a set of them. The *tie* of two
/// nodes is the weight between them in both directions, and all weights are shares of the total.
/// It is their listed tie, plus the weight times both values of each group that they share.
struct TieNetwork {
    struct Strength {
        double out = 0;
        double in = 0;

        void add(Strength other, double sign = 1) {
            out += sign * other.out;
            in += sign * other.in;
        }
    };
    Buffer<Strength> strengths;

    ValuedLists pairs;    ///< Symmetric and without a diagonal. Its rows are in no order.
    ValuedLists members;  ///< Each group has at least two, in no order.
    Buffer<double> group_weights;
    ValuedLists groups;  ///< For each node.

    /// If it is set, it gives the ties in place of `pairs`. A node may come up several times in a
    /// row, also in its own.
    WeightedRowReader read_ties;

    [[nodiscard]] Id size() const { return static_cast<Id>(strengths.size()); }
    [[nodiscard]] std::size_t bulk() const {
        return size() + pairs.entry_count() + members.entry_count();
    }

    /// Calls `visit(other, tie)` for the listed ties of a node. `scratch` is for `read_ties`.
    template <std::invocable<Id, double> Visit>
    void for_each_tie(Id node, WeightedRow& scratch, Visit visit) const {
        if (!read_ties) return pairs.for_each(node, visit);
        read_ties(node, scratch);
        for (const auto [other, tie] : scratch) {
            if (other != node) visit(other, tie);
        }
    }

    /// Ends the group of the members pushed since the last one, or drops them if they are too few.
    void close_group(double weight);

    /// Makes `groups` from `members`.
    void index_groups() { groups = transposed_lists(members, size()); }
};

/// The network whose nodes are the classes 0 .. count-1.
[[nodiscard]] TieNetwork merged_network(const TieNetwork& network, std::span<const Id> class_of,
                                        Id count);

/// The same nodes with only their ties within classes, which are numbered below `network.size()`.
[[nodiscard]] TieNetwork network_within(const TieNetwork& network, std::span<const Id> class_of);

}  // namespace alga::detail
