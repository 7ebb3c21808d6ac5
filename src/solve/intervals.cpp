#include "solve/intervals.hpp"

#include "construct/intervals.hpp"

namespace alga::detail {
namespace {

Buffer<Id> ends_of_intervals(const SimpleGraph& graph) {
    return interval_ends(graph.interval_order(), [&](Id v) { return graph.degree(v); });
}

ColoursAndClique by_overlap(std::span<const Id> order, std::span<const Id> ends) {
    const auto closing = Lists<Id>::group(order.size() + 1, [&](auto put) {
        for (Id at = 0; at < order.size(); ++at) put(ends[at], order[at]);
    });
    ColoursAndClique result{{Buffer<Id>(order.size()), 0}, {}};
    Buffer<Id> unused;
    Id busiest = 0;
    for (Id at = 0; at < order.size(); ++at) {
        for (const Id v : closing[at]) unused.push_back(result.colours.part_of[v]);
        if (unused.empty()) {
            unused.push_back(result.colours.count++);
            busiest = at;
        }
        result.colours.part_of[order[at]] = unused.back();
        unused.pop_back();
    }
    for (Id at = 0; at <= busiest; ++at) {
        if (ends[at] > busiest) result.clique.push_back(order[at]);
    }
    return result;
}

/// Each class lasts until its first member ends, and that member stands for it.
ColoursAndClique by_earliest_end(std::span<const Id> order, std::span<const Id> ends) {
    ColoursAndClique result{{Buffer<Id>(order.size()), 0}, {}};
    for (Id at = 0, end = 0; at < order.size(); ++at) {
        if (at == end) result.clique.push_back(none);
        if (at == end || ends[at] < end) {
            end = ends[at];
            result.clique.back() = order[at];
        }
        result.colours.part_of[order[at]] = static_cast<Id>(result.clique.size() - 1);
    }
    result.colours.count = static_cast<Id>(result.clique.size());
    return result;
}

}  // namespace

ColoursAndClique solve_intervals(const SimpleGraph& graph) {
    const std::span<const Id> order = graph.interval_order();
    return graph.is_complemented() ? by_earliest_end(order, ends_of_intervals(graph.complemented()))
                                   : by_overlap(order, ends_of_intervals(graph));
}

}  // namespace alga::detail
