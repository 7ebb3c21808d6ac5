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

RankColouring colouring(const Dag& dag, bool of_complement, const SearchOptions& options) {
    constexpr std::uint64_t usual_effort = 4'000'000'000;
    Effort effort(options, usual_effort, dag.vertex_count());
    const SimpleGraph graph = of_complement ? SimpleGraph(dag).complemented() : SimpleGraph(dag);
    if (!graph.interval_order().empty()) {
        const Partition colours = solve_intervals(graph).colours;
        return {colours, colours.count};
    }
    Effort first = effort.uncounted();
    RankColouring best = with_bound(graph, first_fit(graph, graph.largest_first(), first), first);
    auto& [colours, bound] = best;
    if (colours.count > bound && is_dsatur_quick(graph)) {
        std::optional<Partition> other = dsatur(graph, first);
        if (other && other->count < colours.count) colours = std::move(*other);
    }
    if (colours.count == bound || effort.is_over()) return best;

    Dice dice(options.seed);
    Effort for_bound = effort.split(effort.left() / 4);
    const RankSet clique = search_clique(graph, colours.count, dice, for_bound);
    bound = std::max(bound, static_cast<Id>(clique.ranks.size()));
    const bool has_tabu = fits_tabu_search(graph, colours.count);
    Effort for_tabu = effort.split(has_tabu ? effort.left() / 4 * 3 : 0);
    iterate_greedy(graph, colours, bound, dice, effort);
    search_with_tabu(graph, colours, bound, dice, for_tabu);
    return best;
}

}  // namespace alga::detail
