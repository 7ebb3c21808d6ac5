#pragma once

#include "algorithm/link_cut_forest.hpp"
#include "algorithm/switching_graph.hpp"

#include <optional>

namespace alga::detail {

/// Finds, for any vertex, a successor that is not *spent*, which means that the search has no more
/// use for it. All calls together take O(s), or O(s log s) if the switching graph is deep.
///
/// Two vertices may lead to the same helper state, and the second must go on where the first left
/// off. So a helper is not marked when it is entered, but only once all its targets are spent.
/// Until then it points to its first unspent target. These chains of helpers are simply followed
/// while they are short. After the first long one, their ends are found with a link-cut forest.
class UnspentSuccessors {
public:
    /// With a layer for each state, only the arcs within a layer are followed.
    explicit UnspentSuccessors(const SwitchingGraph& graph, std::span<const Id> layers = {});

    void spend(Id vertex) { is_spent_[vertex] = true; }

    /// Returns an unspent successor of `vertex`. If none is left, it spends `vertex` itself and
    /// returns `none`.
    [[nodiscard]] Id find(Id vertex) { return link_cut_ ? by_links(vertex) : by_descent(vertex); }

private:
    /// A state's first arc that is not yet known to be closed.
    struct Cursor {
        Id arc;
        Id target;
    };

    [[nodiscard]] bool is_closed(Id state, Id target) const {
        return is_spent_[target] || (!layers_.empty() && layers_[target] != layers_[state]);
    }
    Id live_target(Id state);
    Id live_arc(Id state);
    [[nodiscard]] Id live_operand(Id wire) const;
    void prefetch_wire(Id wire) const;
    Id by_descent(Id vertex);
    Id by_links(Id vertex);

    const SwitchingGraph& graph_;
    std::span<const Id> layers_;
    Buffer<bool> is_spent_;  ///< By state, for helpers as well as vertices.
    Buffer<Cursor> cursors_;
    std::optional<LinkCutForest> link_cut_;
};

}  // namespace alga::detail
