#include "index/neighbour_circuit.hpp"
#include "labels/label_table.hpp"
#include "query/rows.hpp"

#include <alga/query/compare.hpp>

#include <algorithm>

// A total order and a hash, both of the graph and not of its expression.

namespace alga::detail {
namespace {

/// The least of a scrambled rank over a row is the same however often a neighbour is met.
std::uint64_t hash_edges(const Dag& dag) {
    const Circuit rows = neighbour_circuit(dag.program(), Direction::successors);
    Buffer<std::uint64_t> least(rows.wires());
    for (Id wire = 0; wire < rows.wires(); ++wire) {
        least[wire] = wire < rows.inputs
                          ? scramble(wire + 1)
                          : std::min(least[rows.step(wire).left()], least[rows.step(wire).right()]);
    }
    const Buffer<Id>& degree = degrees(dag, Direction::successors);
    std::uint64_t hash = 0;
    for (Id v = 0; v < dag.vertex_count(); ++v) {
        hash = scramble(hash) + degree[v] + (rows.outputs[v] == none ? 0 : least[rows.outputs[v]]);
    }
    return hash;
}

}  // namespace

std::weak_ordering compare_graphs(const Expression& first, const Expression& second) {
    if (first.term() == second.term()) return std::weak_ordering::equivalent;
    const Dag g = dag_of(first);
    const Dag h = dag_of(second);
    if (g.vertex_count() != h.vertex_count()) return g.vertex_count() <=> h.vertex_count();
    for (Id v = 0; v < g.vertex_count(); ++v) {
        const auto less = g.label_array().table().type().less;
        if (less(g.label_array()[v], h.label_array()[v])) return std::weak_ordering::less;
        if (less(h.label_array()[v], g.label_array()[v])) return std::weak_ordering::greater;
    }
    if (edge_count(g) != edge_count(h)) return edge_count(g) <=> edge_count(h);
    if (is_same_graph(first, second)) return std::weak_ordering::equivalent;

    // The graph that has the first edge which the other lacks comes first.
    RowReader g_rows(g);
    RowReader h_rows(h);
    Runs differing;
    for (Id v = 0;; ++v) {
        const RunSpan row = g_rows.ranks(v);
        combine(row, h_rows.ranks(v), std::not_equal_to{}, differing);
        if (differing.empty()) continue;
        return contains(row, differing.front().begin) ? std::weak_ordering::less
                                                      : std::weak_ordering::greater;
    }
}

std::uint64_t hash_graph(const Expression& g) {
    const Dag dag = dag_of(g);
    std::uint64_t hash = derived(dag).edge_hash.get([&] { return hash_edges(dag); });
    for (Id v = 0; v < dag.vertex_count(); ++v) {
        hash = scramble(hash) + dag.label_array().table().type().hash(dag.label_array()[v]);
    }
    return hash;
}

}  // namespace alga::detail
