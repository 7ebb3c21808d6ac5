#include "structure/opaque.hpp"

#include "detail/renumbering.hpp"
#include "structure/neighbour_circuit.hpp"
#include "structure/recognise/leaf_order.hpp"
#include "structure/set_difference.hpp"

#include <array>
#include <optional>

// Takes edges out of a program, keeping all steps but those above their ends.
//
// A connect whose left side is the smaller is part of some rows; any other is part of some columns.
// Each vertex that loses an edge is taken out of those smaller sides, and gets one new connect in
// their place: its row or column, less the lost ends. Only the gates above those ends are copied.

namespace alga::detail {
namespace {

class EdgeRemoval {
public:
    EdgeRemoval(const Program& program, Listed lost)
        : program_(program),
          counts_(leaf_counts(program)),
          draft_(vertex_sets(program)),
          lost_(std::move(lost)) {}

    Program finish() {
        std::array<Buffer<Id>, 2> lines;
        Buffer<Id> far_sides;
        for (const Direction direction : both_directions) {
            lines[index_for(direction)] =
                add_neighbour_sets(draft_, program_, direction, [&](Step step) {
                    if (direction_of(step) != direction) return false;
                    far_sides.push_back(far_side(step, direction));
                    return true;
                });
        }
        difference_.emplace(draft_, inverse(leaf_order(program_, counts_, far_sides, true)));

        BalancedSum sum(draft_);
        for (const Direction direction : both_directions) {
            add_new_lines(sum, direction, lines[index_for(direction)]);
        }
        const Id new_lines = sum.total();
        draft_.outputs = {draft_.add(add_other_edges(), new_lines)};
        draft_.prune();
        return std::move(draft_);
    }

private:
    [[nodiscard]] Direction direction_of(Step connect) const {
        return both_directions[counts_[connect.left()] <= counts_[connect.right()] ? 0 : 1];
    }

    Id add_connect(Direction direction, Id near, Id far) {
        return direction == Direction::successors ? draft_.add(near, far, connect_tag)
                                                  : draft_.add(far, near, connect_tag);
    }

    /// Also adds the lost ends as vertices, since the old connects may have been all that held
    /// them.
    void add_new_lines(BalancedSum& sum, Direction direction, std::span<const Id> lines) {
        for (Id v = 0; v < program_.inputs; ++v) {
            const std::span<const Id> lost = lost_.line(v, direction);
            if (lost.empty() || lines[v] == none) continue;
            difference_->choose(lost);
            const Id rest = difference_->from(lines[v]);
            if (rest == lines[v]) continue;
            moved_[index_for(direction)].push_back(v);
            sum.add(add_connect(direction, v, rest));
            for (const Id end : lost) sum.add(end);
        }
    }

    /// The graph without the lines that were made anew.
    Id add_other_edges() {
        Buffer<Id> staying(program_.wires());  // For a connect, what is left of its smaller side.
        for (const Direction direction : both_directions) {
            difference_->choose(moved_[index_for(direction)]);
            for (Id wire = program_.inputs; wire < program_.wires(); ++wire) {
                const Step step = program_.step(wire);
                if (!is_connect(step) || direction_of(step) != direction) continue;
                staying[wire] = difference_->from(near_side(step, direction));
            }
        }

        // A wire without edges is its own set of vertices. A changed one may have lost vertices to
        // the new lines, so it is overlaid beside a connect, no longer an operand of it.
        Buffer<Id> graph = first_ids(program_.wires());
        Buffer<std::uint8_t> is_changed(program_.wires(), 0);
        const auto edges_of = [&](Id wire) { return graph[wire] == wire ? none : graph[wire]; };
        for (Id wire = program_.inputs; wire < program_.wires(); ++wire) {
            const Step step = program_.step(wire);
            const Id left = graph[step.left()];
            const Id right = graph[step.right()];
            if (!is_connect(step) && left == step.left() && right == step.right()) continue;
            const Direction direction = direction_of(step);
            is_changed[wire] = is_changed[step.left()] | is_changed[step.right()];
            if (is_connect(step) && staying[wire] != near_side(step, direction))
                is_changed[wire] = 1;
            if (!is_connect(step) || is_changed[wire] == 0) {
                graph[wire] = draft_.add(left, right, is_connect(step));
                continue;
            }
            graph[wire] = draft_.add(edges_of(step.left()), edges_of(step.right()));
            if (staying[wire] == none) continue;
            const Id own = add_connect(direction, staying[wire], far_side(step, direction));
            graph[wire] = draft_.add(own, graph[wire]);
        }
        return graph[program_.outputs.front()];
    }

    const Program& program_;
    Buffer<Id> counts_;
    Program draft_;
    std::optional<SetDifference> difference_;

    Listed lost_;
    std::array<Buffer<Id>, 2> moved_;  ///< By direction, the vertices that got a new line.
};

}  // namespace

Id Opaque::express(Program& program, const Listed& removed) const {
    const Buffer<Id> vertices = first_ids(vertex_count());
    if (removed.count() == 0 || program_->steps.empty())
        return program.append(*program_, vertices).front();
    return program.append(EdgeRemoval(*program_, removed).finish(), vertices).front();
}

}  // namespace alga::detail
