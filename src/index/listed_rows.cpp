#include "index/listed_rows.hpp"

#include <iterator>
#include <utility>

namespace alga::detail {
namespace {

/// A cell between two merged vertices is a zero only if all the cells that it stands for are.
void keep_common_zeros(Lists<Id>& rows, const Lists<Id>& sources) {
    Id kept = 0;
    for (Id row = 0, next = 0; row < rows.size(); ++row) {
        const auto end = rows.items.begin() + rows.starts[row + 1];
        std::sort(rows.items.begin() + next, end);
        while (next < rows.starts[row + 1]) {
            const Id column = rows.items[next];
            std::size_t count = 0;
            for (; next < rows.starts[row + 1] && rows.items[next] == column; ++next) ++count;
            if (count < sources[row].size()) continue;
            if (count == sources[row].size() * sources[column].size()) rows.items[kept++] = column;
        }
        rows.starts[row + 1] = kept;
    }
    rows.items.resize(kept);
    rows.items.shrink_to_fit();
}

}  // namespace

ListedRows::ListedRows(Pattern cells, bool all_but) : all_but_(all_but) {
    const auto shared = std::make_shared<Cells>();
    shared->rows = std::move(cells);
    cells_ = shared;
}

const Lists<Id>& ListedRows::lines(Direction direction) const {
    if ((direction == Direction::successors) != is_transposed_) return cells_->rows.rows;
    return cells_->columns.get([&] { return detail::transposed(cells_->rows); }).rows;
}

void ListedRows::row(Id vertex, Direction direction, Runs& result) const {
    assign_ids(result, lines(direction)[vertex]);
    if (all_but_) invert(result, size());
}

ListedRows ListedRows::transposed() const {
    ListedRows result = *this;
    result.is_transposed_ = !is_transposed_;
    return result;
}

ListedRows ListedRows::renamed(std::span<const Id> images, Id count) const {
    const auto sources = Lists<Id>::group(count, [&](auto put) {
        for (Id v = 0; v < images.size(); ++v) {
            if (images[v] != none) put(images[v], v);
        }
    });
    const Lists<Id>& old = cells_->rows.rows;
    Pattern cells{count, {}};
    std::size_t most = 1;
    for (const Id v : sources.items) most += old[v].size();
    cells.rows.items.resize(most);
    cells.rows.starts.reserve(count + 1);
    Id* const items = cells.rows.items.data();
    for (Id row = 0, next = 0; row < count; ++row) {
        for (const Id v : sources[row]) {
            for (const Id column : old[v]) {
                items[next] = images[column];
                next += images[column] != none ? 1 : 0;
            }
        }
        cells.rows.starts.push_back(next);
    }
    cells.rows.items.resize(cells.rows.starts.back());

    const bool has_merges = sources.items.size() > count;
    if (has_merges && all_but_) {
        keep_common_zeros(cells.rows, sources);
    } else if (has_merges || !std::ranges::is_sorted(sources.items)) {
        cells = sorted(std::move(cells));
    }
    ListedRows result(std::move(cells), all_but_);
    result.is_transposed_ = is_transposed_;
    return result;
}

ListedRows ListedRows::symmetric_closure() const {
    const Lists<Id>& rows = lines(Direction::successors);
    const Lists<Id>& columns = lines(Direction::predecessors);
    Pattern cells{size(), {}};
    const auto out = std::back_inserter(cells.rows.items);
    for (Id v = 0; v < size(); ++v) {
        if (all_but_) {
            std::ranges::set_intersection(rows[v], columns[v], out);
        } else {
            std::ranges::set_union(rows[v], columns[v], out);
        }
        cells.rows.close_list();
    }
    return {std::move(cells), all_but_};
}

std::shared_ptr<const ListedRows> list_rows(Id n, std::uint64_t ones, const RowOf& row_of,
                                            std::span<const Id> rank_at) {
    const bool all_but = cells_to_list(n, ones) < ones;
    Pattern cells{n, {}};
    cells.rows.starts.reserve(n + 1);
    cells.rows.items.reserve(cells_to_list(n, ones));
    const auto list = [&](Run run) {
        for (Id i = run.begin; i < run.end; ++i) cells.rows.items.push_back(i);
    };
    for (Id v = 0; v < n; ++v) {
        if (all_but) {
            for_each_gap(row_of(v), n, list);
        } else {
            std::ranges::for_each(row_of(v), list);
        }
        cells.rows.close_list();
    }
    if (!std::ranges::is_sorted(rank_at)) cells = permuted(std::move(cells), rank_at, n);
    return std::make_shared<ListedRows>(std::move(cells), all_but);
}

}  // namespace alga::detail
