#include "circuit/range_rows.hpp"
#include "construct/intervals.hpp"

#include <alga/construct/from_intervals.hpp>

namespace alga::detail {

std::size_t first_repeat(const Numbered& values) {
    std::vector<bool> is_seen(values.labels.size());
    std::size_t i = 0;
    for (; !is_seen[values.ranks[i]]; ++i) is_seen[values.ranks[i]] = true;
    return i;
}

Program joined_to_later(std::span<const Id> order, const Lists<Run>& later) {
    const auto n = static_cast<Id>(order.size());
    const Circuit ranges = runs_circuit(n, later);
    Program program(n);
    program.reserve_more(ranges.steps.size() + 4 * std::size_t{n});
    const Buffer<Id> met = program.append(ranges, order);
    BalancedSum sum(program);
    for (Id at = 0; at < n; ++at) {
        sum.add(program.add(order[at], met[at], connect_tag));
        if (met[at] != none) sum.add(program.add(met[at], order[at], connect_tag));
    }
    program.outputs = {sum.total()};
    return program;
}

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
    return {vertices.labels,
            joined_to_later(*order, later),
            {.regular = true, .symmetric = true, .interval_order = order}};
}

}  // namespace alga::detail
