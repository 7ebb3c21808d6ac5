#include "structure/recognise/leaves.hpp"

#include <algorithm>
#include <vector>

namespace alga::detail {
namespace {

/// `none` if no target is more than a single input.
Id first_target(const Program& program, std::span<const Id> counts, std::span<const Id> targets,
                bool typical) {
    // Count, then wire. A target that counts more than all inputs repeats some, and tells nothing.
    Buffer<std::uint64_t> candidates;
    Id largest = 0;
    for (const Id wire : targets) {
        if (wire == none || wire < program.inputs || counts[wire] > program.inputs) continue;
        candidates.push_back(std::uint64_t{counts[wire]} << 32 | wire);
        largest = std::max(largest, counts[wire]);
    }
    if (candidates.empty()) return none;
    std::erase_if(candidates, [&](std::uint64_t c) { return c >> 32 <= largest / 2; });
    const auto chosen = candidates.end() - 1 - (typical ? candidates.size() / 16 : 0);
    std::nth_element(candidates.begin(), chosen, candidates.end());
    return static_cast<Id>(*chosen);
}

}  // namespace

Buffer<Id> leaf_counts(const Program& program) {
    Buffer<Id> counts(program.wires());
    std::fill_n(counts.begin(), program.inputs, 1);
    constexpr std::size_t lookahead = 32;
    const std::span<const Step> steps = program.steps;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        prefetch(&counts[steps[std::min(i + lookahead, steps.size() - 1)].right()]);
        const std::uint64_t sum = std::uint64_t{counts[steps[i].left()]} + counts[steps[i].right()];
        counts[program.inputs + i] = static_cast<Id>(std::min(sum, std::uint64_t{1} << 31));
    }
    return counts;
}

Buffer<Id> leaf_order(const Program& program, std::span<const Id> counts,
                      std::span<const Id> targets, bool typical) {
    Buffer<Id> order;
    order.reserve(program.inputs);
    std::vector<bool> seen(program.wires());
    Buffer<Id> stack;
    const auto walk = [&](Id root) {
        for (stack.push_back(root); !stack.empty();) {
            const Id wire = stack.back();
            stack.pop_back();
            if (seen[wire]) continue;
            seen[wire] = true;
            if (wire < program.inputs) {
                order.push_back(wire);
            } else {
                stack.push_back(program.step(wire).right());
                stack.push_back(program.step(wire).left());
            }
        }
    };
    if (const Id first = first_target(program, counts, targets, typical); first != none)
        walk(first);
    for (const Id wire : targets) {
        if (order.size() == program.inputs) break;
        if (wire != none && wire >= program.inputs) walk(wire);
    }
    for (Id input = 0; input < program.inputs; ++input) {
        if (!seen[input]) order.push_back(input);
    }
    return order;
}

}  // namespace alga::detail
