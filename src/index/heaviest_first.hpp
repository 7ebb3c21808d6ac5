#pragma once

#include "circuit/circuit.hpp"
#include "index/cover.hpp"

namespace alga::detail {

/// A row of a cover is the union of a few sets. With each vertex's sets in order of size, largest
/// first, and the vertices in order of those lists, consecutive rows share a prefix whose union is
/// formed once. Twins share all of it.
class HeaviestFirst {
public:
    HeaviestFirst(const Cover& cover, Direction direction);

    /// About how many small steps `degrees` takes.
    [[nodiscard]] std::size_t work() const { return work_; }

    /// By rank.
    [[nodiscard]] Buffer<Id> degrees() const;

    /// A regular circuit for the rows from place `next` of the order on, which it moves on. It stops
    /// once it has `most_gates`, and may have gates that no row uses.
    [[nodiscard]] Circuit circuit(Id& next, std::size_t most_gates) const;

private:
    class Counter;
    class Adder;

    /// How many sets the vertex at this place shares with the one before.
    [[nodiscard]] std::size_t shared_with_previous(std::size_t place) const;

    const Cover& cover_;
    const Cover::Side& far_;
    Buffer<Id> block_at_;  ///< Largest first.
    Lists<Id> sets_;       ///< By rank: places in `block_at_`, ascending.
    Buffer<Id> order_;
    std::size_t work_ = 0;
};

}  // namespace alga::detail
