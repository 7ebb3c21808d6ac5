#pragma once

#include <alga/detail/rows.hpp>

#include <array>
#include <cstddef>

namespace alga::detail {

inline constexpr std::array both_directions{Direction::successors, Direction::predecessors};

[[nodiscard]] inline std::size_t index_for(Direction direction) {
    return static_cast<std::size_t>(direction);
}

[[nodiscard]] inline Direction opposite(Direction direction) {
    return both_directions[1 - index_for(direction)];
}

/// The operand of a connect that holds the vertex asked about, and the one with its neighbours.
[[nodiscard]] inline Id near_side(Step connect, Direction direction) {
    return direction == Direction::successors ? connect.left() : connect.right();
}
[[nodiscard]] inline Id far_side(Step connect, Direction direction) {
    return near_side(connect, opposite(direction));
}

}  // namespace alga::detail
