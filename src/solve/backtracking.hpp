#pragma once

#include "solve/colour_problem.hpp"

namespace alga::detail {

/// An exact search, which tries each colour on a vertex that has the fewest left (Brelaz). It
/// settles small problems either way, and can be run a little at a time.
class Backtracking {
public:
    [[nodiscard]] static bool fits(const ColourProblem& problem) {
        return problem.size() <= 4096 && problem.colours <= 1024;
    }

    /// The vertices of `first` are coloured first. A large clique does best.
    Backtracking(const ColourProblem& problem, Buffer<Id> first);

    /// Goes on for about that many steps, and returns whether it has a solution.
    bool run(std::uint64_t steps);

    /// Whether it has shown that there is no solution.
    [[nodiscard]] bool is_exhausted() const { return is_exhausted_; }

    [[nodiscard]] const Buffer<Id>& colours() const { return colour_of_; }

private:
    struct Choice {
        Id vertex;
        Id colours_used;  ///< By the choices before it. Higher colours are all alike.
    };

    [[nodiscard]] Id next_vertex() const;
    void count_colour(Id v, int change);

    const ColourProblem& problem_;
    Buffer<Id> first_;
    Buffer<Id> colour_of_;
    Buffer<std::uint16_t> against_;  ///< For each vertex and colour, the reasons not to have it.

    /// The colours closed to a vertex, and then its uncoloured neighbours. Negative once coloured.
    Buffer<std::int32_t> urgency_;
    Buffer<Choice> choices_;
    bool is_exhausted_ = false;
};

}  // namespace alga::detail
