#pragma once

#include "detail/runs.hpp"

#include <alga/detail/rows.hpp>

#include <array>
#include <cstdint>

namespace alga::detail {

/// The operand of a connect that holds the vertex asked about, and the one with its neighbours.
[[nodiscard]] inline Id near_side(Step connect, Direction direction) {
    return direction == Direction::successors ? connect.left() : connect.right();
}
[[nodiscard]] inline Id far_side(Step connect, Direction direction) {
    return direction == Direction::successors ? connect.right() : connect.left();
}

/// One row of any graph, as runs of ranks, in two passes over its DAG.
[[nodiscard]] Runs sweep_row(const Program& program, Id vertex, Direction direction);

/// Rows of 256 consecutive vertices at once, a bit each.
class WideSweep {
public:
    WideSweep(const Program& program, Direction direction)
        : program_(program), direction_(direction) {}

    /// O(n), and O(s) more whenever `vertex` is not among the same 256 as the last one.
    void row(Id vertex, Runs& result);

private:
    using Bits = std::array<std::uint64_t, 4>;

    const Program& program_;
    Direction direction_;
    Id first_ = none;
    Buffer<Bits> below_;
    Buffer<Bits> adjacent_;
};

}  // namespace alga::detail
