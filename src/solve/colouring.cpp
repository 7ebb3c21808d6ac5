#include "solve/clique.hpp"
#include "solve/dsatur.hpp"
#include "solve/fewer_colours.hpp"

#include <alga/solve/colouring.hpp>

namespace alga::detail {
namespace {

RankColouring with_bound(const SimpleGraph& graph, Partition colours, Effort& effort) {
    return {std::move(colours), static_cast<Id>(quick_clique(graph, effort).size())};
}

/// Throws InvalidArgument if two neighbours are preset to one colour.
Partition first_colouring(const SimpleGraph& graph, const Constraints& constraints,
                          const RankConstraints& given, Effort& effort) {
    try {
        return first_fit(graph, graph.roughly_largest_first(), effort, constraints);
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

/// Tries the two greedy colourings that need the degrees, so that a search is no worse than they.
void try_greedy_colourings(const SimpleGraph& graph, RankColouring& best, Effort effort) {
    const auto goes_on = [&] {
        return best.colours.count > best.lower_bound && !effort.is_stopped();
    };
    const auto offer = [&](std::optional<Partition> other) {
        if (other && other->count < best.colours.count) best.colours = std::move(*other);
        effort.report(best.colours.count, best.lower_bound);
    };
    if (goes_on()) {
        const Buffer<Id> order = graph.largest_first();
        if (order != graph.roughly_largest_first()) offer(first_fit(graph, order, effort));
    }
    if (goes_on()) offer(dsatur_if_quick(graph, effort));
}

}  // namespace

RankColouring greedy_colouring(const Dag& dag, std::span<const Id> order) {
    const SimpleGraph graph(dag.structure());
    Effort effort;
    return with_bound(graph, first_fit(graph, order, effort), effort);
}

RankColouring largest_first_colouring(const Dag& dag) {
    const SimpleGraph graph(dag.structure());
    Effort effort;
    return with_bound(graph, first_fit(graph, graph.largest_first(), effort), effort);
}

RankColouring dsatur_colouring(const Dag& dag) {
    const SimpleGraph graph = SimpleGraph(dag.structure()).listed_if_short();
    Effort effort;
    return with_bound(graph, dsatur(graph, effort), effort);
}

RankColouring colouring(const Dag& dag, bool of_complement, const SearchOptions& options,
                        const RankConstraints& given) {
    const Id n = dag.vertex_count();
    Effort effort(options, Effort::Aim::fewest, usual_colouring_effort, n);
    Effort first = effort.uncounted();
    const Constraints constraints(n, given);
    RankColouring best{{first_ids(n), n}, std::max(std::min(n, 1U), constraints.least_count())};
    const Structure& structure = dag.structure();
    std::optional<SimpleGraph> graph;
    Buffer<Id> clique;
    const auto find_first_answer = [&] {
        graph.emplace(structure);
        if (of_complement) graph = graph->complemented();
        const Intervals* const intervals = constraints.empty() ? graph->only_intervals() : nullptr;
        best.colours = intervals != nullptr ? intervals->solve(graph->is_complemented()).colours
                                            : first_colouring(*graph, constraints, given, first);
        clique = quick_clique(*graph, first);
        best.lower_bound = std::max(best.lower_bound, static_cast<Id>(clique.size()));
    };
    // A colour for each vertex is an answer only if there are no rules.
    if (constraints.empty()) {
        effort.attempt(patience_with_first_answer(structure.size()), find_first_answer);
    } else {
        find_first_answer();
    }
    effort.report(best.colours.count, best.lower_bound);
    if (best.colours.count == best.lower_bound || effort.is_stopped()) return best;
    effort.attempt(patience_with_a_stage, [&] {
        if (graph->has_cheap_degrees()) {
            graph = graph->listed_if_short();
            if (constraints.empty()) try_greedy_colourings(*graph, best, first);
        }
        search_fewer_colours(*graph, constraints, best, clique, Dice(options.seed), effort);
    });
    effort.report(best.colours.count, best.lower_bound);
    return best;
}

}  // namespace alga::detail
