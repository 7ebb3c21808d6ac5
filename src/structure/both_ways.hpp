#pragma once

#include <alga/detail/dag.hpp>

#include <span>

namespace alga::detail {

/// Each part connected to every other one. `find_blocks` knows this shape as a clique.
[[nodiscard]] inline Id add_both_ways(Program& program, std::span<const Id> parts) {
    const Id forward = program.add_all(parts, connect_tag);
    if (parts.size() < 2) return forward;
    BalancedSum backward(program, connect_tag);
    for (auto part = parts.rbegin(); part != parts.rend(); ++part) backward.add(*part);
    return program.add(forward, backward.total());
}

}  // namespace alga::detail
