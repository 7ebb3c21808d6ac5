#include "compress/parts.hpp"

#include "detail/vectors.hpp"

#include <alga/detail/program.hpp>
#include <alga/memory.hpp>

namespace alga::detail {
namespace {

std::optional<ChunkRows> read_chunk_rows(const Structure& structure, std::uint64_t most_edges) {
    constexpr std::uint64_t bytes_per_chunk_at_peak = 120;
    Sweeps sweeps;
    Runs row;
    ChunkRows rows;
    std::uint64_t edges = 0;
    std::size_t next_memory_check = 1 << 20;
    for (Id v = 0; v < structure.vertex_count(); ++v, rows.close_list()) {
        if (v % 64 == 0) interruption_point();
        structure.row(v, Direction::successors, row, &sweeps);
        edges += size_of(row);
        if (edges > most_edges) return std::nullopt;
        for (const Run run : row) {
            for (Id id = run.begin; id < run.end; id = (id | 63) + 1) {
                push_id(rows.items, rows.starts.back(), id);
                rows.items.back().bits |= ~Word{0} >> (64 - std::min<Id>(64, run.end - id))
                                                          << id % 64;
            }
        }
        if (rows.items.size() < next_memory_check) continue;
        next_memory_check = rows.items.size() + rows.items.size() / 4;
        require_memory(rows.items.size(), bytes_per_chunk_at_peak, "compressing rows of",
                       "words or more");
    }
    return rows;
}

/// The edges of `rows` that `columns` has as well, without self-loops, or else all the others.
ChunkRows filter_mutual(const ChunkRows& rows, const ChunkRows& columns, bool keeps_mutual) {
    ChunkRows result;
    for (Id v = 0; v < rows.size(); ++v, result.close_list()) {
        ChunkSpan rest = columns[v];
        for (const auto [index, bits] : rows[v]) {
            Word mutual = skip_to(rest, index) ? rest.front().bits : 0;
            if (index == v / 64) mutual &= ~bit_of(v);
            const Word kept = bits & (keeps_mutual ? mutual : ~mutual);
            if (kept != 0) result.items.push_back({index, kept});
        }
    }
    return result;
}

/// The graph is undirected if `rows` and `columns` are one object.
EdgePart part_by_degree(const ChunkRows& rows, const ChunkRows& columns) {
    EdgePart part;
    Buffer<Id> degrees(rows.size());
    with_wide_vectors([&] {
        for (Id v = 0; v < rows.size(); ++v) {
            degrees[v] = count_ids(rows[v]) + count_ids(columns[v]);
            part.edge_count += degrees[v];
            if (degrees[v] > 0) part.rank_of.push_back(v);
        }
    });
    part.edge_count /= 2;
    std::ranges::stable_sort(part.rank_of, std::greater<>(), [&](Id v) { return degrees[v]; });
    part.graph.sides.push_back(transposed_in_order(columns, part.rank_of));
    if (&rows != &columns) part.graph.sides.push_back(transposed_in_order(rows, part.rank_of));
    return part;
}

}  // namespace

std::optional<EdgeParts> read_edge_parts(const Structure& structure, std::uint64_t most_edges) {
    const std::optional<ChunkRows> rows = read_chunk_rows(structure, most_edges);
    if (!rows) return std::nullopt;
    EdgeParts result;
    result.edge_count = with_wide_vectors([&] { return count_ids(rows->items); });
    if (result.edge_count == 0) return result;
    const ChunkRows columns = transposed_in_order(*rows, first_ids(rows->size()));
    const ChunkRows one_way = filter_mutual(*rows, columns, false);
    if (one_way.items.empty()) {
        result.parts.push_back(part_by_degree(*rows, *rows));
        return result;
    }
    result.parts.push_back(part_by_degree(*rows, columns));
    const ChunkRows mutual = filter_mutual(*rows, columns, true);
    if (2 * count_ids(mutual.items) < result.edge_count) return result;
    result.whole = std::exchange(result.parts.front(), part_by_degree(mutual, mutual));
    result.parts.push_back(part_by_degree(one_way, filter_mutual(columns, *rows, false)));
    return result;
}

}  // namespace alga::detail
