#pragma once

#include "circuit/circuit.hpp"

#include <alga/detail/range_table.hpp>

#include <algorithm>
#include <bit>
#include <span>
#include <vector>

namespace alga::detail {

/// A segment tree over some wires, whose gates are made when first asked for. Nodes are numbered as
/// in a heap: the root is 1, and term p is node `width() + p`. Recursion is on the tree's height.
class SumTree {
public:
    /// Marks an entry of a table of wires whose gate has not been made yet.
    static constexpr Id unknown = none - 1;

    SumTree(Circuit& circuit, std::span<const Id> terms)
        : circuit_(circuit),
          width_(Id{1} << height_for(terms.size())),
          sums_(2 * std::size_t{width_}, unknown) {
        std::fill(std::copy(terms.begin(), terms.end(), sums_.begin() + width_), sums_.end(), none);
    }

    [[nodiscard]] Id width() const { return width_; }

    Id sum(Id node) { return sums_[node] != unknown ? sums_[node] : make(node); }

    /// `wire` combined with the sum of the sibling of `node`.
    Id add_sibling(Id wire, Id node) { return circuit_.add(wire, sum(node ^ 1)); }

    /// Appends the pieces of the terms [begin, end) to `pieces`.
    void cover(Id begin, Id end, std::vector<Id>& pieces) {
        while (begin < end) {
            const Id leaf = width_ + begin;
            const int height =
                std::min<int>(std::countr_zero(leaf), std::bit_width(end - begin) - 1);
            pieces.push_back(sum(leaf >> height));
            begin += Id{1} << height;
        }
    }

private:
    Id make(Id node) { return sums_[node] = add_sibling(sum(2 * node), 2 * node); }

    Circuit& circuit_;
    Id width_;
    Buffer<Id> sums_;
};

}  // namespace alga::detail
