#include "construct/from_rows.hpp"
#include "construct/intervals.hpp"
#include "graph/sum_of_rows.hpp"
#include "query/rows.hpp"
#include "query/twins.hpp"

#include <alga/graph/transform.hpp>
#include <alga/relation/complement.hpp>

namespace alga::detail {
namespace {

Dag complement_by_ranks(const Dag& dag) {
    RowReader rows(dag);
    return from_rows(dag.label_array(), [&](Id v) { return rows.missing_ranks(v); },
                     {.symmetric = dag.known().symmetric});
}

Dag complement_by_positions(const Dag& dag) {
    RowReader rows(dag);
    const VertexOrder& order = rows.order();
    Runs row;
    const auto row_of = [&](Id v) -> RunSpan {
        const RunSpan successors = rows.positions(v);
        row.assign(successors.begin(), successors.end());
        invert(row, dag.vertex_count());
        erase(row, order.position_of[v]);
        return row;
    };
    return from_rows(dag.label_array(), row_of, {.symmetric = dag.known().symmetric},
                     order.to_rank.images());
}

Dag complement_of_intervals(const Dag& dag) {
    const Buffer<Id>& degree = degrees(dag, Direction::successors);
    Lists<Run> later;
    for (const Id end : interval_ends(interval_order(dag), [&](Id v) { return degree[v]; })) {
        if (end < dag.vertex_count()) later.items.push_back({end, dag.vertex_count()});
        later.close_list();
    }
    return {dag.label_array(),
            joined_to_later(interval_order(dag), later),
            {.regular = true, .symmetric = true}};
}

}  // namespace

Expression complement(const Expression& g) {
    const Dag dag = dag_of(g);
    if (!interval_order(dag).empty()) return complement_of_intervals(dag);
    if (is_listable(dag)) return complement_by_ranks(dag);
    const std::optional<Twins> twins = find_twins(dag);
    if (!twins) return complement_by_positions(steady_dag_of(g));
    const Dag small = complement_by_ranks(keep_only(dag, twins->kept));
    return Dag(dag.label_array(), sum_of_rows(blown_up(*twins, small, Direction::successors)),
               {.regular = true, .symmetric = dag.known().symmetric});
}

}  // namespace alga::detail
