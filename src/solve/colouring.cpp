#include "solve/clique.hpp"
#include "solve/dsatur.hpp"
#include "solve/fewer_colours.hpp"
#include "solve/intervals.hpp"

#include <alga/solve/colouring.hpp>

namespace alga::detail {
namespace {

RankColouring with_bound(const SimpleGraph& graph, Partition colours, Effort& effort) {
    return {std::move(colours), static_cast<Id>(quick_clique(graph, effort).size())};
}

bool is_dsatur_quick(const SimpleGraph& graph) {
    return graph.neighbours() != nullptr || graph.non_neighbours() != nullptr ||
           graph.size() <= 30'000;
}

/// Throws InvalidArgument if two neighbours are preset to one colour.
Partition first_colouring(const SimpleGraph& graph, const Constraints& constraints,
                          const RankConstraints& given, Effort& effort) {
    try {
        return first_fit(graph, graph.largest_first(), effort, constraints);
    } catch (const PresetClash& clash) {
        const Id colour = constraints.preset(clash.vertex);
        Buffer<Word> row;
        graph.row(clash.vertex, row);
        Id other = 0;
        while (!has_bit(row.data(), other) || constraints.preset(other) != colour) ++other;
        throw InvalidArgument("vertices " + given.name_of(std::min(other, clash.vertex)) + " and " +
                              given.name_of(std::max(other, clash.vertex)) +
                              " are adjacent, but both are preset to colour " +
                              std::to_string(colour) + "; change or drop one of the presets");
    }
}

}  // namespace

RankColouring greedy_colouring(const Dag& dag, std::span<const Id> order) {
    const SimpleGraph graph(dag);
    Effort effort;
    return with_bound(graph, first_fit(graph, order, effort), effort);
}

RankColouring largest_first_colouring(const Dag& dag) {
    const SimpleGraph graph(dag);
    Effort effort;
    return with_bound(graph, first_fit(graph, graph.largest_first(), effort), effort);
}

RankColouring dsatur_colouring(const Dag& dag) {
    const SimpleGraph graph(dag);
    Effort effort;
    return with_bound(graph, *dsatur(graph, effort), effort);
}

RankColouring colouring(const Dag& dag, bool of_complement, const SearchOptions& options,
                        const RankConstraints& given) {
    Effort effort(options, Effort::Aim::fewest, usual_colouring_effort, dag.vertex_count());
    const Constraints constraints(dag.vertex_count(), given);
    const SimpleGraph graph = of_complement ? SimpleGraph(dag).complemented() : SimpleGraph(dag);
    if (constraints.empty() && !graph.interval_order().empty()) {
        const Partition colours = solve_intervals(graph).colours;
        effort.report(colours.count, colours.count);
        return {colours, colours.count};
    }
    Effort first = effort.uncounted();
    RankColouring best{first_colouring(graph, constraints, given, first)};
    auto& [colours, bound] = best;
    Buffer<Id> clique = quick_clique(graph, first);
    bound = std::max(static_cast<Id>(clique.size()), constraints.least_count());
    effort.report(colours.count, bound);
    if (colours.count > bound && constraints.empty() && is_dsatur_quick(graph)) {
        std::optional<Partition> other = dsatur(graph, first);
        if (other && other->count < colours.count) colours = std::move(*other);
        effort.report(colours.count, bound);
    }
    search_fewer_colours(graph, constraints, best, std::move(clique), Dice(options.seed), effort);
    return best;
}

}  // namespace alga::detail
