#pragma once

#include "detail/lists.hpp"

#include <alga/solve/colouring.hpp>

#include <algorithm>

namespace alga::detail {

/// The colours that vertices must have, and those that they may not have.
class Constraints {
public:
    Constraints() = default;

    /// Throws InvalidArgument for a colour that is too high, or if a vertex's own rules conflict.
    Constraints(Id n, const RankConstraints& given);

    [[nodiscard]] bool empty() const { return preset_.empty() && forbidden_.items.empty(); }

    /// Returns the vertex's colour, or `none` if it is free to choose.
    [[nodiscard]] Id preset(Id v) const { return preset_.empty() ? none : preset_[v]; }

    /// The colours ascend.
    [[nodiscard]] std::span<const Id> forbidden(Id v) const {
        return forbidden_.items.empty() ? std::span<const Id>() : forbidden_[v];
    }
    [[nodiscard]] bool forbids(Id v, Id colour) const {
        return std::ranges::binary_search(forbidden(v), colour);
    }

    /// Returns the fewest colours that the most demanding vertex needs by itself.
    [[nodiscard]] Id least_count() const { return least_count_; }

    /// Returns one more than the highest colour in any rule.
    [[nodiscard]] Id colours_named() const { return colours_named_; }

private:
    Buffer<Id> preset_;
    Lists<Id> forbidden_;
    Id least_count_ = 0;
    Id colours_named_ = 0;
};

/// Thrown by a greedy pass when a neighbour of `vertex` is preset to the same colour.
struct PresetClash {
    Id vertex;
};

}  // namespace alga::detail
