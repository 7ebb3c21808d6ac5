#pragma once

#include "index/direction.hpp"
#include "index/recover_sets.hpp"

#include <array>
#include <memory>

namespace alga::detail {

/// The connects of a graph whose rows are not few runs although the connects' sides are, as with
/// intervals. Each is filed under the vertices of its smaller side.
class Rectangles {
public:
    /// Sets 2c and 2c + 1 of `sides` are the left and right of connect c. Null if more than
    /// `budget` entries would be filed.
    [[nodiscard]] static std::unique_ptr<const Rectangles> file(RecoveredSets sides,
                                                                std::size_t budget);

    [[nodiscard]] bool has_edge(Id from, Id to) const;

    /// As runs of ranks. O(connects / 64) and the size of the answer.
    [[nodiscard]] Runs row(Id vertex, Direction direction) const;

private:
    /// A run of a larger side, and the set on the other side.
    struct Stretch {
        Run run;
        Id other;
    };
    static constexpr std::size_t shelf_length = 64;

    /// The connects that have the same side as their smaller.
    struct File {
        Lists<Id> larger_sides;     ///< By the rank of each vertex of the smaller.
        Buffer<Stretch> stretches;  ///< By begin.
        Buffer<Id> shelf_ends;      ///< The last end among each `shelf_length` of them.
    };

    RecoveredSets sides_;
    std::array<File, 2> files_;
};

}  // namespace alga::detail
