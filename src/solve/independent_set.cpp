#include "solve/independent_set.hpp"

#include "detail/parallel.hpp"
#include "solve/branch_and_bound.hpp"
#include "solve/edge_weighting.hpp"
#include "solve/first_fit.hpp"
#include "solve/peeling.hpp"
#include "solve/swap_search.hpp"

#include <algorithm>

namespace alga::detail {
namespace {

/// Moves to `taken` a largest set of each small component that is soon solved exactly.
void settle_small_components(const Lists<Id>& lists, Reduced& reduced, Effort& effort) {
    constexpr std::size_t small = 96;
    std::vector<bool> is_unseen(lists.size());
    for (const Id v : reduced.undecided) is_unseen[v] = true;
    Buffer<Id> scratch(lists.size(), none);
    Buffer<Id> part;
    for (const Id start : std::exchange(reduced.undecided, {})) {
        if (!is_unseen[start]) continue;
        is_unseen[start] = false;
        part = {start};
        for (std::size_t next = 0; next < part.size(); ++next) {
            effort.spend(32 + 8 * lists[part[next]].size());
            for (const Id w : lists[part[next]]) {
                if (is_unseen[w]) part.push_back(w);
                is_unseen[w] = false;
            }
        }
        if (part.size() <= small) {
            std::ranges::sort(part);
            BranchAndBound exact(SimpleGraph(induced_lists(lists, part, scratch)).complemented());
            Buffer<Id> found;
            effort.spend(exact.run(2000 * part.size(), 0, found));
            if (exact.is_finished()) {
                for (const Id i : found) reduced.taken.push_back(part[i]);
                continue;
            }
        }
        reduced.undecided.insert(reduced.undecided.end(), part.begin(), part.end());
    }
    std::ranges::sort(reduced.undecided);
}

constexpr std::uint64_t steps_per_round = 1 << 24;

/// No one search does well on all families of graphs, so three share the effort. They exchange
/// answers only between rounds, so that the number of threads does not matter.
void search_in_turns(const SimpleGraph& graph, RankSet& best, Dice& dice, Effort& effort) {
    const Lists<Id>& lists = *graph.neighbours();
    std::optional<EdgeWeighting> weighting;
    if (lists.items.size() <= most_written_out / 4) {
        weighting.emplace(lists, best.ranks, Dice(dice.below(none)));
    }
    SwapSearch swaps(lists, best.ranks, Dice(dice.below(none)));
    std::optional<BranchAndBound> exact;
    if (graph.size() <= BranchAndBound::most_vertices) exact.emplace(graph.complemented());

    for (std::uint64_t steps = 1 << 14;
         best.ranks.size() < best.upper_bound && !effort.is_over();) {
        steps = std::min({2 * steps, steps_per_round, effort.left() / 2 + 1});
        Buffer<Id> other = best.ranks;
        in_turns(std::min(2U, threads_for(steps / 8)), 2,
                 [&](unsigned /*thread*/, std::size_t task) {
                     if (task == 0) {
                         if (weighting) weighting->run(steps, other);
                     } else if (exact) {
                         swaps.climb(steps / 4 * 3, best.ranks);
                         exact->run(steps / 4 + 1, best.ranks.size(), best.ranks);
                     } else {
                         swaps.wander(steps, best.ranks);
                     }
                 });
        if (other.size() > best.ranks.size()) best.ranks = std::move(other);
        if (exact && exact->is_finished()) best.upper_bound = static_cast<Id>(best.ranks.size());
        effort.spend(2 * steps);
        effort.report(static_cast<Id>(best.ranks.size()));
    }
}

RankSet search_remainder(const SimpleGraph& graph, Id upper_bound, Dice& dice, Effort& effort) {
    const SimpleGraph complement = graph.complemented();
    Effort first = effort.uncounted();
    RankSet best{least_degree_set(*graph.neighbours()), std::min(upper_bound, graph.size())};
    // A stop must not take the set with it.
    effort.attempt(patience_with_a_stage, [&] {
        const Id cliques = first_fit(complement, complement.largest_first(), first).count;
        best.upper_bound = std::min(best.upper_bound, cliques);
    });
    effort.report(static_cast<Id>(best.ranks.size()));
    const auto goes_on = [&] { return best.ranks.size() < best.upper_bound && !effort.is_over(); };
    if (!goes_on()) return best;
    if (graph.size() <= EdgeWeighting::most_vertices) {
        search_in_turns(graph, best, dice, effort);
        return best;
    }
    SwapSearch swaps(*graph.neighbours(), best.ranks, dice);
    while (goes_on()) {
        const std::uint64_t steps = std::min(4 * steps_per_round, effort.left());
        swaps.wander(steps, best.ranks);
        effort.spend(steps);
        effort.report(static_cast<Id>(best.ranks.size()));
    }
    return best;
}

}  // namespace

RankSet search_independent_set(const Lists<Id>& lists, Id upper_bound, Dice& dice, Effort effort) {
    Effort first = effort.uncounted();
    Reduced reduced = reduce(lists, first);
    settle_small_components(lists, reduced, first);
    const auto settled = static_cast<Id>(reduced.taken.size());
    effort.set_aside(settled);
    Buffer<Id> scratch(lists.size(), none);
    const RankSet rest =
        search_remainder(SimpleGraph(induced_lists(lists, reduced.undecided, scratch)),
                         upper_bound - settled, dice, effort);
    for (const Id v : rest.ranks) reduced.taken.push_back(reduced.undecided[v]);
    return {std::move(reduced.taken), settled + rest.upper_bound};
}

}  // namespace alga::detail
