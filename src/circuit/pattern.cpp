#include "circuit/pattern.hpp"

#include "detail/parallel.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>
#include <vector>

namespace alga::detail {
namespace {

/// Calls `compare(low, high)` for each comparator of Batcher's odd-even merge network.
template <std::invocable<std::size_t, std::size_t> Compare>
constexpr void for_each_comparator(std::size_t size, Compare compare) {
    for (std::size_t run = 1; run < size; run *= 2) {
        for (std::size_t gap = run; gap >= 1; gap /= 2) {
            for (std::size_t start = gap % run; start + gap < size; start += 2 * gap) {
                for (std::size_t i = start; i < std::min(start + gap, size - gap); ++i) {
                    if (i / (2 * run) == (i + gap) / (2 * run)) compare(i, i + gap);
                }
            }
        }
    }
}

/// Sorts a row of at most `Size` cells without branches, and returns whether it has a repeat. Most
/// rows are short, and std::sort would mispredict a branch for each of their cells.
template <std::size_t Size, std::size_t Comparators>
bool sort_by_network(std::span<Id> row) {
    static constexpr auto network = [] {
        std::array<std::array<std::size_t, 2>, Comparators> pairs{};
        std::size_t count = 0;
        for_each_comparator(Size, [&](auto low, auto high) { pairs.at(count++) = {low, high}; });
        return pairs;
    }();
    // The padding is distinct, and larger than any id.
    std::array<Id, Size> v{};
#pragma GCC unroll 16
    for (Id i = 0; i < Size; ++i) {
        const Id is_padding = 0 - Id{i >= row.size()};
        v[i] = (row[i & ~is_padding] & ~is_padding) | ((none - i) & is_padding);
    }
#pragma GCC unroll 64
    for (const auto [low, high] : network) {
        const Id swap = (v[low] ^ v[high]) & (v[high] < v[low] ? none : 0);
        v[low] ^= swap;
        v[high] ^= swap;
    }
    bool has_repeat = false;
#pragma GCC unroll 16
    for (Id i = Size - 1; i > 0; --i) {
        has_repeat |= v[i] == v[i - 1];
        row[i & (0 - Id{i < row.size()})] = v[i];
    }
    row[0] = v[0];
    return has_repeat;
}

/// Returns whether the row has a repeat.
bool sort_row(std::span<Id> row) {
    if (row.size() < 2) return false;
    if (row.size() <= 8) return sort_by_network<8, 19>(row);
    if (row.size() <= 16) return sort_by_network<16, 63>(row);
    std::sort(row.begin(), row.end());
    return std::adjacent_find(row.begin(), row.end()) != row.end();
}

void drop_repeats(Lists<Id>& rows) {
    Id kept = 0;
    for (Id row = 0, from = 0; row < rows.size(); ++row) {
        for (Id last = none; from < rows.starts[row + 1]; ++from) {
            const Id column = rows.items[from];
            rows.items[kept] = column;
            kept += column != last ? 1 : 0;
            last = column;
        }
        rows.starts[row + 1] = kept;
    }
    rows.items.resize(kept);
}

/// Moves column c to `position[c]`, unless `position` is empty, then sorts and drops repeats.
void move_and_sort(Lists<Id>& rows, std::span<const Id> position) {
    const unsigned threads = threads_for(rows.items.size());
    Buffer<std::uint8_t> has_repeats(threads, 0);
    in_parallel(threads, [&](unsigned part) {
        const std::size_t first = std::size_t{rows.size()} * part / threads;
        const std::size_t last = std::size_t{rows.size()} * (part + 1) / threads;
        Id* const items = rows.items.data();
        if (!position.empty()) {
            for (Id i = rows.starts[first]; i < rows.starts[last]; ++i) {
                items[i] = position[items[i]];
            }
        }
        for (std::size_t row = first; row < last; ++row) {
            if (sort_row({items + rows.starts[row], items + rows.starts[row + 1]})) {
                has_repeats[part] = 1;
            }
        }
    });
    if (std::ranges::count(has_repeats, 1) != 0) drop_repeats(rows);
}

/// A counting sort of many cells misses the cache at each one. So they are first dealt into bands
/// of rows, each of which is small enough to be sorted within the cache.
Lists<Id> group_in_bands(std::size_t rows, std::span<const Cell> cells, Extras extras) {
    constexpr unsigned band_bits = 9;
    const unsigned shift = std::max<unsigned>(std::bit_width(rows), band_bits) - band_bits;
    const std::size_t bands = (rows >> shift) + 1;
    const unsigned threads = threads_for(cells.size());
    const auto for_share = [&](unsigned thread, auto put) {
        const std::size_t end = cells.size() * (thread + 1) / threads;
        for (std::size_t i = cells.size() * thread / threads; i < end; ++i) {
            put(cells[i]);
            if (extras.mirrored) put(Cell{cells[i].column, cells[i].row});
        }
    };
    std::vector<Buffer<Id>> next(threads, Buffer<Id>(bands, 0));
    in_parallel(threads, [&](unsigned thread) {
        for_share(thread, [&](Cell cell) { ++next[thread][cell.row >> shift]; });
    });
    Buffer<Id> band_start(bands + 1, 0);
    for (std::size_t band = 0; band < bands; ++band) {
        Id end = band_start[band];
        for (Buffer<Id>& counts : next) end += std::exchange(counts[band], end);
        band_start[band + 1] = end;
    }
    Buffer<Cell> dealt(band_start.back());
    in_parallel(threads, [&](unsigned thread) {
        for_share(thread, [&](Cell cell) { dealt[next[thread][cell.row >> shift]++] = cell; });
    });

    const Id own = extras.diagonal ? 1 : 0;
    Lists<Id> lists;
    lists.starts.resize(rows + 1);
    lists.items.resize(dealt.size() + own * rows);
    in_turns(threads, bands, [&](unsigned /*thread*/, std::size_t band) {
        const auto first = static_cast<Id>(band << shift);
        const auto last = static_cast<Id>(std::min(rows, (band + 1) << shift));
        const std::span mine(dealt.data() + band_start[band], dealt.data() + band_start[band + 1]);
        Id* const end_of = lists.starts.data() + 1;
        std::fill(end_of + first, end_of + last, own);
        for (const Cell cell : mine) ++end_of[cell.row];
        Id start = band_start[band] + own * first;
        for (Id row = first; row < last; ++row) {
            if (extras.diagonal) lists.items[start] = row;
            start += std::exchange(end_of[row], start + own);
        }
        for (const Cell cell : mine) lists.items[end_of[cell.row]++] = cell.column;
    });
    return lists;
}

}  // namespace

Pattern group_by_row(std::size_t rows, std::size_t columns, std::span<const Cell> cells,
                     Extras extras) {
    if (rows >= 1 << 16 && cells.size() >= rows && 2 * cells.size() + rows < none) {
        return {static_cast<Id>(columns), group_in_bands(rows, cells, extras)};
    }
    return {static_cast<Id>(columns), Lists<Id>::group(rows, [&](auto put) {
                for (Id i = 0; extras.diagonal && i < rows; ++i) put(i, i);
                for (const auto [row, column] : cells) {
                    put(row, column);
                    if (extras.mirrored) put(column, row);
                }
            })};
}

Pattern sorted(Pattern pattern) {
    move_and_sort(pattern.rows, {});
    return pattern;
}

Pattern permuted(Pattern pattern, std::span<const Id> position, Id columns) {
    move_and_sort(pattern.rows, position);
    pattern.columns = columns;
    return pattern;
}

Pattern transposed(const Pattern& pattern) {
    return {pattern.rows.size(), Lists<Id>::group(pattern.columns, [&](auto put) {
                for (Id row = 0; row < pattern.rows.size(); ++row) {
                    for (const Id column : pattern.rows[row]) put(column, row);
                }
            })};
}

}  // namespace alga::detail
