#include "algorithm/triangles_by_rows.hpp"
#include "structure/kinds.hpp"
#include "structure/layers/ranges.hpp"

#include <alga/algorithm/triangles.hpp>
#include <alga/interrupt.hpp>

#include <optional>

// Every structure here is symmetric, and its self-loops are ignored.

namespace alga::detail {
namespace {

TriangleCount pairs_among(TriangleCount n) { return n * (n - 1) / 2; }
TriangleCount triples_among(TriangleCount n) { return pairs_among(n) * (n - 2) / 3; }

/// The intervals that are open when one begins all meet each other.
TriangleCount triangles_of_intervals(const Ranges& intervals) {
    const Lists<Run>& later = intervals.runs(Direction::successors);
    Buffer<Id> closing(later.size() + 1, 0);
    TriangleCount count = 0;
    for (Id at = 0, open = 0; at < later.size(); ++at, ++open) {
        open -= closing[at];
        count += pairs_among(open);
        ++closing[later[at].empty() ? at + 1 : later[at].back().end];
    }
    return count;
}

/// Vertices of one *kind* have the same neighbours. Triangles across three kinds are counted on a
/// graph with a vertex for each kind, and those with two or three corners of one kind by formula.
TriangleCount triangles_of_kinds(const Structure& structure, const Kinds& kinds) {
    const Lists<Id> members = kinds.members();
    Buffer<Id> images(structure.vertex_count(), none);
    Sums sizes;
    for (Id kind = 0; kind < kinds.count(); ++kind) {
        images[members[kind][0]] = kind;
        sizes.push_back(members[kind].size());
    }
    const Structure quotient = structure.renamed(images, kinds.count())->with_loops({});
    const Sums outside = quotient.sums(Direction::successors, sizes);
    TriangleCount count = triangles_by_rows(quotient, sizes);
    for (Id kind = 0; kind < kinds.count(); ++kind) {
        if (sizes[kind] < 2 || !structure.has_edge(members[kind][0], members[kind][1])) continue;
        count += pairs_among(sizes[kind]) * outside[kind] + triples_among(sizes[kind]);
    }
    return count;
}

/// Returns nothing if the layers show no quick way.
std::optional<TriangleCount> triangles_of_layers(const Structure& structure) {
    const Ranges* const ranges = structure.only<Ranges>();
    if (ranges != nullptr && ranges->are_intervals()) return triangles_of_intervals(*ranges);
    Kinds kinds(structure.vertex_count(), structure.vertex_count() / 4);
    if (!kinds.split(structure.layers())) return std::nullopt;
    return triangles_of_kinds(structure, kinds);
}

/// What the flips add, modulo 2^128. With A the matrix after them and B the one before, the trace
/// of the cube grows by that of (A - B)(AA + AB + BB), which needs rows only for flipped pairs.
TriangleCount triangles_of_flips(const Structure& after, const Structure& before) {
    using Rows = std::array<Buffer<Word>, 2>;
    const auto read = [&](Id v, Rows& rows) {
        before.row_bits(v, Direction::successors, rows[0]);
        rows[1] = rows[0];
        for (const Id w : after.flips().line(v)) rows[1][w / 64] ^= bit_of(w);
        for (Buffer<Word>& row : rows) clear_bit(row.data(), v);
    };
    std::array<TriangleCount, 2> gained_and_lost{};
    Rows own;
    Rows other;
    for (Id u = 0, pairs = 0; u < after.vertex_count(); ++u) {
        const std::span<const Id> flipped = after.flips().line(u);
        if (flipped.empty() || flipped[0] >= u) continue;
        read(u, own);
        for (const Id v : flipped) {
            if (v >= u) break;
            if (++pairs % 64 == 0) interruption_point();
            read(v, other);
            for (const int i : {0, 1}) {
                gained_and_lost[has_bit(own[0].data(), v) ? 1 : 0] +=
                    2 * count_common_bits(own[i], other[i].data()) +
                    count_common_bits(own[i], other[1 - i].data());
            }
        }
    }
    const auto [gained, lost] = gained_and_lost;
    return gained >= lost ? (gained - lost) / 6 : -((lost - gained) / 6);
}

/// The triangles of the graph plus those of its complement, from the degrees alone. Every other
/// triple has exactly two corners at which an edge meets an anti-edge (Goodman).
TriangleCount triangles_of_both(const Structure& structure) {
    const Id n = structure.vertex_count();
    Buffer<Id> degrees = structure.degrees(Direction::successors);
    for (const Id v : structure.self_loops()) --degrees[v];
    TriangleCount mixed = 0;
    for (const Id degree : degrees) mixed += TriangleCount{degree} * (n - 1 - degree);
    return triples_among(n) - mixed / 2;
}

TriangleCount count_triangles(const Structure& graph) {
    const std::uint64_t n = graph.vertex_count();
    if (n < 3) return 0;
    // One-way flips may be what makes one-way layers symmetric.
    if (!graph.layers().empty() && graph.flips() == graph.flips().transposed()) {
        const Structure after(n, graph.layers(), false, graph.flips(), true);
        const Structure before(n, graph.layers(), false, {}, true);
        // The flips of a sparse graph are quicker to count with its other edges.
        const bool has_few_flips = graph.flips().count() <= 1024 || !graph.is_listable();
        if (const auto base = has_few_flips ? triangles_of_layers(before) : std::nullopt) {
            const TriangleCount count = *base + triangles_of_flips(after, before);
            return graph.is_complemented() ? triangles_of_both(graph) - count : count;
        }
    }
    return 2 * graph.edge_count() <= n * n
               ? triangles_by_rows(graph, {})
               : triangles_of_both(graph) - triangles_by_rows(graph.complement(), {});
}

}  // namespace

std::uint64_t triangle_count(const Dag& dag) {
    const TriangleCount count = count_triangles(undirected(dag.structure()));
    if (count > UINT64_MAX) throw TooLarge("the graph has 2^64 triangles or more");
    return static_cast<std::uint64_t>(count);
}

}  // namespace alga::detail
