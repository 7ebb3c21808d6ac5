#pragma once

#include "detail/lists.hpp"

#include <alga/detail/program.hpp>

#include <span>

namespace alga::detail {

/// A sparse graph on the vertices and on helper states, in which each path from a vertex through
/// helpers to a vertex is an edge of the expression (Bannach, Marwitz and Tantau, "Faster Graph
/// Algorithms Through DAG Compression", STACS 2024).
///
/// From a vertex one goes *up* through the nodes that hold it, crosses a connect from left to
/// right, and goes *down* to a vertex. A helper has arcs only to states with smaller numbers.
///
/// States below n are the vertices. A step's wire is its down state, whose arcs are the step's own
/// operands. Up states follow, only for the steps below a left operand: none, for a sum of rows.
class SwitchingGraph {
public:
    enum class Crossing { left_to_right, both_ways };

    explicit SwitchingGraph(const Program& program, Crossing crossing = Crossing::left_to_right);

    [[nodiscard]] const Program& program() const { return program_; }
    [[nodiscard]] Id vertex_count() const { return program_.inputs; }
    [[nodiscard]] Id state_count() const { return first_up_ + arcs_.size() - vertex_count(); }
    [[nodiscard]] bool is_vertex(Id state) const { return state < vertex_count(); }
    [[nodiscard]] bool is_down(Id state) const { return !is_vertex(state) && state < first_up_; }

    /// The other states have a list of arcs each, and these are numbered without gaps.
    [[nodiscard]] Id list_count() const { return arcs_.size(); }
    [[nodiscard]] Id list_of(Id state) const {
        return is_vertex(state) ? state : state - first_up_ + vertex_count();
    }

    /// Whether some list has several arcs. Only their order shows that of the program's steps.
    [[nodiscard]] bool has_choices() const;

    /// The target of arc i of `state`, or `none` past the last.
    [[nodiscard]] Id target(Id state, Id i) const {
        if (is_down(state)) {
            const Step step = program_.step(state);
            return i == 0 ? step.left() : i == 1 ? step.right() : none;
        }
        const std::span<const Id> targets = arcs_[list_of(state)];
        return i < targets.size() ? targets[i] : none;
    }

    template <std::invocable<Id> Visit>
    void for_each_target(Id state, Visit visit) const {
        for (Id i = 0, next = target(state, 0); next != none; next = target(state, ++i))
            visit(next);
    }

private:
    const Program& program_;
    Id first_up_;
    Lists<Id> arcs_;  ///< Of the vertices, then of the up states.
};

}  // namespace alga::detail
