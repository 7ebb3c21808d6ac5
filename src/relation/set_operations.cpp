#include "construct/from_rows.hpp"
#include "edit/without_edges.hpp"
#include "graph/sum_of_rows.hpp"
#include "labels/ranking.hpp"
#include "query/rows.hpp"
#include "query/twins.hpp"

#include <alga/graph/transform.hpp>
#include <alga/relation/set_operations.hpp>

#include <functional>

namespace alga::detail {
namespace {

/// Whether the result has the edges of the first graph that the second has, or those it lacks.
enum class Keep { shared, unshared };

/// The part of `g` on the vertices that `h` has too.
Dag on_common_vertices(const Dag& g, const Dag& h) {
    const Buffer<Id> in_h = match_labels(g.label_array(), h.label_array());
    Buffer<Id> common;
    for (Id v = 0; v < in_h.size(); ++v) {
        if (in_h[v] != none) common.push_back(v);
    }
    return keep_only(g, common);
}

bool is_sparse_graph(const Dag& dag) {
    return edge_count(dag) <= most_listed(dag.program().wires());
}

/// Whether to ask `large` about each edge of `small`, sooner than read its rows.
bool is_worth_probing(const Dag& small, const Dag& large) {
    return listed_rows(large) == nullptr && is_sparse_graph(small) && prepare_rows(large);
}

/// All the vertices of `h` are in `g`. They are put first, so that a row of `h` stays a few runs.
Dag combined_rows(const Dag& g, const Dag& h, Keep keep) {
    const Buffer<Id> in_h = match_labels(g.label_array(), h.label_array());
    Buffer<Id> rank_at = first_ids(g.vertex_count());
    std::stable_partition(rank_at.begin(), rank_at.end(), [&](Id v) { return in_h[v] != none; });
    const Renumbering to_position(inverse(rank_at));
    RowReader g_rows(g);
    std::optional<RowReader> h_rows;
    if (!is_worth_probing(g, h)) h_rows.emplace(h);

    Runs moved;
    Runs probed;
    Runs result;
    const auto row_of = [&](Id v) -> RunSpan {
        const RunSpan row = to_position.image(g_rows.ranks(v), moved);
        probed.clear();
        if (in_h[v] != none && !h_rows) {
            for_each_member(row, [&](Id w) {
                if (w < h.vertex_count() && has_edge(h, in_h[v], w)) extend(probed, {w, w + 1});
            });
        }
        const RunSpan other = in_h[v] != none && h_rows ? h_rows->ranks(in_h[v]) : probed;
        combine(
            row, other,
            [&](bool in_g, bool both) { return in_g && both == (keep == Keep::shared); }, result);
        return result;
    };
    return from_rows(g.label_array(), row_of,
                     {.symmetric = g.known().symmetric && h.known().symmetric}, rank_at);
}

Dag combined(const Dag& g, const Dag& h, Keep keep) {
    const std::optional<CommonTwins> small = find_common_twins(g, h);
    if (!small || is_listable(g)) return combined_rows(g, h, keep);
    const Dag result = combined_rows(small->g, small->h, keep);
    return {g.label_array(),
            sum_of_rows(blown_up(small->twins, result, Direction::successors)),
            {.regular = true, .symmetric = result.known().symmetric}};
}

/// The edges of `h`, on the ranks of `g`, which has all its vertices.
Buffer<Cell> edges_in(const Dag& g, const Dag& h) {
    const Buffer<Id> in_g = match_labels(h.label_array(), g.label_array());
    Buffer<Cell> edges;
    RowReader rows(h);
    for (Id u = 0; u < h.vertex_count(); ++u) {
        for_each_member(rows.ranks(u), [&](Id v) { edges.push_back({in_g[u], in_g[v]}); });
    }
    return edges;
}

}  // namespace

Expression intersection(const Expression& first, const Expression& second) {
    Dag g = on_common_vertices(dag_of(first), dag_of(second));
    Dag h = on_common_vertices(dag_of(second), g);
    if (is_sparse_graph(h)) std::swap(g, h);
    return combined(g, h, Keep::shared);
}

Expression difference(const Expression& first, const Expression& second) {
    const Dag g = dag_of(first);
    const Dag h = on_common_vertices(dag_of(second), g);
    if (is_listable(g) || !is_sparse_graph(h)) return combined(g, h, Keep::unshared);
    // The rows of g may be far larger than its expression.
    const Buffer<Cell> edges = edges_in(g, h);
    return without_edges(steady_dag_of(first), edges,
                         small_enough(g.program().wires(), edges.size()));
}

}  // namespace alga::detail
