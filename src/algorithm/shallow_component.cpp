#include "algorithm/shallow_component.hpp"

#include <alga/detail/dag.hpp>

#include <algorithm>
#include <cstdint>

namespace alga::detail {
namespace {

/// Two searches at once, from a vertex and towards it. On the way up, the low bits of a wire say
/// that some vertex below it is reached; on the way down, the high bits say that all of them are.
enum Reach : std::uint8_t { some_from = 1, some_to = 2, all_from = 4, all_to = 8 };
constexpr std::uint8_t some_both = some_from | some_to;
constexpr std::uint8_t all_both = all_from | all_to;

/// Takes both searches one edge further. Returns how many vertices they gained.
std::size_t advance_both_ways(const Program& program, Buffer<std::uint8_t>& wires) {
    // A write to a byte may alias anything, so the compiler would reload a vector's data pointer
    // after each one. Local pointers avoid that.
    const std::span<const Step> steps = program.steps;
    std::uint8_t* const bits = wires.data();
    std::uint8_t* const results = bits + program.inputs;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        results[i] = bits[steps[i].left()] | bits[steps[i].right()];
    }
    for (std::size_t i = steps.size(); i-- > 0;) {
        const Step step = steps[i];
        std::uint8_t left = results[i] & all_both;
        std::uint8_t right = left;
        if (is_connect(step)) {
            right |= (bits[step.left()] & some_from) != 0 ? all_from : 0;
            left |= (bits[step.right()] & some_to) != 0 ? all_to : 0;
        }
        bits[step.left()] |= left;
        bits[step.right()] |= right;
    }
    std::size_t gained = 0;
    for (std::uint8_t& v : std::span(bits, results)) {
        const std::uint8_t reached = (v | v >> 2) & some_both;
        gained += reached != (v & some_both) ? 1 : 0;
        v = reached;
    }
    return gained;
}

}  // namespace

Buffer<Id> shallow_component(const Program& program, Id vertex) {
    constexpr int most_rounds = 4;
    Buffer<std::uint8_t> bits(program.wires(), 0);
    const auto vertices = std::span(bits).first(program.inputs);
    vertices[vertex] = some_both;
    for (int round = 0; round < most_rounds; ++round) {
        if (advance_both_ways(program, bits) > 0 &&
            std::ranges::count(vertices, some_both) < program.inputs) {
            continue;
        }
        Buffer<Id> component;
        for (Id v = 0; v < program.inputs; ++v) {
            if (vertices[v] == some_both) component.push_back(v);
        }
        return component;
    }
    return {};
}

}  // namespace alga::detail
