#pragma once

#include "circuit/circuit.hpp"
#include "structure/layers/blocks.hpp"

namespace alga::detail {

/// A row of some blocks is the union of a few sets. With each vertex's sets in order of size,
/// largest first, and the vertices in order of those lists, consecutive rows share a prefix whose
/// union is formed once. Twins share all of it.
class HeaviestFirst {
public:
    HeaviestFirst(const Blocks& blocks, Direction direction);

    /// About how many small steps `sums` takes.
    [[nodiscard]] std::size_t work() const { return work_; }

    /// The vertices in the order of their lists of sets.
    [[nodiscard]] std::span<const Id> vertices() const { return order_; }

    /// Each row's sum of the values on its sets, without making gates. The sets are the far sides
    /// of the blocks, or sets of twice their sizes. A vertex that meets itself in a clique is
    /// counted. If there are `windows`, a row counts only within that of its vertex, which must end
    /// before the last bit of the sets.
    [[nodiscard]] Sums sums(const BlockSets& sets, Values x, RunSpan windows = {}) const;

    /// A regular circuit for the rows from place `next` of the order on, which it moves on. It
    /// stops once it has `most_gates`, and may have gates that no row uses.
    [[nodiscard]] Circuit circuit(Id& next, std::size_t most_gates) const;

private:
    class Totaller;
    class Adder;

    /// How many sets the vertex at this place shares with the one before.
    [[nodiscard]] std::size_t shared_with_previous(std::size_t place) const;

    const Blocks& blocks_;
    const Blocks::Side& far_;
    Buffer<Id> block_at_;  ///< Largest first.
    Lists<Id> sets_;       ///< By rank: places in `block_at_`, ascending.
    Buffer<Id> order_;
    std::size_t work_ = 0;
};

}  // namespace alga::detail
