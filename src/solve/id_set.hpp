#pragma once

#include <alga/detail/buffer.hpp>

#include <span>

namespace alga::detail {

/// Some of the ids below a bound, in no order, with O(1) changes.
class IdSet {
public:
    explicit IdSet(std::size_t bound) : place_(bound, none) {}

    [[nodiscard]] std::span<const Id> ids() const { return ids_; }
    [[nodiscard]] Id size() const { return static_cast<Id>(ids_.size()); }
    [[nodiscard]] bool empty() const { return ids_.empty(); }
    [[nodiscard]] bool has(Id id) const { return place_[id] != none; }

    /// It must be absent.
    [[gnu::flatten]] void insert(Id id) {
        place_[id] = size();
        ids_.push_back(id);
    }

    /// It must be present.
    void erase(Id id) {
        const Id last = ids_.back();
        ids_[place_[last] = place_[id]] = last;
        place_[id] = none;
        ids_.pop_back();
    }

private:
    Buffer<Id> ids_;
    Buffer<Id> place_;
};

}  // namespace alga::detail
