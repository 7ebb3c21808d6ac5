#include "weighted/valued_lists.hpp"

#include <algorithm>
#include <numeric>

namespace alga::detail {
namespace {

/// A stable counting sort of `count` entries. `visit(put)` calls `put(list, id, index of value)`.
template <std::copy_constructible Visit>
ValuedLists grouped_entries(Id lists, std::size_t count, const Buffer<double>& values,
                            Visit visit) {
    if (count >= none) throw TooLarge("more than 2^32 - 2 weighted pairs in one table");
    ValuedLists result;
    Buffer<Id>& next = result.ids.starts;
    next.assign(std::size_t{lists} + 2, 0);
    visit([&](Id list, Id /*id*/, std::size_t /*at*/) { ++next[list + 2]; });
    std::partial_sum(next.begin(), next.end(), next.begin());
    result.ids.items.resize(count);
    result.values.resize(values.size());
    visit([&](Id list, Id id, std::size_t at) {
        const Id place = next[list + 1]++;
        result.ids.items[place] = id;
        if (!values.empty()) result.values[place] = values[at];
    });
    next.pop_back();
    return result;
}

void merge_repeated_entries(ValuedLists& lists, const OnRepeat& on_repeat) {
    Buffer<Id>& ids = lists.ids.items;
    Buffer<double>& values = lists.values;
    Id kept = 0;
    for (Id row = 0, at = 0; row < lists.size(); ++row) {
        const Id first = kept;
        for (const Id end = lists.end(row); at < end; ++at) {
            if (kept == first || ids[kept - 1] != ids[at]) {
                if (!values.empty()) values[kept] = values[at];
                ids[kept++] = ids[at];
            } else if (!values.empty()) {
                values[kept - 1] = on_repeat({row, ids[at]}, values[kept - 1], values[at]);
            }
        }
        lists.ids.starts[row + 1] = kept;
    }
    const bool is_wasteful = kept < ids.size() / 2;
    ids.resize(kept);
    if (!values.empty()) values.resize(kept);
    if (!is_wasteful) return;
    ids.shrink_to_fit();
    values.shrink_to_fit();
}

}  // namespace

ValuedLists empty_lists(Id rows) {
    ValuedLists lists;
    lists.ids.starts.assign(std::size_t{rows} + 1, 0);
    return lists;
}

ValuedLists transposed_lists(const ValuedLists& lists, Id columns) {
    return grouped_entries(columns, lists.entry_count(), lists.values, [&](auto put) {
        for (Id row = 0, at = 0; row < lists.size(); ++row) {
            for (const Id end = lists.end(row); at < end; ++at) put(lists.ids.items[at], row, at);
        }
    });
}

ValuedLists chosen_lists(const ValuedLists& lists, std::span<const Id> rows) {
    std::size_t count = 0;
    for (const Id row : rows) count += lists.length(row);
    ValuedLists result;
    result.ids.items.resize(count);
    result.values.resize(lists.values.empty() ? 0 : count);
    result.ids.starts.reserve(rows.size() + 1);
    Id at = 0;
    for (const Id row : rows) {
        std::ranges::copy(lists.ids[row], result.ids.items.begin() + at);
        if (!lists.values.empty()) {
            std::copy_n(lists.values.begin() + lists.begin(row), lists.length(row),
                        result.values.begin() + at);
        }
        result.ids.starts.push_back(at += lists.length(row));
    }
    return result;
}

double combined_weight(Combine combine, double a, double b) {
    return std::visit([&](auto op) { return op(a, b); }, combine);
}

ValuedLists lists_of_cells(Id rows, Id columns, Buffer<Cell> cells, Buffer<double> values,
                           const OnRepeat& on_repeat) {
    const ValuedLists by_column = grouped_entries(columns, cells.size(), values, [&](auto put) {
        for (std::size_t i = 0; i < cells.size(); ++i) put(cells[i].column, cells[i].row, i);
    });
    cells = Buffer<Cell>();
    values = Buffer<double>();
    ValuedLists lists = transposed_lists(by_column, rows);
    merge_repeated_entries(lists, on_repeat);
    return lists;
}

OnRepeat combining_by(Combine combine) {
    return [combine](Cell /*cell*/, double a, double b) { return combined_weight(combine, a, b); };
}

}  // namespace alga::detail
