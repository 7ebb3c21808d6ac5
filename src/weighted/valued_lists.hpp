#pragma once

#include "detail/lists.hpp"

#include <alga/detail/cells.hpp>
#include <alga/weighted/query.hpp>

#include <functional>
#include <optional>
#include <span>

namespace alga::detail {

/// A sparse matrix by rows. Each row's columns ascend, unless a comment says otherwise.
struct ValuedLists {
    Lists<Id> ids;
    /// One for each id, or none at all if every value is 1.
    Buffer<double> values;

    [[nodiscard]] Id size() const { return ids.size(); }
    [[nodiscard]] std::size_t entry_count() const { return ids.items.size(); }
    [[nodiscard]] Id begin(Id row) const { return ids.starts[row]; }
    [[nodiscard]] Id end(Id row) const { return ids.starts[row + 1]; }
    [[nodiscard]] Id length(Id row) const { return end(row) - begin(row); }
    [[nodiscard]] double value(std::size_t at) const { return values.empty() ? 1 : values[at]; }

    /// Calls `visit(id, value)` on each entry of a row.
    template <std::invocable<Id, double> Visit>
    void for_each(Id row, Visit visit) const {
        for (Id at = begin(row), last = end(row); at < last; ++at) visit(ids.items[at], value(at));
    }

    /// Adds an entry to the row that the next `ids.close_list()` ends.
    void push(Id id, double entry) {
        ids.items.push_back(id);
        values.push_back(entry);
    }

    friend bool operator==(const ValuedLists& a, const ValuedLists& b) {
        return a.ids.starts == b.ids.starts && a.ids.items == b.ids.items && a.values == b.values;
    }
};

[[nodiscard]] ValuedLists empty_lists(Id rows);

/// The rows of the result ascend whether or not those of `lists` do.
[[nodiscard]] ValuedLists transposed_lists(const ValuedLists& lists, Id columns);

/// Row i of the result is row `rows[i]`.
[[nodiscard]] ValuedLists chosen_lists(const ValuedLists& lists, std::span<const Id> rows);

[[nodiscard]] double combined_weight(Combine combine, double a, double b);

/// Gives the value of a cell that was listed again, from the one so far and the new one.
using OnRepeat = std::function<double(Cell, double, double)>;

/// The matrix with these cells, which come in any order. If `values` is empty, repeats are dropped.
[[nodiscard]] ValuedLists lists_of_cells(Id rows, Id columns, Buffer<Cell> cells,
                                         Buffer<double> values, const OnRepeat& on_repeat);

[[nodiscard]] OnRepeat combining_by(Combine combine);

}  // namespace alga::detail
