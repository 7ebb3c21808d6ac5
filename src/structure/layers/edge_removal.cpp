#include "detail/renumbering.hpp"
#include "structure/express.hpp"
#include "structure/layers/opaque.hpp"
#include "structure/neighbour_circuit.hpp"
#include "structure/recognise/leaves.hpp"

#include <algorithm>
#include <utility>

// Takes edges out of a program. Each edge is filed in the row or the column of one of its ends, and
// a row or column that loses some vertices gets a copy of just the gates above those.

namespace alga::detail {
namespace {

/// Finds the gates above some inputs by the span of positions below each gate, so a good order of
/// the inputs makes it fast and any order right.
class SetDifference {
public:
    /// Serves the wires that `sets` has now.
    explicit SetDifference(Circuit& sets) : sets_(sets), answers_(sets.wires(), unknown) {
        for (const Id p : inverse(leaf_order(sets, leaf_counts(sets), sets.outputs, true))) {
            span_of_.push_back({p, p + 1});
        }
        for (const Step step : sets.steps) {
            const Run left = span_of_[step.left()];
            const Run right = span_of_[step.right()];
            span_of_.push_back({std::min(left.begin, right.begin), std::max(left.end, right.end)});
        }
    }

    /// The wire of the set `wire` without these inputs; `wire` itself if it has none of them.
    [[nodiscard]] Id without(Id wire, std::span<const Id> inputs) {
        for (const Id old : answered_) answers_[old] = unknown;
        answered_.clear();
        lost_.clear();
        for (const Id input : inputs) lost_.push_back(span_of_[input].begin);
        std::ranges::sort(lost_);
        for (Buffer<Id> stack{wire}; known(wire) == unknown;) {
            const Id top = stack.back();
            const Step step = sets_.step(top);
            const Id left = known(step.left());
            const Id right = known(step.right());
            if (left == unknown || right == unknown) {
                stack.push_back(left == unknown ? step.left() : step.right());
                continue;
            }
            const bool is_same = left == step.left() && right == step.right();
            answers_[top] = is_same ? top : sets_.add(left, right);
            answered_.push_back(top);
            stack.pop_back();
        }
        return known(wire);
    }

private:
    static constexpr Id unknown = none - 1;

    /// The answer for `wire` if it needs no walk, or `unknown`.
    [[nodiscard]] Id known(Id wire) const {
        if (answers_[wire] != unknown) return answers_[wire];
        const auto next = std::ranges::lower_bound(lost_, span_of_[wire].begin);
        if (next == lost_.end() || *next >= span_of_[wire].end) return wire;
        return wire < sets_.inputs ? none : unknown;
    }

    Circuit& sets_;
    Buffer<Run> span_of_;
    Buffer<Id> lost_;  ///< Positions, ascending.
    Buffer<Id> answers_;
    Buffer<Id> answered_;
};

}  // namespace

Id Opaque::express(Program& program, const Listed& removed) const {
    const Id n = vertex_count();
    const Buffer<Id> vertices = first_ids(n);
    if (removed.count() == 0) return program.append(*program_, vertices).front();
    Circuit lines = rows_and_columns(*program_);
    SetDifference difference(lines);
    for (Id i = 0; i < 2 * n; ++i) {
        const std::span<const Id> lost = removed.line(i % n, both_directions[i / n]);
        Id& line = lines.outputs[i];
        if (line != none && !lost.empty()) line = difference.without(line, lost);
    }
    return add_rows_and_columns(program, vertices, program.append(lines, vertices));
}

}  // namespace alga::detail
