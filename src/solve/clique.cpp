#include "solve/clique.hpp"

#include "detail/renumbering.hpp"
#include "solve/branch_and_bound.hpp"
#include "solve/first_fit.hpp"
#include "solve/independent_set.hpp"
#include "solve/peeling.hpp"

#include <alga/interrupt.hpp>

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

Buffer<Id> order_for_search(const SimpleGraph& graph) {
    return graph.has_cheap_degrees() ? graph.largest_first() : graph.roughly_largest_first();
}

void keep_larger(Buffer<Id>& best, Buffer<Id> other) {
    if (other.size() > best.size()) best = std::move(other);
}

/// A clique lies among the later neighbours of its first vertex in the order of peeling, and those
/// are few.
void clique_in_sparse_graph(const SimpleGraph& graph, RankSet& best, Dice& dice, Effort& effort) {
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
        if (place % 4096 == 0) interruption_point();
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
    if (best.ranks.size() == best.upper_bound || effort.is_over()) return;

    Buffer<Id> core(
        order.end() - std::min(graph.size() - first_open, BranchAndBound::most_vertices),
        order.end());
    std::ranges::sort(core);
    keep_larger(best.ranks, clique_among(graph, core, best.upper_bound, dice, effort).ranks);
}

/// Takes vertices of high degree until few enough are adjacent to all of them, and searches those.
void clique_in_any_graph(const SimpleGraph& graph, RankSet& best, Dice& dice, Effort& effort) {
    const Buffer<Id> order = order_for_search(graph);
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
}

/// The largest clique that one layer shows, less one end of each pair removed from it.
Buffer<Id> clique_of_a_layer(const SimpleGraph& graph) {
    Buffer<Id> best;
    const Blocks* const blocks = graph.blocks();
    for (Id block = 0; blocks != nullptr && block < blocks->clique_count(); ++block) {
        const std::span<const Id> members = blocks->members(Direction::successors)[block];
        if (members.size() > best.size() && !graph.is_complemented()) {
            best.assign(members.begin(), members.end());
        }
    }
    if (!graph.is_complemented() || (blocks == nullptr && graph.intervals().size() == 1)) {
        for (const Intervals& layer : graph.intervals()) {
            keep_larger(best, layer.solve(graph.is_complemented()).clique);
        }
    }
    std::vector<bool> is_barred(graph.size());
    Buffer<Id> kept;
    for (const Id v : best) {
        if (is_barred[v]) continue;
        kept.push_back(v);
        for (const Id w : graph.removed()[v]) is_barred[w] = true;
    }
    return kept;
}

}  // namespace

Buffer<Id> quick_clique(const SimpleGraph& graph, Effort& effort) {
    Buffer<Id> best = clique_of_a_layer(graph);
    if (graph.only_intervals() != nullptr) return best;
    // A row for each member could cost more than a colouring.
    const bool needs_rows = !FirstFit::serves(graph.complemented(), {});
    if (needs_rows && std::uint64_t{graph.size()} * best.size() > 1 << 24) return best;
    const std::size_t memberships = graph.blocks() != nullptr ? graph.blocks()->size() : 0;
    const std::size_t flips = graph.added().items.size() + graph.removed().items.size();
    Effort share = effort.uncounted().split(128 * (graph.size() + memberships + flips) + (1 << 20));
    keep_larger(best, greedy_clique(graph, graph.roughly_largest_first(), share));
    return best;
}

void search_clique(const SimpleGraph& graph, RankSet& best, Dice& dice, Effort& effort) {
    const SimpleGraph conflicts = graph.complemented();
    RankSet found;
    if (const Lists<Id>* lists = conflicts.neighbours()) {
        found = search_independent_set(*lists, best.upper_bound, dice, effort);
    } else if (graph.has_cheap_degrees() &&
               conflicts.degree_sum() <= most_written_out / (graph.is_listed() ? 16 : 1)) {
        found = clique_among(graph, first_ids(graph.size()), best.upper_bound, dice, effort);
    } else if (graph.is_listed()) {
        return clique_in_sparse_graph(graph, best, dice, effort);
    } else {
        return clique_in_any_graph(graph, best, dice, effort);
    }
    keep_larger(best.ranks, std::move(found.ranks));
    best.upper_bound = found.upper_bound;
}

RankSet large_clique(const Dag& dag, bool of_complement, const SearchOptions& options) {
    constexpr std::uint64_t usual_effort = 8'000'000'000;
    const Id n = dag.vertex_count();
    Effort effort(options, Effort::Aim::most, usual_effort, n);
    Effort first = effort.uncounted();
    RankSet best{first_ids(std::min(n, 1U)), n};
    const auto goes_on = [&] {
        effort.report(static_cast<Id>(best.ranks.size()), best.upper_bound);
        return best.ranks.size() < best.upper_bound && !effort.is_stopped();
    };
    const Structure& structure = dag.structure();
    std::optional<SimpleGraph> graph;
    effort.attempt(patience_with_first_answer(structure.size()), [&] {
        graph.emplace(structure);
        if (of_complement) graph = graph->complemented();
        keep_larger(best.ranks, clique_of_a_layer(*graph));
        keep_larger(best.ranks, quick_clique(*graph, first));
        if (graph->only_intervals()) best.upper_bound = static_cast<Id>(best.ranks.size());
    });
    effort.attempt(patience_with_a_stage, [&] {
        const auto bound_by_colours = [&](std::span<const Id> order) {
            best.upper_bound = std::min(best.upper_bound, first_fit(*graph, order, first).count);
        };
        // The search of a nearly complete graph bounds it better, after its reductions.
        if (goes_on() && graph->non_neighbours() == nullptr) {
            bound_by_colours(graph->roughly_largest_first());
        }
        if (goes_on() && !graph->is_listed() && graph->has_cheap_degrees()) {
            graph = graph->listed_if_short();
            bound_by_colours(graph->largest_first());
        }
        Dice dice(options.seed);
        if (goes_on()) search_clique(*graph, best, dice, effort);
    });
    effort.report(static_cast<Id>(best.ranks.size()), best.upper_bound);
    std::ranges::sort(best.ranks);
    return best;
}

}  // namespace alga::detail
