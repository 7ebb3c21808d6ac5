#include "solve/first_fit.hpp"

#include "solve/class_maker.hpp"

#include <algorithm>

namespace alga::detail {

bool FirstFit::serves(const SimpleGraph& graph, const Constraints& constraints) {
    if (!graph.is_layered()) return false;
    if (!graph.is_complemented()) return true;
    // The complement of a union is not a union, so its layers cannot be asked one by one.
    return graph.blocks() == nullptr ? graph.intervals().size() <= 1
                                     : graph.intervals().empty() && constraints.empty();
}

FirstFit::FirstFit(const SimpleGraph& graph, const Constraints& constraints)
    : colours{Buffer<Id>(graph.size(), none), 0}, graph_(graph), constraints_(constraints) {
    if (const Blocks* blocks = graph.blocks()) {
        palettes_.push_back(
            graph.is_complemented()
                ? block_complement_palette(*blocks)
                : block_palette(*blocks, graph.size() + constraints.colours_named()));
    }
    for (const Intervals& intervals : graph.intervals()) {
        const Kinds* const kinds = palettes_.empty() ? nullptr : palettes_.back()->kinds();
        const bool takes_blocks = kinds != nullptr && kinds->count() <= 64;
        if (!takes_blocks) palettes_.emplace_back();
        palettes_.back() =
            interval_palette(intervals, graph.is_complemented(), std::move(palettes_.back()));
    }
    if (!graph.is_listed() && !graph.removed().items.empty()) next_member_.resize(graph.size());
}

Id FirstFit::lowest_free(Id v, Id from) {
    const std::span<const Id> added = graph_.added()[v];
    const std::span<const Id> removed = graph_.removed()[v];
    const Id* const colour_of = colours.part_of.data();
    steps_ += 32 + 8 * (added.size() + removed.size());
    for (const Id w : removed) {
        if (colour_of[w] != none) ++classes_[colour_of[w]].met;
    }
    for (const Id w : added) {
        if (colour_of[w] != none) classes_[colour_of[w]].met = none;
    }
    Id found = lowest_free_in_base(v, from);
    while ((found < colours.count && classes_[found].met == none) ||
           constraints_.forbids(v, found)) {
        found = lowest_free_in_base(v, found + 1);
    }
    for (const Id w : removed) {
        const Id colour = colour_of[w];
        if (colour == none) continue;
        const Id met = std::exchange(classes_[colour].met, 0);
        if (colour < from || colour >= found || met == 0 || met == none) continue;
        if (constraints_.forbids(v, colour)) continue;
        if (met == classes_[colour].size ||
            (!graph_.is_listed() && has_only_removed_neighbours(v, colour))) {
            found = colour;
        }
    }
    for (const Id w : added) {
        if (colour_of[w] != none) classes_[colour_of[w]].met = 0;
    }
    return found;
}

Id FirstFit::lowest_free_in_base(Id v, Id from) {
    if (palettes_.empty()) return graph_.is_complemented() ? lowest_empty(from) : from;
    for (std::size_t i = 0, agreed = 0; agreed < palettes_.size(); ++leaps_) {
        const Id colour = palettes_[i]->lowest_free(v, from);
        agreed = colour == std::exchange(from, colour) ? agreed + 1 : 1;
        if (++i == palettes_.size()) i = 0;
    }
    return from;
}

Id FirstFit::lowest_empty(Id from) {
    if (constraints_.empty()) return std::max(from, colours.count);
    while (from < colours.count && towards_empty_[from] != from) {
        Id& next = towards_empty_[from];
        if (next < colours.count) next = towards_empty_[next];
        from = next;
    }
    return from;
}

bool FirstFit::has_only_removed_neighbours(Id v, Id colour) {
    const auto is_removed = [&](Id w) {
        return std::ranges::binary_search(graph_.removed()[v], w);
    };
    // A neighbour of that colour may turn up soonest in the class or in any one of the vertex's
    // blocks, so they are all searched side by side.
    const Blocks* const blocks = graph_.is_complemented() ? nullptr : graph_.blocks();
    constexpr std::size_t stride = 8;
    const auto is_met_in_blocks = [&](std::size_t first) {
        for (const Id block : blocks->near(Direction::successors).blocks_with(v)) {
            const std::span<const Id> far = blocks->members(Direction::predecessors)[block];
            for (std::size_t i = first; i < std::min(far.size(), first + stride); ++i, ++steps_) {
                if (colours.part_of[far[i]] == colour && !is_removed(far[i])) return true;
            }
        }
        return false;
    };
    std::size_t searched = 0;
    // A member that turns one vertex away moves to the front, since it is likely to do so again.
    for (Id* link = &first_member_[colour]; *link != none; link = &next_member_[*link]) {
        if (blocks != nullptr && is_met_in_blocks(stride * searched++)) return false;
        const Id member = *link;
        steps_ += 32;
        if (!graph_.base_has_edge(v, member) || is_removed(member)) continue;
        *link = next_member_[member];
        next_member_[member] = std::exchange(first_member_[colour], member);
        return false;
    }
    return true;
}

void FirstFit::give(Id v, Id colour) {
    for (; colours.count <= colour; ++colours.count) {
        classes_.push_back({});
        if (!constraints_.empty()) towards_empty_.push_back(colours.count);
        if (!next_member_.empty()) first_member_.push_back(none);
    }
    colours.part_of[v] = colour;
    ++coloured_;
    if (++classes_[colour].size == 1 && !constraints_.empty()) towards_empty_[colour] = colour + 1;
    if (!next_member_.empty()) next_member_[v] = std::exchange(first_member_[colour], v);
    for (const auto& palette : palettes_) palette->give(v, colour);
}

std::size_t FirstFit::take_steps() {
    for (const auto& palette : palettes_) steps_ += std::exchange(palette->steps, 0);
    return std::exchange(steps_, 0);
}

bool FirstFit::is_thrashing() const {
    // A leap costs about as much as a row of 16,384 vertices.
    return palettes_.size() > 1 &&
           leaps_ > (coloured_ + 256) * (2 * palettes_.size() + graph_.size() / 16384);
}

Partition first_fit(const SimpleGraph& graph, std::span<const Id> order, Effort& effort,
                    const Constraints& constraints) {
    if (!FirstFit::serves(graph, constraints)) {
        return first_fit_by_rows(graph, order, effort, constraints);
    }
    FirstFit fit(graph, constraints);
    for (Id v = 0; v < graph.size() && !constraints.empty(); ++v) {
        const Id colour = constraints.preset(v);
        if (colour == none) continue;
        if (fit.lowest_free(v, colour) != colour) throw PresetClash{v};
        fit.give(v, colour);
        effort.spend(fit.take_steps());
    }
    const Lists<Id>& lists =
        graph.added().items.size() > graph.removed().items.size() ? graph.added() : graph.removed();
    constexpr std::size_t ahead = 8;
    for (std::size_t i = 0; i < order.size(); ++i) {
        if (i + 2 * ahead < order.size()) {
            prefetch(&graph.added().starts[order[i + 2 * ahead]]);
            prefetch(&graph.removed().starts[order[i + 2 * ahead]]);
            prefetch(lists[order[i + ahead]].data());
            for (const Id w : lists[order[i + ahead / 4]]) prefetch(&fit.colours.part_of[w]);
        }
        if (constraints.preset(order[i]) == none) fit.colour(order[i]);
        effort.spend(fit.take_steps());
        if (fit.is_thrashing()) return first_fit_by_rows(graph, order, effort, constraints);
    }
    return std::move(fit.colours);
}

/// This is the first class of a greedy colouring of the complement.
Buffer<Id> greedy_clique(const SimpleGraph& graph, std::span<const Id> order, Effort& effort) {
    Buffer<Id> clique;
    if (graph.is_listed()) {
        const bool is_sparse = graph.neighbours() != nullptr;
        const Lists<Id>& lists = is_sparse ? graph.added() : graph.removed();
        Buffer<Id> listed_by(graph.size(), 0);
        for (const Id v : order) {
            if (listed_by[v] != (is_sparse ? clique.size() : 0)) continue;
            clique.push_back(v);
            for (const Id w : lists[v]) ++listed_by[w];
        }
        return clique;
    }
    const SimpleGraph complement = graph.complemented();
    const Constraints unconstrained;
    if (!FirstFit::serves(complement, unconstrained)) {
        return ClassMaker(complement, order, effort).next_class({}, {});
    }
    FirstFit fit(complement, unconstrained);
    for (const Id v : order) {
        if (effort.left() == 0 && !effort.is_stopped()) break;
        if (fit.lowest_free(v) == 0) fit.give(clique.emplace_back(v), 0);
        effort.spend(fit.take_steps());
    }
    return clique;
}

}  // namespace alga::detail
