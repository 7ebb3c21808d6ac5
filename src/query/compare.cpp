#include "labels/label_table.hpp"
#include "labels/ranking.hpp"
#include "query/rows.hpp"
#include "structure/layers/opaque.hpp"

#include <alga/query/compare.hpp>

#include <algorithm>

// Equality, inclusion, a total order and a hash, all of the graph and not of its expression.

namespace alga::detail {
namespace {

/// Whether `h` has all that `g` has, and with `exactly`, no more.
bool is_within(const Expression& first, const Expression& second, bool exactly) {
    if (first.term() == second.term()) return true;
    if (are_interned(first, second) && is_identical(first, second)) return true;
    const Dag g = dag_of(first);
    const Dag h = dag_of(second);
    if (exactly && g.vertex_count() != h.vertex_count()) return false;
    const Buffer<Id> places = match_labels(g.label_array(), h.label_array());
    if (std::ranges::count(places, none) > 0) return false;

    // Interning costs less than reading the rows of an opaque graph.
    if (has_opaque(g.structure().layers()) && !g.avoids_program() && !h.avoids_program() &&
        is_identical(first, second)) {
        return true;
    }
    return exactly ? has_same_edges(h.structure(), g.structure())
                   : has_all_edges(h.structure(), {g.structure(), places});
}

}  // namespace

bool is_same_graph(const Expression& g, const Expression& h) { return is_within(g, h, true); }
bool is_subgraph(const Expression& g, const Expression& h) { return is_within(g, h, false); }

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
    std::uint64_t hash = dag.structure().edge_hash();
    for (Id v = 0; v < dag.vertex_count(); ++v) {
        hash = scramble(hash) + dag.label_array().table().type().hash(dag.label_array()[v]);
    }
    return hash;
}

}  // namespace alga::detail
