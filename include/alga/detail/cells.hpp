#pragma once

#include <alga/detail/buffer.hpp>

#include <concepts>
#include <cstdint>
#include <ranges>
#include <tuple>
#include <type_traits>

namespace alga::detail {

/// A place in a matrix, or an ordered pair of vertex ranks.
struct Cell {
    Id row;
    Id column;
};

template <class P>
concept IndexPair = std::tuple_size<P>::value == 2 &&
                    std::integral<std::remove_cvref_t<std::tuple_element_t<0, P>>> &&
                    std::integral<std::remove_cvref_t<std::tuple_element_t<1, P>>>;

template <class R>
concept IndexPairRange = std::ranges::range<R> && IndexPair<std::ranges::range_value_t<R>>;

/// A negative index converts to a huge one, so one comparison covers both ends.
template <std::integral I>
[[nodiscard]] bool is_below(I index, std::uint64_t bound) {
    return static_cast<std::uint64_t>(index) < bound;
}

/// Reads `pairs` once. Calls `reject`, which throws, for a pair outside rows x columns.
template <IndexPairRange R, std::copy_constructible Reject>
[[nodiscard]] Buffer<Cell> collect_cells(R&& pairs, std::size_t rows, std::size_t columns,
                                         Reject reject) {
    Buffer<Cell> cells;
    if constexpr (std::ranges::sized_range<R>) cells.reserve(std::ranges::size(pairs));
    for (auto&& pair : pairs) {
        const auto row = std::get<0>(pair);
        const auto column = std::get<1>(pair);
        if (!is_below(row, rows) || !is_below(column, columns)) reject(row, column);
        cells.push_back({static_cast<Id>(row), static_cast<Id>(column)});
    }
    return cells;
}

}  // namespace alga::detail
