#pragma once

#include "detail/dice.hpp"
#include "detail/lists.hpp"
#include "solve/id_set.hpp"

#include <alga/detail/cells.hpp>

namespace alga::detail {

/// A search for an independent set that holds one vertex too many, and swaps vertices to be rid of
/// the edges within it. An edge gains weight while it stays inside. This is NuMVC (Cai, Su, Luo and
/// Sattar, JAIR 46), whose vertex cover is the rest.
class EdgeWeighting {
public:
    static constexpr unsigned vertex_bits = 14;
    static constexpr Id most_vertices = Id{1} << vertex_bits;

    /// The graph has an edge.
    EdgeWeighting(const Lists<Id>& lists, std::span<const Id> start, Dice dice);

    /// Puts each independent set that is larger in `best`.
    void run(std::uint64_t steps, Buffer<Id>& best);

private:
    [[nodiscard]] bool is_inside(Id v) const { return is_inside_[v] != 0; }
    [[nodiscard]] Id cheapest_outside(Id barred);
    void update_key(Id v);
    void flip(Id v);
    void weigh_inner_edges();

    const Lists<Id>& lists_;
    Dice dice_;
    Buffer<Cell> edges_;
    Buffer<Id> edge_at_;  ///< For each entry of the lists.
    Buffer<std::uint32_t> weight_;
    std::uint64_t total_weight_;
    IdSet inner_edges_;

    Buffer<std::uint8_t> is_inside_;
    Buffer<std::uint8_t> may_leave_;  ///< A neighbour has moved since it came in.
    Buffer<std::uint64_t> load_;      ///< The weight of its edges to the inside.
    Buffer<std::uint64_t> last_moved_;
    Buffer<std::int64_t> keys_;  ///< Load, then age, then the vertex; the largest if inside.
    std::uint64_t now_ = 0;
    std::uint64_t steps_ = 0;
    Id size_ = 0;
    Id last_out_ = none;
};

}  // namespace alga::detail
