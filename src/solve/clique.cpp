#include "solve/clique.hpp"

#include "index/renumbering.hpp"
#include "solve/branch_and_bound.hpp"
#include "solve/first_fit.hpp"
#include "solve/independent_set.hpp"
#include "solve/intervals.hpp"
#include "solve/peeling.hpp"

#include <algorithm>

// A clique is an independent set of the complement, which is searched if it can be listed.
// Otherwise the graph is first cut down to parts whose complements can.

namespace alga::detail {
namespace {

RankSet clique_among(const SimpleGraph& graph, std::span<const Id> vertices, Id upper_bound,
                     Dice& dice, Effort& effort) {
    const SimpleGraph conflicts = graph.complemented();
    RankSet found = search_independent_set(conflicts.induced(vertices), upper_bound, dice, effort);
    for (Id& v : found.ranks) v = vertices[v];
    return found;
}

void keep_larger(Buffer<Id>& best, Buffer<Id> other) {
    if (other.size() > best.size()) best = std::move(other);
}

/// A clique lies among the later neighbours of its first vertex in the order of peeling, and those
/// are few.
RankSet clique_in_sparse_graph(const SimpleGraph& graph, RankSet best, Dice& dice, Effort& effort) {
    const Lists<Id>& lists = *graph.neighbours();
    const Buffer<Id> order = peeling_order(lists);
    const Buffer<Id> place_of = inverse(order);
    keep_larger(best.ranks, greedy_clique(graph, Buffer<Id>(order.rbegin(), order.rend()), effort));

    Effort for_parts = effort.split(effort.left() / 2);
    Id open_bound = 0;
    Id first_open = none;
    Buffer<Id> later;
    Buffer<Id> scratch(graph.size(), none);
    for (Id place = graph.size(); place-- > 0 && best.ranks.size() < best.upper_bound;) {
        later.clear();
        for (const Id w : lists[order[place]]) {
            if (place_of[w] > place) later.push_back(w);
        }
        if (later.size() < best.ranks.size()) continue;
        if (!for_parts.is_over() && later.size() <= BranchAndBound::most_vertices) {
            const Lists<Id> part = induced_lists(lists, later, scratch);
            BranchAndBound exact(SimpleGraph{part});
            Buffer<Id> found;
            const std::uint64_t share = std::min<std::uint64_t>(for_parts.left(), 1 << 24);
            for_parts.spend(256 * later.size() + 16 * part.items.size() +
                            exact.run(share, best.ranks.size() - 1, found));
            for (Id& v : found) v = later[v];
            found.push_back(order[place]);
            keep_larger(best.ranks, std::move(found));
            effort.report(static_cast<Id>(best.ranks.size()));
            if (exact.is_finished()) continue;
        }
        open_bound = std::max(open_bound, static_cast<Id>(later.size() + 1));
        first_open = place;
    }
    best.upper_bound = std::clamp(open_bound, static_cast<Id>(best.ranks.size()), best.upper_bound);
    effort.report(static_cast<Id>(best.ranks.size()), best.upper_bound);
    if (best.ranks.size() == best.upper_bound || effort.is_over()) return best;

    Buffer<Id> core(
        order.end() - std::min(graph.size() - first_open, BranchAndBound::most_vertices),
        order.end());
    std::ranges::sort(core);
    keep_larger(best.ranks, clique_among(graph, core, best.upper_bound, dice, effort).ranks);
    return best;
}

/// Takes vertices of high degree until few enough are adjacent to all of them, and searches those.
RankSet clique_in_any_graph(const SimpleGraph& graph, RankSet best, Dice& dice, Effort& effort) {
    const Buffer<Id> order = graph.largest_first();
    Buffer<Word> open;
    Buffer<Word> row;
    for (Id start = 0; best.ranks.size() < best.upper_bound && !effort.is_over();) {
        Buffer<Id> clique{order[start]};
        effort.spend(graph.size() + graph.row(order[start], open));
        for (const Id v : order) {
            if (!has_bit(open.data(), v)) continue;
            if (count_bits(open) <= BranchAndBound::most_vertices / 2 || effort.is_over()) break;
            clique.push_back(v);
            effort.spend(graph.row(v, row));
            for (std::size_t i = 0; i < row.size(); ++i) open[i] &= row[i];
        }
        Buffer<Id> rest;
        for_each_bit(open, [&](Id v) { rest.push_back(v); });
        if (!effort.is_over() && clique.size() + rest.size() > best.ranks.size()) {
            effort.spend(rest.size() * (graph.row(order[start], row) + 4 * rest.size()));
            Effort part = effort.split(1 << 26);
            part.set_aside(static_cast<Id>(clique.size()));
            const RankSet found = clique_among(graph, rest, rest.size(), dice, part);
            clique.insert(clique.end(), found.ranks.begin(), found.ranks.end());
        }
        keep_larger(best.ranks, std::move(clique));
        effort.report(static_cast<Id>(best.ranks.size()));
        start = dice.below(1 + dice.below(graph.size()));
    }
    return best;
}

}  // namespace

Buffer<Id> quick_clique(const SimpleGraph& graph, Effort& effort) {
    if (!graph.interval_order().empty()) return solve_intervals(graph).clique;
    Buffer<Id> best;
    if (const Cover* cover = graph.cover()) {
        for (Id block = 0; block < cover->clique_count(); ++block) {
            const std::span<const Id> members = cover->near(Direction::successors).members(block);
            if (members.size() > best.size()) best.assign(members.begin(), members.end());
        }
        // A row for each member would cost more than the colouring.
        if (std::uint64_t{graph.size()} * best.size() > std::uint64_t{1} << 34) return best;
    }
    keep_larger(best, greedy_clique(graph, graph.largest_first(), effort));
    return best;
}

RankSet search_clique(const SimpleGraph& graph, Id upper_bound, Dice& dice, Effort& effort) {
    const SimpleGraph conflicts = graph.complemented();
    if (const Lists<Id>* lists = conflicts.neighbours()) {
        return search_independent_set(*lists, upper_bound, dice, effort);
    }
    if (conflicts.degree_sum() <= most_written_out / (graph.neighbours() != nullptr ? 16 : 1)) {
        return clique_among(graph, first_ids(graph.size()), upper_bound, dice, effort);
    }
    Effort first = effort.uncounted();
    RankSet best{quick_clique(graph, first), upper_bound};
    if (upper_bound == graph.size()) {
        best.upper_bound = first_fit(graph, graph.largest_first(), first).count;
    }
    effort.report(static_cast<Id>(best.ranks.size()), best.upper_bound);
    return graph.neighbours() != nullptr
               ? clique_in_sparse_graph(graph, std::move(best), dice, effort)
               : clique_in_any_graph(graph, std::move(best), dice, effort);
}

RankSet large_clique(const Dag& dag, bool of_complement, const SearchOptions& options) {
    constexpr std::uint64_t usual_effort = 8'000'000'000;
    Effort effort(options, Effort::Aim::most, usual_effort, dag.vertex_count());
    const SimpleGraph graph = of_complement ? SimpleGraph(dag).complemented() : SimpleGraph(dag);
    RankSet found;
    if (graph.interval_order().empty()) {
        Dice dice(options.seed);
        found = search_clique(graph, graph.size(), dice, effort);
    } else {
        found.ranks = solve_intervals(graph).clique;
        found.upper_bound = static_cast<Id>(found.ranks.size());
    }
    effort.report(static_cast<Id>(found.ranks.size()), found.upper_bound);
    std::ranges::sort(found.ranks);
    return found;
}

}  // namespace alga::detail
