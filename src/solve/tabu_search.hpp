#pragma once

#include "detail/dice.hpp"
#include "solve/colour_problem.hpp"
#include "solve/id_set.hpp"

#include <array>

namespace alga::detail {

/// A colour for every vertex, and the number of edges whose ends have the same one.
struct Assignment {
    Buffer<Id> colour_of;
    std::int64_t clashes = INT64_MAX;
};

/// Recolours one clashing vertex at a time, by the move that leaves the fewest clashes, and bars
/// the way back for a while (Hertz and de Werra's TabuCol).
class TabuSearch {
public:
    /// Whether its table, of two bytes for each vertex and colour, has room.
    [[nodiscard]] static bool fits(const ColourProblem& problem);

    TabuSearch(const ColourProblem& problem, Dice dice);

    /// Starts again from these colours. A vertex that has `none` gets the colour that clashes
    /// least. Returns the steps taken.
    std::uint64_t start(const Buffer<Id>& colour_of);

    /// Goes on for about that many steps, or until it has made `moves` moves since the start or no
    /// clash is left. Returns the steps taken.
    std::uint64_t run(std::uint64_t steps, std::uint64_t moves);

    [[nodiscard]] std::uint64_t moves() const { return now_; }
    [[nodiscard]] bool is_solved() const { return clashes_ == 0; }

    /// Returns the last of the best assignments since the start.
    [[nodiscard]] Assignment best() const;

private:
    /// A vertex's neighbours of one colour, plus `closed` if it has that colour or may not take it.
    using Cell = std::int16_t;
    static constexpr Cell closed = 1 << 14;
    static constexpr std::size_t lanes = 16;
    static constexpr std::size_t longest_ban = 1024;

    struct Move {
        Id vertex;
        Id colour;
    };

    [[nodiscard]] Cell* row(Id v) { return cells_.data() + v * stride_; }
    [[nodiscard]] Move best_move();
    [[nodiscard]] std::size_t ban_after_move(Id v);
    void recolour(Id v, Id colour);
    void review(Id v);

    const ColourProblem& problem_;
    Dice dice_;
    std::size_t stride_;
    Buffer<Id> colour_of_;
    Buffer<Cell> cells_;
    IdSet clashing_;
    std::int64_t clashes_ = 0;
    std::int64_t fewest_ = 0;
    std::uint64_t now_ = 0;
    Buffer<std::uint64_t> moves_of_;
    std::array<Buffer<Move>, longest_ban> bans_ending_;  ///< By time, modulo the size.
    Buffer<Move> back_to_best_;                          ///< To be made last to first.
    Buffer<Id> best_;  ///< In place of that list, once it is long.
    Buffer<std::int32_t> changes_;
};

}  // namespace alga::detail
