#pragma once

#include "circuit/pattern.hpp"
#include "detail/lazy.hpp"
#include "detail/runs.hpp"
#include "index/direction.hpp"

#include <cstdint>
#include <functional>
#include <memory>

namespace alga::detail {

/// How many cells a graph of this many nodes may list, and still take O(s) memory.
[[nodiscard]] inline std::size_t most_listed(std::size_t nodes) { return 4 * nodes + 64; }

/// The fewer of the ones and the zeroes of an n x n matrix with this many ones.
[[nodiscard]] inline std::uint64_t cells_to_list(std::uint64_t n, std::uint64_t ones) {
    return std::min(ones, n * n - ones);
}

/// The rows of a sparse graph as its edges, or of a nearly complete one as its anti-edges. Builders
/// have these anyway, and transformations hand them on.
class ListedRows {
public:
    /// The rows of `cells` are sorted.
    ListedRows(Pattern cells, bool all_but);

    [[nodiscard]] bool all_but() const { return all_but_; }
    [[nodiscard]] Id size() const { return cells_->rows.columns; }
    [[nodiscard]] std::size_t cell_count() const { return cells_->rows.cell_count(); }

    /// The cells by row or by column. The second way is worked out at first need.
    [[nodiscard]] const Lists<Id>& lines(Direction direction) const;

    [[nodiscard]] bool has_edge(Id from, Id to) const {
        if (is_transposed_) std::swap(from, to);
        return std::ranges::binary_search(cells_->rows.rows[from], to) != all_but_;
    }
    [[nodiscard]] Id degree(Id vertex, Direction direction) const {
        const auto listed = static_cast<Id>(lines(direction)[vertex].size());
        return all_but_ ? size() - listed : listed;
    }
    [[nodiscard]] std::uint64_t edge_count() const {
        return all_but_ ? std::uint64_t{size()} * size() - cell_count() : cell_count();
    }
    void row(Id vertex, Direction direction, Runs& result) const;

    [[nodiscard]] ListedRows transposed() const;

    /// With vertex v renamed to `images[v]`, or dropped for `none`. Each of 0 .. count-1 is an
    /// image.
    [[nodiscard]] ListedRows renamed(std::span<const Id> images, Id count) const;

    [[nodiscard]] ListedRows symmetric_closure() const;

private:
    struct Cells {
        Pattern rows;
        Lazy<Pattern> columns;
    };

    std::shared_ptr<const Cells> cells_;
    bool all_but_;
    bool is_transposed_ = false;
};

/// The successors of the vertex of a rank. The result is valid until the next call.
using RowOf = std::function<RunSpan(Id)>;

/// Lists the fewer of the ones and the zeroes of n rows that have `ones` in all. The rows are sets
/// of positions, and `rank_at` is empty if those are the ranks.
[[nodiscard]] std::shared_ptr<const ListedRows> list_rows(Id n, std::uint64_t ones,
                                                          const RowOf& row_of,
                                                          std::span<const Id> rank_at = {});

}  // namespace alga::detail
