#pragma once

#include "algorithm/link_cut_forest.hpp"
#include "algorithm/switching_graph.hpp"

#include <optional>

namespace alga::detail {

/// Finds, for any vertex, a successor that has not been spent; all calls together take O(s), or
/// O(s log s) if the switching graph is deep.
///
/// A vertex that meets a helper which another is working through must go on with what lies behind
/// it. So helpers are never marked as seen, only as spent, and each points to the helper that it is
/// working through. While those chains are short they are simply followed; after the first long
/// one, their end is a root query in a link-cut forest.
class UnspentSuccessors {
public:
    /// With a layer for each state, only the arcs within a layer are followed.
    explicit UnspentSuccessors(const SwitchingGraph& graph, std::span<const Id> layers = {});

    void spend(Id vertex) { is_spent_[vertex] = true; }

    /// `none` if there is none; the vertex is then spent too.
    [[nodiscard]] Id find(Id vertex) { return waiting_ ? by_links(vertex) : by_descent(vertex); }

private:
    /// The arc that a state is working through.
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
    void fetch(Id wire) const;
    Id by_descent(Id vertex);
    Id by_links(Id vertex);

    const SwitchingGraph& graph_;
    std::span<const Id> layers_;
    Buffer<bool> is_spent_;  ///< Also of a helper that leads only to spent vertices.
    Buffer<Cursor> cursors_;
    std::optional<LinkCutForest> waiting_;
};

}  // namespace alga::detail
