#include "index/heaviest_first.hpp"
#include "index/leaf_order.hpp"
#include "index/neighbour_circuit.hpp"
#include "query/rows.hpp"

#include <alga/query/count.hpp>

#include <numeric>

namespace alga::detail {
namespace {

/// In a regular graph an operand's leaves are its vertices, and the connects' edges just add up.
Buffer<Id> regular_degrees(const Program& program, Direction direction) {
    const Buffer<Id> counts = leaf_counts(program);
    Buffer<Id> degree(program.wires(), 0);
    for (Id wire = program.wires(); wire-- > program.inputs;) {
        const Step step = program.step(wire);
        if (degree[wire] != 0) {
            degree[step.left()] += degree[wire];
            degree[step.right()] += degree[wire];
        }
        if (is_connect(step))
            degree[near_side(step, direction)] += counts[far_side(step, direction)];
    }
    return {degree.begin(), degree.begin() + program.inputs};
}

std::uint64_t regular_edge_count(const Program& program) {
    const Buffer<Id> counts = leaf_counts(program);
    std::uint64_t total = 0;
    for (const Step step : program.steps) {
        if (is_connect(step)) total += std::uint64_t{counts[step.left()]} * counts[step.right()];
    }
    return total;
}

template <std::invocable<Id> DegreeOf>
Buffer<Id> each_degree(const Dag& dag, DegreeOf degree_of) {
    Buffer<Id> degree = first_ids(dag.vertex_count());
    for (Id& v : degree) v = degree_of(v);
    return degree;
}

Buffer<Id> count_degrees(const Dag& dag, Direction direction) {
    if (const ListedRows* listed = listed_rows(dag)) {
        return each_degree(dag, [&](Id v) { return listed->degree(v, direction); });
    }
    if (dag.known().regular) return regular_degrees(dag.program(), direction);

    // An index takes about this many small steps a node, whether or not it is found.
    const std::size_t index_work = 128 * std::size_t{dag.program().wires()};
    if (const Cover* cover = light_cover(dag)) {
        if (const HeaviestFirst rows(*cover, direction); rows.work() <= index_work) {
            return rows.degrees();
        }
    }
    if (const RowIndex* index = index_if_worthwhile(dag, direction)) {
        return each_degree(dag, [&](Id v) { return size_of(index->rows[v]); });
    }
    if (const Cover* cover = any_cover(dag)) {
        const std::size_t sweep_work =
            2 * std::size_t{dag.program().wires()} * (dag.vertex_count() / Sweep::width + 1);
        if (const HeaviestFirst rows(*cover, direction); rows.work() <= sweep_work) {
            return rows.degrees();
        }
    }
    return sweep_counts(kept_neighbour_circuit(dag, direction));
}

}  // namespace

const Buffer<Id>& degrees(const Dag& dag, Direction direction) {
    direction = folded(dag, direction);
    return derived(dag).degrees[index_for(direction)].get(
        [&] { return count_degrees(dag, direction); });
}

std::uint64_t edge_count(const Dag& dag) {
    if (const ListedRows* listed = listed_rows(dag)) return listed->edge_count();
    return derived(dag).edge_count.get([&] {
        if (dag.known().regular) return regular_edge_count(dag.program());
        const Buffer<Id>& degree = degrees(dag, Direction::successors);
        return std::accumulate(degree.begin(), degree.end(), std::uint64_t{0});
    });
}

Buffer<Id> self_loops(const Dag& dag) {
    Buffer<Id> looped;
    if (!interval_order(dag).empty()) return looped;
    std::optional<RowReader> rows;
    if (!prepare_rows(dag)) rows.emplace(dag);
    for (Id v = 0; v < dag.vertex_count(); ++v) {
        if (rows ? contains(rows->ranks(v), v) : has_edge(dag, v, v)) looped.push_back(v);
    }
    return looped;
}

}  // namespace alga::detail
