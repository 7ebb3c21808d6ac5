#pragma once

#include "detail/id_table.hpp"
#include "detail/slab.hpp"

#include <alga/detail/label_type.hpp>

#include <algorithm>
#include <array>
#include <map>

namespace alga::detail {

/// Holds one copy of each vertex value of one type, each in a *slot* and with a number that the
/// caller chooses. In the store's tables that number is the vertex's node, and the store's lock
/// guards the table.
///
/// A *tag* is 32 bits of a value's hash. The hash table holds one value per tag. Further values
/// with that tag go to an ordered map, so even the worst hash function costs O(log n) a lookup.
class LabelTable {
public:
    LabelTable(const LabelType& type, Id index);

    [[nodiscard]] const LabelType& type() const { return type_; }
    [[nodiscard]] Id index() const { return index_; }

    [[nodiscard]] std::uint32_t tag_of(const void* label) const {
        return static_cast<std::uint32_t>(scramble(type_.hash(label)) >> 32);
    }
    void prefetch(std::uint32_t tag) const { by_tag_.prefetch(tag); }

    /// Calls `visit(label, tag)` on an array of values, fetching ahead what a lookup will read.
    template <std::invocable<const void*, std::uint32_t> Visit>
    void for_each_tagged(const void* labels, std::size_t count, Visit visit) const {
        const auto label = [&](std::size_t i) {
            return static_cast<const std::byte*>(labels) + i * type_.size;
        };
        std::array<std::uint32_t, 32> tags{};
        for (std::size_t start = 0; start < count; start += tags.size()) {
            const std::size_t group = std::min(tags.size(), count - start);
            for (std::size_t i = 0; i < group; ++i) prefetch(tags[i] = tag_of(label(start + i)));
            for (std::size_t i = 0; i < group; ++i) visit(label(start + i), tags[i]);
        }
    }

    /// The number of this value, or `none`.
    [[nodiscard]] Id find(const void* label, std::uint32_t tag) const;

    /// Copies in a value that is not there yet. Returns its slot.
    Id insert(const void* label, std::uint32_t tag, Id node);

    /// Makes a value unfindable. Runs none of the user's code.
    void unlink(Id slot) noexcept;

    /// Destroys a value that is unlinked, or that no lookup will meet again.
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

}  // namespace alga::detail
