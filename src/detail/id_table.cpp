#include "detail/id_table.hpp"

#include <algorithm>

namespace alga::detail {

bool IdTable::erase(std::uint32_t tag, Id id) noexcept {
    if (entries_.empty()) return false;
    std::size_t hole = home(tag);
    for (; entries_[hole].id != id; hole = next(hole)) {
        if (entries_[hole].id == none) return false;
    }
    // Close the hole with any later entry whose probe passes over it.
    const auto distance = [&](std::size_t from, std::size_t to) {
        return to >= from ? to - from : to + entries_.size() - from;
    };
    for (std::size_t i = next(hole); entries_[i].id != none; i = next(i)) {
        if (distance(home(entries_[i].tag), i) >= distance(hole, i)) {
            entries_[hole] = entries_[i];
            hole = i;
        }
    }
    entries_[hole].id = none;
    --size_;
    return true;
}

void IdTable::grow(std::size_t count) {
    rehash(std::max({std::size_t{32}, entries_.size() * 2, (size_ + count) * 3 / 2}));
}

void IdTable::try_to_shrink() noexcept {
    try {
        rehash(std::max(smallest_to_shrink, size_ * 3));
    } catch (const std::bad_alloc&) {
        return;  // The larger table serves as well.
    }
}

void IdTable::rehash(std::size_t capacity) {
    Buffer<Entry> old(capacity, Entry{0, none});
    old.swap(entries_);
    for (const Entry entry : old) {
        if (entry.id != none) place(entry);
    }
}

}  // namespace alga::detail
