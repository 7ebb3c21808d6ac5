#pragma once

#include <alga/detail/buffer.hpp>

#include <concepts>
#include <cstdint>

namespace alga::detail {

/// A multimap from well-mixed 32-bit tags to ids, with open addressing. The keys live with the
/// caller, who confirms a match. The tag alone places an entry, so growing and erasing never touch
/// the keys, and entries lie in tag order, so growing reads and writes in sequence.
class IdTable {
public:
    /// The id under `tag` that `matches`, or `none`.
    template <std::predicate<Id> Matches>
    [[nodiscard]] Id find(std::uint32_t tag, Matches matches) const {
        if (entries_.empty()) return none;
        for (std::size_t i = home(tag); entries_[i].id != none; i = next(i)) {
            if (entries_[i].tag == tag && matches(entries_[i].id)) return entries_[i].id;
        }
        return none;
    }

    [[nodiscard]] Id find(std::uint32_t tag) const {
        return find(tag, [](Id) { return true; });
    }

    /// After this, `count` inserts cannot fail.
    void make_room(std::size_t count = 1) {
        if ((size_ + count) * 4 > entries_.size() * 3) grow(count);
    }

    void insert(std::uint32_t tag, Id id) {
        make_room();
        place({tag, id});
        ++size_;
    }

    /// Returns whether the entry was there.
    bool erase(std::uint32_t tag, Id id) noexcept;

    /// Gives memory back if most of the table is empty.
    void shrink() noexcept {
        if (entries_.size() > smallest_to_shrink && size_ * 8 < entries_.size()) try_to_shrink();
    }

    void prefetch(std::uint32_t tag) const { detail::prefetch(entries_.data() + home(tag)); }

    /// A tag that no other id has, for tables whose keys are ids themselves.
    [[nodiscard]] static std::uint32_t tag_of(Id id) {
        id *= 0x9e3779b1;
        return (id ^ (id >> 15)) * 0x85ebca6b;
    }

private:
    struct Entry {
        std::uint32_t tag;
        Id id;
    };
    static constexpr std::size_t smallest_to_shrink = 1024;

    [[nodiscard]] std::size_t home(std::uint32_t tag) const {
        return (std::uint64_t{tag} * entries_.size()) >> 32;
    }
    [[nodiscard]] std::size_t next(std::size_t i) const {
        return i + 1 == entries_.size() ? 0 : i + 1;
    }
    void place(Entry entry) {
        std::size_t i = home(entry.tag);
        while (entries_[i].id != none) i = next(i);
        entries_[i] = entry;
    }
    void grow(std::size_t count);
    void try_to_shrink() noexcept;
    void rehash(std::size_t capacity);

    Buffer<Entry> entries_;
    std::size_t size_ = 0;
};

}  // namespace alga::detail
