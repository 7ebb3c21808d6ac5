#pragma once

#include "solve/constraints.hpp"
#include "solve/effort.hpp"
#include "solve/simple_graph.hpp"

namespace alga::detail {

/// Makes one class of a greedy colouring after another, from rows of bits. It serves any graph, at
/// O(n / 64) and a row for each vertex.
class ClassMaker {
public:
    /// `order` has the vertices that are free to choose.
    ClassMaker(const SimpleGraph& graph, std::span<const Id> order, Effort& effort);

    /// Returns a class that has all of `preset` and none of `barred`. Throws PresetClash.
    [[nodiscard]] Buffer<Id> next_class(std::span<const Id> preset, std::span<const Id> barred);

private:
    void take(Id v, Buffer<Id>& members);

    const SimpleGraph& graph_;
    std::span<const Id> order_;
    Buffer<Id> place_of_;
    Effort& effort_;
    std::size_t first_ = 0;  ///< All before this place are coloured.
    Buffer<Word> uncoloured_;
    Buffer<Word> open_;  ///< Those that can still join the class.
    Buffer<Word> row_;
};

/// Gives the same colours as `first_fit`.
[[nodiscard]] Partition first_fit_by_rows(const SimpleGraph& graph, std::span<const Id> order,
                                          Effort& effort, const Constraints& constraints);

}  // namespace alga::detail
