#include "detail/parallel.hpp"

#include <alga/detail/program.hpp>
#include <alga/error.hpp>

#include <algorithm>
#include <numeric>
#include <string>

namespace alga::detail {
namespace {

/// `append` when no source is `none`: every step is kept, and its wire shifts by the same amount.
Buffer<Id> append_whole(Program& program, const Program& other, std::span<const Id> sources) {
    if (std::size_t{program.wires()} + other.steps.size() >= id_limit) {
        Program::throw_too_many_wires();
    }
    const Id shift = program.wires() - other.inputs;
    const auto moved = [sources, shift, inputs = other.inputs](Id wire) {
        return wire < inputs ? sources[wire] : wire + shift;
    };
    const std::size_t first = program.steps.size();
    program.steps.resize(first + other.steps.size());
    in_ranges(other.steps.size(), other.steps.size(), [&](std::size_t begin, std::size_t end) {
        for (std::size_t i = begin; i < end; ++i) {
            const Step s = other.steps[i];
            program.steps[first + i] = Step(moved(s.left()), moved(s.right()), s.tagged());
        }
    });
    Buffer<Id> result(other.outputs);
    for (Id& output : result) output = output == none ? none : moved(output);
    return result;
}

}  // namespace

Program::Program(std::size_t input_count) : inputs(static_cast<Id>(input_count)) {
    if (input_count >= id_limit) throw_too_many_wires();
}

void Program::throw_too_many_wires() {
    throw TooLarge("out of ids: a circuit or expression holds fewer than " +
                   std::to_string(id_limit) + " nodes");
}

Id Program::add_all(std::span<const Id> terms, bool tagged) {
    BalancedSum sum(*this, tagged);
    for (const Id term : terms) sum.add(term);
    return sum.total();
}

void Program::reserve_more(std::size_t count) {
    if (steps.size() + count <= steps.capacity()) return;
    steps.reserve(steps.size() + std::max(count, steps.size() / 2));
}

Buffer<Id> Program::append(const Program& other, std::span<const Id> sources) {
    reserve_more(other.steps.size());
    if (std::ranges::count(sources.first(other.inputs), none) == 0) {
        return append_whole(*this, other, sources);
    }
    constexpr Id lookahead = 32;
    Buffer<Id> moved(other.wires());
    std::copy_n(sources.begin(), other.inputs, moved.begin());
    for (Id wire = other.inputs; wire < other.wires(); ++wire) {
        if (wire + lookahead < other.wires())
            prefetch(&moved[other.step(wire + lookahead).right()]);
        const Step s = other.step(wire);
        moved[wire] = add(moved[s.left()], moved[s.right()], s.tagged());
    }
    Buffer<Id> result(other.outputs);
    for (Id& output : result) output = output == none ? none : moved[output];
    return result;
}

void Program::prune() {
    Buffer<std::uint8_t> used(wires(), 0);
    for (const Id output : outputs) {
        if (output != none) used[output] = 1;
    }
    Id unused = 0;
    for (Id wire = wires(); wire-- > inputs;) {
        if (used[wire] != 0) {
            used[step(wire).left()] = used[step(wire).right()] = 1;
        } else {
            ++unused;
        }
    }
    if (unused == 0) return;

    Buffer<Id> moved(wires());
    std::iota(moved.begin(), moved.begin() + inputs, Id{0});
    Id kept = 0;
    for (Id wire = inputs; wire < wires(); ++wire) {
        if (used[wire] == 0) continue;
        const Step s = step(wire);
        moved[wire] = inputs + kept;
        steps[kept++] = Step(moved[s.left()], moved[s.right()], s.tagged());
    }
    steps.resize(kept);
    for (Id& output : outputs) output = output == none ? none : moved[output];
}

Buffer<Id> Program::count_uses() const {
    Buffer<Id> uses(wires(), 0);
    for (const Step s : steps) {
        ++uses[s.left()];
        ++uses[s.right()];
    }
    for (const Id output : outputs) {
        if (output != none) ++uses[output];
    }
    return uses;
}

Buffer<Id> first_ids(std::size_t count) {
    Buffer<Id> ids(count);
    std::iota(ids.begin(), ids.end(), Id{0});
    return ids;
}

}  // namespace alga::detail
