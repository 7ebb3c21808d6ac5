#pragma once

#include "detail/id_table.hpp"

#include <alga/detail/cells.hpp>
#include <alga/detail/label_columns.hpp>

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace alga::detail {

/// Gives the labels of a file provisional ids while their type is still open. A small plain integer
/// is its own id, which spares the usual edge list all hashing and sorting.
class LabelIndex {
public:
    static constexpr Id small_limit = Id{1} << 27;

    void add_small(Id value) {
        if (value / 64 >= small_.size()) small_.resize(2 * (value / 64) + 1, 0);
        small_[value / 64] |= std::uint64_t{1} << (value % 64);
    }
    [[nodiscard]] bool has_small(Id value) const {
        return value / 64 < small_.size() && (small_[value / 64] >> (value % 64) & 1) != 0;
    }

    Id add(std::string_view label);
    /// The id, or `none`.
    [[nodiscard]] Id find(std::string_view label) const;

    /// The labels in ascending order, which must all be of `kind`. Turns ids in `pairs` into ranks.
    /// Spellings of one integer become one label.
    [[nodiscard]] LabelColumn finish(LabelKind kind, std::span<Cell> pairs) &&;

private:
    std::vector<std::uint64_t> small_;  ///< A bit for each value.
    std::vector<std::string> others_;   ///< By id, from `small_limit` on.
    IdTable table_;
};

}  // namespace alga::detail
