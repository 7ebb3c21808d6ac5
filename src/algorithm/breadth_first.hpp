#pragma once

#include "algorithm/switching_graph.hpp"

#include <alga/algorithm/search.hpp>

#include <vector>

namespace alga::detail {

/// Grows a breadth-first forest. Each helper state of the SwitchingGraph is entered only once,
/// since that visit finds every vertex it leads to. So all calls together take O(s) for an
/// expression of size s, besides sorting each vertex's children.
class BreadthFirst {
public:
    explicit BreadthFirst(const SwitchingGraph& graph)
        : graph_(graph), passed_(graph.state_count()), forest_(graph.vertex_count()) {}

    /// Adds as roots the `sources` that are not yet in the forest, and then all that they reach. It
    /// may stop as soon as the forest has `goal`.
    void search(std::span<const Id> sources, Id goal = none);

    [[nodiscard]] SearchForest& forest() { return forest_; }

    /// The path from the root of its tree to `vertex`, which must be in the forest.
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
