#include "query/rows.hpp"

#include <alga/algorithm/triangles.hpp>
#include <alga/detail/memory_check.hpp>
#include <alga/graph/transform.hpp>

#include <algorithm>

namespace alga::detail {
namespace {

/// n^3 for the largest n does not fit in 64 bits, though the count itself may.
__extension__ using Wide = unsigned __int128;

/// The rows of a graph without direction or self-loops, rows and columns both by position.
using Matrix = Lists<Run>;

Matrix undirected_rows(const Expression& g) {
    RowReader reader{Dag(make_node(g, transpose(g), false))};
    Matrix matrix;
    Runs row;
    std::size_t next_memory_check = 1 << 22;
    for (Id position = 0; position < reader.dag().vertex_count(); ++position) {
        const RunSpan neighbours = reader.positions(reader.order().to_rank.images()[position]);
        row.assign(neighbours.begin(), neighbours.end());
        erase(row, position);
        matrix.push_list(row);
        if (matrix.items.size() < next_memory_check) continue;
        next_memory_check *= 2;
        require_memory(next_memory_check, 2 * sizeof(Run), "counting triangles among",
                       "runs of edges");
    }
    return matrix;
}

Matrix complemented(const Matrix& matrix) {
    Matrix result;
    Runs row;
    for (Id v = 0; v < matrix.size(); ++v) {
        row.assign(matrix[v].begin(), matrix[v].end());
        invert(row, matrix.size());
        erase(row, v);
        result.push_list(row);
    }
    return result;
}

/// O(m^1.5): each edge points to its end of higher degree, so no vertex has more than sqrt(2m).
Wide count_by_edges(const Matrix& matrix) {
    Buffer<Id> degree(matrix.size());
    for (Id v = 0; v < matrix.size(); ++v) degree[v] = size_of(matrix[v]);
    Lists<Id> higher;
    for (Id u = 0; u < matrix.size(); ++u) {
        for (const Run run : matrix[u]) {
            for (Id v = run.begin; v < run.end; ++v) {
                if (std::pair(degree[u], u) < std::pair(degree[v], v)) higher.items.push_back(v);
            }
        }
        higher.close_list();
    }
    std::uint64_t count = 0;
    Buffer<Id> marked_by(matrix.size(), none);
    for (Id u = 0; u < matrix.size(); ++u) {
        for (const Id v : higher[u]) marked_by[v] = u;
        for (const Id v : higher[u]) {
            for (const Id w : higher[v]) count += marked_by[w] == u ? 1 : 0;
        }
    }
    return count;
}

/// All triples, less those with an anti-edge, by inclusion and exclusion.
Wide count_by_anti_edges(const Matrix& matrix) {
    const Wide n = matrix.size();
    const Matrix missing = complemented(matrix);
    Wide ends = 0;
    Wide paths = 0;
    for (Id v = 0; v < missing.size(); ++v) {
        const Wide degree = size_of(missing[v]);
        ends += degree;
        paths += degree * (degree - 1) / 2;
    }
    return n * (n - 1) * (n - 2) / 6 - ends / 2 * (n - 2) + paths - count_by_edges(missing);
}

/// The trace of the cube, by prefix sums. Consecutive equal rows are taken together.
Wide count_by_runs(const Matrix& matrix) {
    Runs twins;
    for (Id v = 0; v < matrix.size(); ++v) {
        if (v == 0 || !std::ranges::equal(matrix[v], matrix[v - 1])) twins.push_back({v, v});
        ++twins.back().end;
    }
    Wide walks = 0;
    Buffer<Id> before(matrix.size() + 1, 0);  // Neighbours of u before each position.
    for (const Run u : twins) {
        std::ranges::fill(before, 0);
        for (const Run run : matrix[u.begin]) {
            std::fill_n(before.begin() + run.begin + 1, run.end - run.begin, 1);
        }
        for (std::size_t i = 1; i < before.size(); ++i) before[i] += before[i - 1];
        for (const Run v : twins) {
            const Id adjacent = before[v.end] - before[v.begin];
            if (adjacent == 0) continue;
            Id common = 0;
            for (const Run run : matrix[v.begin]) common += before[run.end] - before[run.begin];
            walks += Wide{u.end - u.begin} * adjacent * common;
        }
    }
    return walks / 6;
}

}  // namespace

std::uint64_t triangle_count(const Expression& g) {
    const Matrix matrix = undirected_rows(g);
    const std::uint64_t n = matrix.size();
    if (n < 3) return 0;
    std::uint64_t ones = 0;
    for (Id v = 0; v < n; ++v) ones += size_of(matrix[v]);
    const std::uint64_t zeros = n * (n - 1) - ones;
    const bool is_listable = std::min(ones, zeros) <= 16 * (n + matrix.items.size());
    const Wide count = !is_listable    ? count_by_runs(matrix)
                       : ones <= zeros ? count_by_edges(matrix)
                                       : count_by_anti_edges(matrix);
    if (count > UINT64_MAX) throw TooLarge("the graph has 2^64 triangles or more");
    return static_cast<std::uint64_t>(count);
}

}  // namespace alga::detail
