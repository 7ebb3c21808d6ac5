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
    constexpr std::uint64_t usual_effort = 4'000'000'000;
    Effort effort(options, Effort::Aim::fewest, usual_effort, dag.vertex_count());
    const SimpleGraph graph = of_complement ? SimpleGraph(dag).complemented() : SimpleGraph(dag);
    if (const Constraints constraints(graph.size(), given); !constraints.empty()) {
        RankColouring best =
            with_bound(graph, first_colouring(graph, constraints, given, effort), effort);
        best.lower_bound = std::max(best.lower_bound, constraints.least_count());
        effort.report(best.colours.count, best.lower_bound);
        return best;
    }
    if (!graph.interval_order().empty()) {
        const Partition colours = solve_intervals(graph).colours;
        effort.report(colours.count, colours.count);
        return {colours, colours.count};
    }
    Effort first = effort.uncounted();
    RankColouring best = with_bound(graph, first_fit(graph, graph.largest_first(), first), first);
    auto& [colours, bound] = best;
    effort.report(colours.count, bound);
    if (colours.count > bound && is_dsatur_quick(graph)) {
        std::optional<Partition> other = dsatur(graph, first);
        if (other && other->count < colours.count) colours = std::move(*other);
    }
    effort.report(colours.count, bound);
    if (colours.count == bound || effort.is_over()) return best;

    Dice dice(options.seed);
    Effort for_bound = effort.split(std::min(effort.left(), usual_effort) / 4);
    for_bound.mute();
    const RankSet clique = search_clique(graph, colours.count, dice, for_bound);
    bound = std::max(bound, static_cast<Id>(clique.ranks.size()));
    effort.report(colours.count, bound);
    const bool has_tabu = fits_tabu_search(graph, colours.count);
    Effort for_tabu =
        effort.split(has_tabu ? effort.left() - std::min(effort.left(), usual_effort) / 4 : 0);
    iterate_greedy(graph, colours, bound, dice, effort);
    search_with_tabu(graph, colours, bound, dice, for_tabu);
    return best;
}

}  // namespace alga::detail
