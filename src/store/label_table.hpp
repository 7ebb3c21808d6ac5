#pragma once

#include "detail/id_table.hpp"
#include "store/slab.hpp"

#include <alga/detail/label_type.hpp>

#include <map>
#include <span>

namespace alga::detail {

/// The one copy of each vertex value of one type, with the node that stands for it.
/// The store's lock guards it.
///
/// The hash table holds one value per tag. Further values with that tag go to an ordered map, so
/// the worst hash function costs O(log n) a lookup.
class LabelTable {
public:
    LabelTable(const LabelType& type, Id index);

    [[nodiscard]] const LabelType& type() const { return type_; }
    [[nodiscard]] Id index() const { return index_; }

    [[nodiscard]] std::uint32_t tag_of(const void* label) const {
        return static_cast<std::uint32_t>(scramble(type_.hash(label)) >> 32);
    }
    void prefetch(std::uint32_t tag) const { by_tag_.prefetch(tag); }

    /// The node of this value, or `none`.
    [[nodiscard]] Id find(const void* label, std::uint32_t tag) const;

    /// Copies in a value that is not there yet. Returns its slot.
    Id insert(const void* label, std::uint32_t tag, Id node);

    /// Makes a value unfindable. Runs none of the user's code.
    void unlink(Id slot) noexcept;

    /// Destroys an unlinked value.
    void destroy(Id slot) noexcept;

    [[nodiscard]] const void* label(Id slot) const { return cells_.cell(slot); }

private:
    /// Follows the value in its cell.
    struct Trailer {
        std::uint32_t tag;
        Id node;
    };
    using Ordered = std::map<const void*, Id, bool (*)(const void*, const void*)>;

    [[nodiscard]] Trailer& trailer(Id slot) const {
        return *reinterpret_cast<Trailer*>(cells_.cell(slot) + trailer_offset_);
    }
    void link(Id slot, std::uint32_t tag);

    LabelType type_;
    Id index_;
    std::size_t trailer_offset_;
    Slab cells_;
    IdTable by_tag_;
    Ordered collided_;
    std::map<Id, Ordered::iterator> place_in_collided_;
};

/// The indices of `labels` in ascending order of value. O(n) if they are sorted but for a few at
/// the end, as vertices interned together tend to be.
[[nodiscard]] Buffer<Id> ascending_order(const LabelType& type,
                                         std::span<const void* const> labels);

}  // namespace alga::detail
