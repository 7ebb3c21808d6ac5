#pragma once

#include "circuit/circuit.hpp"
#include "index/cover.hpp"

namespace alga::detail {

template <class T>
concept Summable = std::same_as<T, std::uint64_t> || std::same_as<T, double>;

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

    /// Each row's sum of these values, without making gates.
    [[nodiscard]] Buffer<std::uint64_t> sums(std::span<const std::uint64_t> values) const;
    [[nodiscard]] Buffer<double> sums(std::span<const double> values) const;

    /// A regular circuit for the rows from place `next` of the order on, which it moves on. It
    /// stops once it has `most_gates`, and may have gates that no row uses.
    [[nodiscard]] Circuit circuit(Id& next, std::size_t most_gates) const;

private:
    template <std::copy_constructible Weights>
    class Totaller;
    class Adder;

    /// How many sets the vertex at this place shares with the one before.
    [[nodiscard]] std::size_t shared_with_previous(std::size_t place) const;

    template <std::copy_constructible Weights>
    [[nodiscard]] Buffer<typename Weights::Total> totals(const Weights& weights) const;

    const Cover& cover_;
    Direction direction_;
    const Cover::Side& far_;
    Buffer<Id> block_at_;  ///< Largest first.
    Lists<Id> sets_;       ///< By rank: places in `block_at_`, ascending.
    Buffer<Id> order_;
    std::size_t work_ = 0;
};

}  // namespace alga::detail
