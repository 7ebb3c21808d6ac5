#pragma once

#include "solve/constraints.hpp"
#include "solve/effort.hpp"
#include "solve/palette.hpp"

namespace alga::detail {

/// Colours vertices one by one. A colour is free for a vertex if it is free in each layer and no
/// added neighbour has it, or if only removed neighbours stood in the way.
class FirstFit {
public:
    /// Whether it can follow this graph's layers.
    [[nodiscard]] static bool serves(const SimpleGraph& graph, const Constraints& constraints);

    FirstFit(const SimpleGraph& graph, const Constraints& constraints);

    /// Returns the lowest colour from `from` on that the uncoloured `v` may have.
    [[nodiscard]] Id lowest_free(Id v, Id from = 0);

    void give(Id v, Id colour);

    /// Gives `v` its lowest free colour, and returns that.
    Id colour(Id v) {
        give(v, lowest_free(v));
        return colours.part_of[v];
    }

    [[nodiscard]] bool is_coloured(Id v) const { return colours.part_of[v] != none; }

    /// Returns about how many steps it has taken since the last call.
    [[nodiscard]] std::size_t take_steps();

    /// Whether the layers pass the question back and forth so often that rows would be quicker.
    [[nodiscard]] bool is_thrashing() const;

    Partition colours;

private:
    struct Class {
        Id size = 0;
        Id met = 0;  ///< Removed neighbours in it, or `none` for an added one; 0 between calls.
    };

    [[nodiscard]] Id lowest_free_in_base(Id v, Id from);
    [[nodiscard]] Id lowest_empty(Id from);
    [[nodiscard]] bool has_only_removed_neighbours(Id v, Id colour);

    const SimpleGraph& graph_;
    const Constraints& constraints_;
    std::vector<std::unique_ptr<Palette>> palettes_;
    Buffer<Class> classes_;
    Buffer<Id> towards_empty_;  ///< For each colour, itself if it is unused, or else a higher one.

    // If layers have removed pairs, the members of each class are kept as a linked list.
    Buffer<Id> first_member_;
    Buffer<Id> next_member_;

    std::size_t steps_ = 0;
    std::size_t coloured_ = 0;
    std::size_t leaps_ = 0;
};

/// Gives each vertex of `order` in turn the lowest colour that it may have, after giving the preset
/// ones theirs. Throws PresetClash. It finishes whatever the effort.
[[nodiscard]] Partition first_fit(const SimpleGraph& graph, std::span<const Id> order,
                                  Effort& effort, const Constraints& constraints = {});

/// Takes each vertex of `order` that is adjacent to all taken before. On layers, it ends early if
/// it runs out of steps.
[[nodiscard]] Buffer<Id> greedy_clique(const SimpleGraph& graph, std::span<const Id> order,
                                       Effort& effort);

}  // namespace alga::detail
