#pragma once

#include "solve/simple_graph.hpp"

#include <vector>

namespace alga::detail {

/// An exact search for a largest clique on bit rows, bounded by greedy colourings (Tomita; San
/// Segundo). It can be run a little at a time.
class BranchAndBound {
public:
    static constexpr Id most_vertices = 4096;

    explicit BranchAndBound(const SimpleGraph& graph);

    /// Looks for cliques of more than `to_beat` vertices, which must not fall between calls, and
    /// puts each in `best`. Returns the steps taken, which are about `steps` unless it finishes.
    std::uint64_t run(std::uint64_t steps, std::size_t to_beat, Buffer<Id>& best);

    [[nodiscard]] bool is_finished() const { return is_started_ && depth_ == 0; }

private:
    struct Branch {
        Id vertex;
        Id colour;  ///< A bound on the clique among this vertex and those before it.
    };
    struct Level {
        Buffer<Word> open;
        Buffer<Branch> branches;
    };

    [[nodiscard]] const Word* row(Id v) const { return rows_.data() + v * words_; }
    std::uint64_t plan(Level& level, std::size_t least_colour);

    std::size_t words_;
    Buffer<Id> vertex_at_;
    Buffer<Word> rows_;
    std::vector<Level> levels_;
    std::size_t depth_ = 0;
    bool is_started_ = false;
    Buffer<Id> clique_;
    Buffer<Word> uncoloured_;
    Buffer<Word> fitting_;
};

}  // namespace alga::detail
