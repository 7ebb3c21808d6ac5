#include "query/sweep.hpp"

#include <algorithm>

namespace alga::detail {
namespace {

using OneBit = std::array<std::uint8_t, 1>;

template <class B>
concept BitArray = std::unsigned_integral<typename B::value_type>;

template <BitArray Bits>
void unite(Bits& into, const Bits& from) {
    for (std::size_t i = 0; i < into.size(); ++i) into[i] |= from[i];
}

/// `below` has a bit set at each chosen vertex. Going up, it gets the chosen ones below each wire;
/// coming down, `adjacent` gets those that have all of the wire's vertices as neighbours.
template <BitArray Bits>
void sweep(const Program& program, Direction direction, Buffer<Bits>& below,
           Buffer<Bits>& adjacent) {
    for (Id wire = program.inputs; wire < program.wires(); ++wire) {
        Bits bits = below[program.step(wire).left()];
        unite(bits, below[program.step(wire).right()]);
        below[wire] = bits;
    }
    adjacent.assign(program.wires(), Bits{});
    for (Id wire = program.wires(); wire-- > program.inputs;) {
        const Step step = program.step(wire);
        const Bits bits = adjacent[wire];
        unite(adjacent[step.left()], bits);
        unite(adjacent[step.right()], bits);
        if (is_connect(step)) {
            unite(adjacent[far_side(step, direction)], below[near_side(step, direction)]);
        }
    }
}

template <std::predicate<Id> IsMember>
void collect(Id n, Runs& result, IsMember is_member) {
    result.clear();
    for (Id v = 0; v < n; ++v) {
        if (is_member(v)) extend(result, {v, v + 1});
    }
}

}  // namespace

Runs sweep_row(const Program& program, Id vertex, Direction direction) {
    Buffer<OneBit> below(program.wires(), OneBit{});
    Buffer<OneBit> adjacent;
    below[vertex] = {1};
    sweep(program, direction, below, adjacent);
    Runs result;
    collect(program.inputs, result, [&](Id v) { return adjacent[v][0] != 0; });
    return result;
}

void WideSweep::row(Id vertex, Runs& result) {
    constexpr Id width = 8 * sizeof(Bits);
    const Id first = vertex / width * width;
    if (first != first_) {
        first_ = none;
        below_.assign(program_.wires(), Bits{});
        for (Id i = 0; i < std::min(width, program_.inputs - first); ++i) {
            below_[first + i][i / 64] = std::uint64_t{1} << (i % 64);
        }
        sweep(program_, direction_, below_, adjacent_);
        first_ = first;
    }
    const Id bit = vertex - first;
    collect(program_.inputs, result,
            [&](Id v) { return ((adjacent_[v][bit / 64] >> (bit % 64)) & 1) != 0; });
}

}  // namespace alga::detail
