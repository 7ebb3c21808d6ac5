#pragma once

#include "solve/constraints.hpp"
#include "solve/effort.hpp"
#include "solve/simple_graph.hpp"

#include <alga/algorithm/components.hpp>

namespace alga::detail {

/// Colours vertices one by one, each with the lowest colour that fits, from sorted lists.
class ListedFirstFit {
public:
    explicit ListedFirstFit(const SimpleGraph& graph);

    Id colour(Id v);
    [[nodiscard]] bool is_coloured(Id v) const { return colours.part_of[v] != none; }

    Partition colours;

private:
    [[nodiscard]] Id lowest_unused(Id v);
    [[nodiscard]] Id lowest_within(Id v);

    bool lists_missing_;
    const Lists<Id>& lists_;

    struct Class {
        Id size = 0;
        Id met = 0;  ///< Among the list being read; 0 between calls.
    };
    Buffer<Class> classes_{Class{}};
};

/// Gives each vertex of `order` in turn the lowest colour that no neighbour has. It finishes
/// whatever the effort.
[[nodiscard]] Partition first_fit(const SimpleGraph& graph, std::span<const Id> order,
                                  Effort& effort, const Constraints& constraints = {});

/// Takes each vertex of `order` that is adjacent to all taken before.
[[nodiscard]] Buffer<Id> greedy_clique(const SimpleGraph& graph, std::span<const Id> order,
                                       Effort& effort);

}  // namespace alga::detail
