#include "detail/parallel.hpp"
#include "labels/ranking.hpp"
#include "query/rows.hpp"
#include "query/twins.hpp"

#include <alga/query/compare.hpp>

#include <algorithm>
#include <array>
#include <atomic>
#include <vector>

namespace alga::detail {
namespace {

enum class Relation { equal, included };

/// From the positions of `g` to those of `h`; the vertices that only `h` has come last.
Renumbering between(const VertexOrder& g, const VertexOrder& h, std::span<const Id> rank_in_h) {
    Buffer<Id> images;
    std::vector<bool> is_taken(h.position_of.size());
    for (const Id rank : g.to_rank.images()) {
        images.push_back(h.position_of[rank_in_h[rank]]);
        is_taken[images.back()] = true;
    }
    for (Id position = 0; position < is_taken.size(); ++position) {
        if (!is_taken[position]) images.push_back(position);
    }
    return Renumbering(std::move(images));
}

/// Whether each row of `g` is so related to that of `h`, which has all its vertices.
bool all_rows(const Dag& g, const Dag& h, Relation relation) {
    const Buffer<Id> rank_in_h = match_labels(g.label_array(), h.label_array());
    const std::array dags{&g, &h};
    std::array<std::optional<RowReader>, 2> readers;
    in_turns(std::min(2U, threads_for(std::min(g.program().wires(), h.program().wires()))), 2,
             [&](unsigned /*thread*/, std::size_t i) { readers[i].emplace(*dags[i]); });
    const Renumbering to_h = between(readers[0]->order(), readers[1]->order(), rank_in_h);

    std::atomic<bool> all_hold = true;
    const std::size_t n = g.vertex_count();
    const bool is_quick = readers[0]->has_few_runs() && readers[1]->has_few_runs();
    const unsigned threads = std::min(4U, threads_for(is_quick ? n : n * n / 64));
    in_parallel(threads, [&](unsigned part) {
        RowReader g_rows = *readers[0];
        RowReader h_rows = *readers[1];
        Runs moved;
        for (std::size_t v = n * part / threads; v < n * (part + 1) / threads && all_hold; ++v) {
            const RunSpan row = to_h.image(g_rows.positions(static_cast<Id>(v)), moved);
            const RunSpan other = h_rows.positions(rank_in_h[v]);
            if (relation == Relation::equal ? !std::ranges::equal(row, other)
                                            : !includes(other, row)) {
                all_hold = false;
            }
        }
    });
    return all_hold;
}

bool are_related(const Expression& first, const Expression& second, Relation relation) {
    if (first.term() == second.term()) return true;
    if (are_interned(first, second) && is_identical(first, second)) return true;
    const Dag g = dag_of(first);
    const Dag h = dag_of(second);
    if (relation == Relation::equal && g.vertex_count() != h.vertex_count()) return false;
    if (std::ranges::count(match_labels(g.label_array(), h.label_array()), none) > 0) return false;
    if (const auto small = find_common_twins(g, h)) return all_rows(small->g, small->h, relation);

    // Without rows that are quick to read, interning costs less than reading them.
    if (g.vertex_count() > Sweep::width && !RowReader(g).has_few_runs()) {
        if (is_identical(first, second)) return true;
        if (relation == Relation::equal && edge_count(g) != edge_count(h)) return false;
    }
    return all_rows(g, h, relation);
}

}  // namespace

bool is_same_graph(const Expression& g, const Expression& h) {
    return are_related(g, h, Relation::equal);
}

bool is_subgraph(const Expression& g, const Expression& h) {
    return are_related(g, h, Relation::included);
}

}  // namespace alga::detail
