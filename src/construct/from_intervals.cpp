#include "structure/layers/ranges.hpp"
#include "structure/structure.hpp"

#include <alga/construct/from_intervals.hpp>

namespace alga::detail {

std::size_t first_repeat(const Numbered& values) {
    std::vector<bool> is_seen(values.labels.size());
    std::size_t i = 0;
    for (; !is_seen[values.ranks[i]]; ++i) is_seen[values.ranks[i]] = true;
    return i;
}

Dag from_intervals(const Numbered& vertices, const SortedIntervals& intervals) {
    const auto n = static_cast<Id>(intervals.reach.size());
    if (vertices.ranks.size() != n) {
        throw InvalidArgument("there are " + std::to_string(vertices.ranks.size()) +
                              " vertices for " + std::to_string(n) +
                              " intervals; give one vertex for each");
    }
    Buffer<Id> order(n);
    Lists<Run> later;
    for (Id at = 0; at < n; ++at) {
        order[at] = vertices.ranks[intervals.index_at[at]];
        if (at + 1 < intervals.reach[at]) later.items.push_back({at + 1, intervals.reach[at]});
        later.close_list();
    }
    const LayerPtr ranges = make_ranges(order, later, later);
    return {vertices.labels, Structure(n, {ranges}, false, {}, true)};
}

}  // namespace alga::detail
