#include "structure/set_difference.hpp"

#include <algorithm>

namespace alga::detail {

SetDifference::SetDifference(Circuit& sets, std::span<const Id> position_of)
    : sets_(sets), span_of_(sets.wires()), answers_(sets.wires(), unknown) {
    for (Id input = 0; input < sets.inputs; ++input) {
        span_of_[input] = {position_of[input], position_of[input] + 1};
    }
    for (Id wire = sets.inputs; wire < sets.wires(); ++wire) {
        const Run left = span_of_[sets.step(wire).left()];
        const Run right = span_of_[sets.step(wire).right()];
        span_of_[wire] = {std::min(left.begin, right.begin), std::max(left.end, right.end)};
    }
}

void SetDifference::choose(std::span<const Id> inputs) {
    for (const Id wire : answered_) answers_[wire] = unknown;
    answered_.clear();
    chosen_.clear();
    for (const Id input : inputs) chosen_.push_back(span_of_[input].begin);
    std::ranges::sort(chosen_);
}

Id SetDifference::known(Id wire) const {
    if (answers_[wire] != unknown) return answers_[wire];
    const auto next = std::ranges::lower_bound(chosen_, span_of_[wire].begin);
    if (next == chosen_.end() || *next >= span_of_[wire].end) return wire;
    return wire < sets_.inputs ? none : unknown;
}

Id SetDifference::from(Id wire) {
    if (known(wire) == unknown) stack_.push_back(wire);
    while (!stack_.empty()) {
        const Id top = stack_.back();
        const Step step = sets_.step(top);
        const Id left = known(step.left());
        const Id right = known(step.right());
        if (left == unknown || right == unknown) {
            stack_.push_back(left == unknown ? step.left() : step.right());
            continue;
        }
        answers_[top] = left == step.left() && right == step.right() ? top : sets_.add(left, right);
        answered_.push_back(top);
        stack_.pop_back();
    }
    return known(wire);
}

}  // namespace alga::detail
