#pragma once

#include "solve/constraints.hpp"
#include "solve/effort.hpp"
#include "solve/simple_graph.hpp"

#include <optional>

namespace alga::detail {

/// The hard part of the question whether a graph fits in `colours` colours. Preset vertices are
/// left out, and forbid their colours to their neighbours. So are vertices with so few neighbours
/// that a colour always remains for them.
struct ColourProblem {
    Id colours = 0;

    /// The graph's vertices that are left, ascending. The lists below number them from 0.
    Buffer<Id> vertices;
    Lists<Id> neighbours;
    Lists<Id> forbidden;

    /// All other vertices, in an order in which a greedy pass completes any solution.
    Buffer<Id> rest;

    [[nodiscard]] Id size() const { return neighbours.size(); }

    /// Whether exchanging two colours keeps a solution a solution.
    [[nodiscard]] bool is_symmetric() const { return forbidden.items.empty(); }

    /// Whether some vertex may have no colour at all. The searches must not be given such a
    /// problem.
    [[nodiscard]] bool has_dead_end() const;
};

/// Poses the problem for one number of colours after another, from lists that it writes out once.
class ColourProblems {
public:
    /// Will be asked for `fewest` colours or more. Returns nothing if the lists would be too long,
    /// or if the effort is stopped.
    [[nodiscard]] static std::optional<ColourProblems> of(const SimpleGraph& graph,
                                                          const Constraints& constraints, Id fewest,
                                                          Effort& effort);

    /// O(n + m).
    [[nodiscard]] ColourProblem with(Id colours, Effort& effort) const;

private:
    Buffer<Id> vertices_;
    Lists<Id> neighbours_;
    Lists<Id> forbidden_;  ///< Ascending.
    Buffer<Id> rest_;
};

}  // namespace alga::detail
