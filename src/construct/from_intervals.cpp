#include "circuit/range_rows.hpp"

#include <alga/construct/from_intervals.hpp>

namespace alga::detail {

std::size_t first_repeat(const Numbered& values) {
    std::vector<bool> is_seen(values.labels.size());
    std::size_t i = 0;
    for (; !is_seen[values.ranks[i]]; ++i) is_seen[values.ranks[i]] = true;
    return i;
}

// The later intervals that one meets are a range, which it is connected to in both directions.
Dag from_intervals(const Numbered& vertices, const SortedIntervals& intervals) {
    const auto n = static_cast<Id>(intervals.reach.size());
    if (vertices.ranks.size() != n) {
        throw InvalidArgument("there are " + std::to_string(vertices.ranks.size()) +
                              " vertices for " + std::to_string(n) +
                              " intervals; give one vertex for each");
    }
    const auto order = std::make_shared<Buffer<Id>>(n);
    Lists<Run> later;
    for (Id at = 0; at < n; ++at) {
        (*order)[at] = vertices.ranks[intervals.index_at[at]];
        if (at + 1 < intervals.reach[at]) later.items.push_back({at + 1, intervals.reach[at]});
        later.close_list();
    }
    const Circuit ranges = runs_circuit(n, later);
    Program program(n);
    program.reserve_more(ranges.steps.size() + 4 * std::size_t{n});
    const Buffer<Id> met = program.append(ranges, *order);
    BalancedSum sum(program);
    for (Id at = 0; at < n; ++at) {
        const Id v = (*order)[at];
        sum.add(program.add(v, met[at], connect_tag));
        if (met[at] != none) sum.add(program.add(met[at], v, connect_tag));
    }
    program.outputs = {sum.total()};
    return {vertices.labels,
            std::move(program),
            {.regular = true, .symmetric = true, .interval_order = order}};
}

}  // namespace alga::detail
