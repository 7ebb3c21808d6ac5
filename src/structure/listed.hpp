#pragma once

#include "circuit/pattern.hpp"
#include "detail/lazy.hpp"
#include "structure/direction.hpp"

#include <algorithm>
#include <functional>
#include <memory>

namespace alga::detail {

/// A set of ordered pairs of vertices, each written out. It is immutable and O(1) to copy.
class Listed {
public:
    Listed() = default;

    /// Each row of `cells` ascends and has no repeats.
    explicit Listed(Pattern cells);

    /// The pairs may come in any order, and repeat.
    Listed(Id n, std::span<const Cell> pairs) : Listed(sorted(group_by_row(n, n, pairs))) {}

    [[nodiscard]] std::size_t count() const { return data_ ? data_->rows.cell_count() : 0; }
    [[nodiscard]] Id loop_count() const { return data_ ? data_->loops : 0; }

    /// The vertices that `v` is paired with, ascending. The other direction is made at first need.
    [[nodiscard]] std::span<const Id> line(Id v,
                                           Direction direction = Direction::successors) const {
        if (data_ == nullptr) return {};
        if ((direction == Direction::successors) != is_transposed_) return data_->rows.rows[v];
        return data_->columns.get([&] { return detail::transposed(data_->rows); }).rows[v];
    }

    [[nodiscard]] bool has(Id from, Id to) const {
        if (is_transposed_) std::swap(from, to);
        return data_ != nullptr && std::ranges::binary_search(data_->rows.rows[from], to);
    }

    [[nodiscard]] Listed transposed() const {
        Listed result = *this;
        result.is_transposed_ = !is_transposed_;
        return result;
    }

    /// The pairs with each vertex v called `images[v]`, or dropped if that is `none`.
    [[nodiscard]] Listed renamed(std::span<const Id> images, Id count) const;

    /// The pairs for which `keep(from, to)`, which is called in ascending order.
    [[nodiscard]] Listed where(const std::predicate<Id, Id> auto& keep) const {
        Pattern kept{data_ != nullptr ? data_->rows.columns : 0, {}};
        for (Id u = 0; u < kept.columns; ++u, kept.rows.close_list()) {
            for (const Id v : line(u)) {
                if (keep(u, v)) kept.rows.items.push_back(v);
            }
        }
        return kept.cell_count() == count() ? *this : Listed(std::move(kept));
    }

    /// The pairs that only one of the two has.
    [[nodiscard]] Listed operator^(const Listed& other) const;
    [[nodiscard]] bool operator==(const Listed& other) const;

private:
    struct Data {
        Pattern rows;
        Id loops = 0;
        Lazy<Pattern> columns;
    };

    std::shared_ptr<const Data> data_;  ///< Null if there are no pairs.
    bool is_transposed_ = false;
};

/// For each of `count` images, the vertices that have it.
[[nodiscard]] Lists<Id> sources_of(std::span<const Id> images, Id count);

}  // namespace alga::detail
