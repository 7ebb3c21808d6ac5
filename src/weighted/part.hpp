#pragma once

#include "detail/dice.hpp"
#include "weighted/valued_lists.hpp"

#include <alga/graph/graph.hpp>

#include <algorithm>
#include <functional>
#include <memory>
#include <optional>
#include <span>

namespace alga::detail {

/// Replaces its second argument with a vertex's row, in ascending order. It keeps scratch memory,
/// so it belongs to one thread, and it must not outlive what made it.
using WeightedRowReader = std::function<void(Id, WeightedRow&)>;

/// A product that the compiler cannot fuse with a later sum. It might do so in one loop and not in
/// another, and a weight must have the same bits wherever it is computed.
[[nodiscard]] inline double rounded_product(double a, double b) {
    double product = a * b;
#ifdef __x86_64__
    __asm__("" : "+x"(product));
#else
    __asm__("" : "+g"(product));
#endif
    return product;
}

/// Draws successors by rejection.
class Proposals {
public:
    virtual ~Proposals() = default;

    /// At least the sum of the weights in the row of `from`.
    [[nodiscard]] virtual double mass(Id from) const = 0;

    /// Gives each successor with the chance of its weight over `mass(from)`, which is positive, and
    /// otherwise `none`.
    [[nodiscard]] virtual Id propose(Id from, Dice& dice) const = 0;
};

/// A number from 0 up to 1, without 1.
[[nodiscard]] inline double draw_fraction(Dice& dice) {
    const double high = dice.below(1 << 27);
    return (high * 0x1p26 + dice.below(1 << 26)) * 0x1p-53;
}

/// The first index whose running sum is above `point`, or else the last that added to the sum.
[[nodiscard]] inline Id index_of_point(std::span<const double> running_sums, double point) {
    const auto at = point < running_sums.back()
                        ? std::ranges::upper_bound(running_sums, point)
                        : std::ranges::lower_bound(running_sums, running_sums.back());
    return static_cast<Id>(at - running_sums.begin());
}

/// An index in proportion to what it adds to the running sums, whose last is positive.
[[nodiscard]] inline Id draw_index(std::span<const double> running_sums, Dice& dice) {
    if (running_sums.size() == 1) return 0;
    return index_of_point(running_sums, draw_fraction(dice) * running_sums.back());
}

class WeightPart;
using SharedPart = std::shared_ptr<const WeightPart>;

/// Weighted edges of one kind on the vertices 0 .. size-1. It is immutable.
class WeightPart {
public:
    virtual ~WeightPart() = default;

    [[nodiscard]] virtual Id size() const = 0;

    /// No weight is further from 0 than this.
    [[nodiscard]] virtual double weight_bound() const = 0;
    [[nodiscard]] virtual bool may_be_negative() const = 0;
    [[nodiscard]] virtual bool is_known_symmetric() const = 0;

    /// About how many steps it takes to read all the rows.
    [[nodiscard]] virtual std::uint64_t row_work() const = 0;

    /// These two agree to the last bit.
    [[nodiscard]] virtual std::optional<double> weight(Id from, Id to) const = 0;
    [[nodiscard]] virtual WeightedRowReader row_reader() const = 0;

    /// Writes the product of the matrix, or of its transpose, with `x` to `y`.
    virtual void multiply(std::span<const double> x, std::span<double> y,
                          bool transposed) const = 0;

    /// The total weight of the edges whose ends are in one class.
    [[nodiscard]] virtual double weight_within(std::span<const Id> class_of, Id classes) const = 0;

    /// Only for a part without negative weights. The result must not outlive the part.
    [[nodiscard]] virtual std::unique_ptr<const Proposals> proposals() const = 0;

    /// The edges alone. Only the ranks of the result matter, and not its labels.
    [[nodiscard]] virtual Dag edges() const = 0;

    /// The part whose vertex i is vertex `kept[i]` of this one. They are distinct.
    [[nodiscard]] virtual SharedPart induced(std::span<const Id> kept) const = 0;

    /// Only for a part that is not known to be symmetric.
    [[nodiscard]] virtual SharedPart transposed() const = 0;

    /// Whether the two are written alike, which implies that they are equal.
    [[nodiscard]] virtual bool is_written_like(const WeightPart& other) const = 0;
};

}  // namespace alga::detail
