#include "detail/parallel.hpp"
#include "detail/vectors.hpp"
#include "query/rows.hpp"
#include "structure/kinds.hpp"

#include <alga/algorithm/triangles.hpp>
#include <alga/detail/memory_check.hpp>
#include <alga/graph/transform.hpp>

#include <algorithm>
#include <atomic>
#include <vector>

namespace alga::detail {
namespace {

/// n^3 for the largest n does not fit in 64 bits, though the count itself may.
__extension__ using Wide = unsigned __int128;

/// The rows of a graph without direction or self-loops, rows and columns both by position.
using Matrix = Lists<Run>;

Matrix loopless_rows(RowReader& reader) {
    Matrix matrix;
    Runs row;
    std::size_t next_memory_check = 1 << 22;
    for (Id position = 0; position < reader.dag().vertex_count(); ++position) {
        const RunSpan neighbours = reader.ranks(position);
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

/// The trace of the cube, by prefix sums, with each vertex standing for `weight` that are not
/// adjacent. Consecutive equal rows are taken together.
Wide count_by_runs(const Matrix& matrix, std::span<const Id> weight) {
    struct Kind {
        Run run;
        Id weight;
    };
    Buffer<Kind> kinds;
    for (Id v = 0; v < matrix.size(); ++v) {
        if (v == 0 || !std::ranges::equal(matrix[v], matrix[v - 1])) kinds.push_back({{v, v}, 0});
        ++kinds.back().run.end;
        kinds.back().weight += weight[v];
    }
    Wide walks = 0;
    Buffer<Id> before(matrix.size() + 1, 0);  // Neighbours of u before each position.
    for (const auto [u, count] : kinds) {
        std::ranges::fill(before, 0);
        for_each_member(matrix[u.begin], [&](Id v) { before[v + 1] = weight[v]; });
        for (std::size_t i = 1; i < before.size(); ++i) before[i] += before[i - 1];
        for (const Kind& kind : kinds) {
            const Id adjacent = before[kind.run.end] - before[kind.run.begin];
            if (adjacent == 0) continue;
            Id common = 0;
            for (const Run run : matrix[kind.run.begin]) {
                common += before[run.end] - before[run.begin];
            }
            walks += Wide{count} * adjacent * common;
        }
    }
    return walks / 6;
}

/// Those across three kinds, and those with two or three corners of one kind.
Wide count_by_kinds(const Structure& structure, const Kinds& kinds) {
    const Lists<Id> members = kinds.members();
    Matrix matrix;
    Buffer<Id> weight;
    Wide count = 0;
    Buffer<Word> bits;
    for (Id a = 0; a < kinds.count(); ++a, matrix.close_list()) {
        shared_row(structure, members[a], Direction::successors, bits);
        const Wide size = weight.emplace_back(members[a].size());
        for (Id b = 0; b < kinds.count(); ++b) {
            if (b != a && has_bit(bits.data(), members[b][0])) matrix.items.push_back({b, b + 1});
        }
        if (!has_bit(bits.data(), members[a][0])) continue;
        count +=
            size * (size - 1) / 2 * (count_bits(bits) - size) + size * (size - 1) * (size - 2) / 6;
    }
    return count + count_by_runs(matrix, weight);
}

/// Each triangle w < v < u whose w is in the band of `words` words from column `first`.
std::uint64_t count_in_band(const Dag& dag, Id first, std::size_t words) {
    const Id n = dag.vertex_count();
    Buffer<Word> earlier((n - first) * words, 0);
    const auto bits_of = [&](Id v) { return earlier.data() + (v - first) * words; };
    RowReader reader(dag);
    for (Id u = first; u < n; ++u) {
        const auto last = static_cast<Id>(std::min<std::size_t>(u, first + 64 * words));
        for (const Run run : reader.ranks(u)) {
            if (run.end <= first || run.begin >= last) continue;
            add_run_to_bits({std::max(run.begin, first) - first, std::min(run.end, last) - first},
                            bits_of(u));
        }
    }
    const unsigned threads = threads_for(earlier.size());
    std::vector<RowReader> readers(threads, RowReader(dag));
    std::atomic<std::uint64_t> total = 0;
    in_turns(threads, (n - 1) / Sweep::width + 1, [&](unsigned thread, std::size_t turn) {
        const Id end = std::min<std::size_t>(n, (turn + 1) * Sweep::width);
        for (Id u = std::max<std::size_t>(first, turn * Sweep::width); u < end; ++u) {
            total += with_wide_vectors([&, row = readers[thread].ranks(u), own = bits_of(u)] {
                std::uint64_t count = 0;
                for (const Run run : row) {
                    for (Id v = std::max(run.begin, first); v < std::min(run.end, u); ++v) {
                        const Word* const other = bits_of(v);
                        const std::size_t used = std::min(words, words_for(v - first));
                        for (std::size_t i = 0; i < used; ++i) {
                            count += std::popcount(own[i] & other[i]);
                        }
                    }
                }
                return count;
            });
        }
    });
    return total;
}

/// On bit rows, in bands of columns that take 128 MiB, or 64 bytes a vertex if that is more.
Wide count_by_bits(const Dag& dag) {
    const Id n = dag.vertex_count();
    const std::size_t words = std::min(words_for(n), std::max<std::size_t>(8, (1 << 24) / n));
    Wide count = 0;
    for (std::size_t first = 0; first < n; first += 64 * words) {
        count += count_in_band(dag, static_cast<Id>(first), words);
    }
    return count;
}

Wide count_triangles(const Dag& dag) {
    const std::uint64_t n = dag.vertex_count();
    if (n < 3) return 0;
    const Structure& structure = dag.structure();
    const bool is_short = structure.is_listable();
    if (Kinds kinds(n, n / 16);
        !is_short && structure.flips().count() == 0 && kinds.split(structure.layers())) {
        return count_by_kinds(structure, kinds);
    }
    if (!is_short) return count_by_bits(dag);
    RowReader reader(dag);
    const Matrix matrix = loopless_rows(reader);
    const std::uint64_t ones = edge_count(dag);
    if (std::min(ones, n * n - ones) > 16 * (n + matrix.items.size())) {
        return count_by_runs(matrix, Buffer<Id>(n, 1));
    }
    return 2 * ones <= n * n ? count_by_edges(matrix) : count_by_anti_edges(matrix);
}

}  // namespace

std::uint64_t triangle_count(const Dag& dag) {
    const Wide count = count_triangles({dag.label_array(), undirected(dag.structure())});
    if (count > UINT64_MAX) throw TooLarge("the graph has 2^64 triangles or more");
    return static_cast<std::uint64_t>(count);
}

}  // namespace alga::detail
