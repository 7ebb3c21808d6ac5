#include "labels/ranking.hpp"
#include "structure/neighbour_circuit.hpp"
#include "structure/structure.hpp"

#include <alga/relation/closure.hpp>

#include <algorithm>

namespace alga::detail {
namespace {

/// The product of two nearly complete graphs on the same vertices, or nothing if its zeroes would
/// take more than `budget` steps to find. (u, w) is a zero if no successor of u in `g` has an edge
/// to w in `h`. So the only candidates for w are the zeroes in `h` of any one such successor.
std::optional<Structure> listed_product(const Structure& g, const Structure& h,
                                        std::size_t budget) {
    const Id n = g.vertex_count();
    // A complement has no self-loops, so its flips are its zeroes but for the diagonal.
    const Listed diagonal(group_by_row(n, n, {}, {.diagonal = true}));
    const Listed first = g.flips() ^ diagonal;
    const Listed second = h.flips() ^ diagonal;
    Buffer<Id> fullest_first = first_ids(n);
    std::ranges::stable_sort(fullest_first, {}, [&](Id v) { return second.line(v).size(); });

    Pattern zeros{n, {}};
    std::size_t steps = 0;
    for (Id u = 0; u < n; ++u, zeros.rows.close_list()) {
        const auto is_successor = [&](Id v) { return !first.has(u, v); };
        const auto middle = std::ranges::find_if(fullest_first, is_successor);
        if (middle == fullest_first.end()) {
            for (Id w = 0; w < n; ++w) zeros.rows.items.push_back(w);
            steps += n;
        } else {
            const std::size_t successors = n - first.line(u).size();
            for (const Id w : second.line(*middle)) {
                ++steps;
                const std::span<const Id> column = second.line(w, Direction::predecessors);
                if (column.size() < successors) continue;
                steps += column.size();
                if (steps > budget) return std::nullopt;
                const std::size_t blocked = std::ranges::count_if(column, is_successor);
                if (blocked == successors) zeros.rows.items.push_back(w);
            }
        }
        if (steps > budget) return std::nullopt;
    }
    return Structure(n, {}, true, Listed(std::move(zeros)) ^ diagonal);
}

/// Leaves out the vertices that the program does not read.
Dag on_used_vertices(const LabelArray& labels, Program program, std::optional<Structure> known) {
    const Buffer<Id> uses = program.count_uses();
    Buffer<Id> used;
    Buffer<Id> images(program.inputs, none);
    for (Id v = 0; v < program.inputs; ++v) {
        if (uses[v] == 0) continue;
        images[v] = static_cast<Id>(used.size());
        used.push_back(v);
    }
    if (used.empty()) return {};
    if (used.size() < program.inputs) {
        Program compact(used.size());
        compact.outputs = compact.append(program, images);
        program = std::move(compact);
        if (known) known = known->renamed(images, program.inputs);
    }
    return known ? Dag(labels.select(used), std::move(program), *known)
                 : Dag(labels.select(used), std::move(program));
}

}  // namespace

// The product of two matrices is one circuit fed into the other.
Dag compose(const Dag& g, const Dag& h) {
    const Numbered all = ranked_together(h.label_array(), g.label_array());
    Program program(all.labels.size());
    const Buffer<Id> second_step =
        program.append(neighbour_circuit(h.program(), Direction::successors), all.ranks);
    Buffer<Id> beyond = match_labels(g.label_array(), h.label_array());
    for (Id& y : beyond) y = y == none ? none : second_step[y];
    const Buffer<Id> rows =
        program.append(neighbour_circuit(g.program(), Direction::successors), beyond);

    BalancedSum sum(program);
    for (Id x = 0; x < rows.size(); ++x) {
        if (rows[x] == none) continue;
        sum.add(program.add(all.ranks[h.vertex_count() + x], rows[x], connect_tag));
    }
    program.outputs = {sum.total()};
    program.prune();

    std::optional<Structure> known;
    const auto is_dense_on_all = [&](const Dag& dag) {
        return dag.source() != Dag::Source::program && dag.vertex_count() == program.inputs &&
               dag.structure().layers().empty() && dag.structure().is_complemented();
    };
    if (is_dense_on_all(g) && is_dense_on_all(h)) {
        known = listed_product(g.structure(), h.structure(), 4 * std::size_t{program.wires()} + 64);
    }
    return on_used_vertices(all.labels, std::move(program), std::move(known));
}

}  // namespace alga::detail
