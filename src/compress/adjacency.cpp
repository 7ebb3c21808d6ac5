#include "compress/adjacency.hpp"

#include "circuit/pattern.hpp"

#include <utility>

namespace alga::detail {

// Takes 64 rows at a time, which make one word of each column.
ChunkRows transposed_in_order(const ChunkRows& rows, std::span<const Id> order) {
    const auto n = static_cast<Id>(order.size());
    Buffer<Id> position(rows.size());
    for (Id at = 0; at < n; ++at) position[order[at]] = at;
    Buffer<Word> words(rows.size(), 0);
    Buffer<Word> is_touched(words_for(rows.size()), 0);
    Buffer<Id> touched;
    Buffer<std::pair<Cell, Word>> found;
    for (Id first = 0; first < n; first += 64) {
        interruption_point();
        for (Id at = first; at < std::min(n, first + 64); ++at) {
            for (const auto [index, bits] : rows[order[at]]) {
                if (is_touched[index] == 0) touched.push_back(index);
                is_touched[index] |= bits;
                for_each_bit(index, bits, [&](Id v) { words[v] |= bit_of(at); });
            }
        }
        for (const Id index : touched) {
            for_each_bit(index, std::exchange(is_touched[index], 0), [&](Id v) {
                found.emplace_back(Cell{position[v], first / 64}, std::exchange(words[v], 0));
            });
        }
        touched.clear();
    }
    return ChunkRows::group(n, [&](auto put) {
        for (const auto& [cell, bits] : found) put(cell.row, Chunk{cell.column, bits});
    });
}

Adjacency Adjacency::of_cells(Id n, std::span<const Cell> cells, bool is_undirected) {
    Adjacency graph;
    const auto add_side = [&](const Pattern& pattern) {
        ChunkRows& rows = graph.sides.emplace_back();
        rows.items.reserve(pattern.cell_count());
        for (Id v = 0; v < n; ++v, rows.close_list()) {
            for (const Id w : pattern.rows[v]) push_id(rows.items, rows.starts.back(), w);
        }
    };
    const Pattern unsorted = group_by_row(n, n, cells, {.mirrored = is_undirected});
    const Pattern columns = transposed(unsorted);
    if (!is_undirected) add_side(transposed(columns));
    add_side(columns);
    return graph;
}

}  // namespace alga::detail
