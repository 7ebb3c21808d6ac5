#pragma once

#include "detail/lists.hpp"

#include <alga/detail/program.hpp>

#include <span>

namespace alga::detail {

/// A sparse graph whose nodes, called *states*, are the vertices and some added *helpers*. Each
/// path from a vertex through helpers to a vertex is an edge of the expression (Bannach, Marwitz
/// and Tantau, "Faster Graph Algorithms Through DAG Compression", STACS 2024).
///
/// From a vertex one goes *up* through the nodes that hold it, crosses a connect from left to
/// right, and goes *down* to a vertex. A helper has arcs only to states with smaller numbers.
///
/// States below n are the vertices. A step's wire is its down state, whose arcs lead to the step's
/// operands. The up states come last. Only a step within a connect's left operand needs one (or
/// within either operand, when crossing both ways), so a `sum_of_rows` has none.
class SwitchingGraph {
public:
    enum class Crossing { left_to_right, both_ways };

    explicit SwitchingGraph(const Program& program, Crossing crossing = Crossing::left_to_right);

    [[nodiscard]] const Program& program() const { return program_; }
    [[nodiscard]] Id vertex_count() const { return program_.inputs; }
    [[nodiscard]] Id state_count() const { return first_up_ + arcs_.size() - vertex_count(); }
    [[nodiscard]] bool is_vertex(Id state) const { return state < vertex_count(); }
    [[nodiscard]] bool is_down(Id state) const { return !is_vertex(state) && state < first_up_; }

    /// Each vertex and each up state has a list of arcs. The lists are numbered without gaps.
    [[nodiscard]] Id list_count() const { return arcs_.size(); }
    [[nodiscard]] Id list_of(Id state) const {
        return is_vertex(state) ? state : state - first_up_ + vertex_count();
    }

    /// Whether some list has several arcs. If none has, the order in which a search meets the
    /// vertices does not depend on the order of the program's steps.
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
