#pragma once

#include "algorithm/switching_graph.hpp"

#include <alga/algorithm/search.hpp>

#include <vector>

namespace alga::detail {

/// Grows a breadth-first forest. A helper is passed once, since all that lies behind it is found
/// the first time; so all calls together take O(s), besides sorting each vertex's children.
class BreadthFirst {
public:
    explicit BreadthFirst(const SwitchingGraph& graph)
        : graph_(graph), passed_(graph.state_count()), forest_(graph.vertex_count()) {}

    /// Adds the new ones of `sources` as roots, and all they lead to. May stop once it has `goal`.
    void search(std::span<const Id> sources, Id goal = none);

    [[nodiscard]] SearchForest& forest() { return forest_; }

    /// From its root to a vertex of the forest.
    [[nodiscard]] Buffer<Id> path_to(Id vertex) const;

private:
    void expand(Id vertex);

    const SwitchingGraph& graph_;
    std::vector<bool> passed_;
    Buffer<Id> stack_;
    SearchForest forest_;
};

/// Whether the graph is a complement whose expression would be quadratic, so that a search had
/// better read its rows.
[[nodiscard]] bool is_searched_by_rows(const Dag& dag);

}  // namespace alga::detail
