#pragma once

#include "structure/structure.hpp"

namespace alga::detail {

/// Classes of vertices that some layers cannot tell apart. Two overlapping cliques have three kinds
/// of vertex. One row then serves all the vertices of a kind, and is a union of kinds.
class Kinds {
public:
    /// Starts with one kind, and will make no more than `most`.
    Kinds(Id n, std::size_t most) : kind_of_(n, 0), sizes_{n}, starts_{0}, most_(most) {}

    /// Separates these distinct vertices from the others. False if that makes too many kinds.
    [[nodiscard]] bool split(std::span<const Id> vertices);
    [[nodiscard]] bool split(const Layers& layers);

    [[nodiscard]] Id count() const { return static_cast<Id>(sizes_.size()); }
    [[nodiscard]] Id of(Id v) const { return kind_of_[v]; }

    /// The vertices of each kind, ascending.
    [[nodiscard]] Lists<Id> members() const;

    /// All the vertices, in an order in which those that any number of first splits left together
    /// stand together.
    [[nodiscard]] Buffer<Id> in_order() const;

private:
    Buffer<Id> kind_of_;
    Buffer<Id> sizes_;
    Buffer<Id> starts_;  ///< By kind, its first place in that order.
    std::size_t most_;
    Buffer<Id> inside_;  ///< By kind, for `split`, which leaves it all zero.
};

/// The row, as bits, that the `members` of a kind share in a structure without flips. It holds them
/// too if they are joined to each other, whether or not they have self-loops.
[[nodiscard]] Buffer<Word> shared_row(const Structure& structure, std::span<const Id> members,
                                      Direction direction);

/// The regular circuit of the successors of each vertex, but for the added pairs. The kinds are
/// those of the structure's layers. It has O(size + kinds^2) gates.
[[nodiscard]] Circuit circuit_by_kinds(const Structure& structure, const Kinds& kinds);

}  // namespace alga::detail
