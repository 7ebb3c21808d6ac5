#include "solve/dsatur.hpp"

#include "detail/renumbering.hpp"

#include <algorithm>
#include <vector>

namespace alga::detail {
namespace {

/// Gives the vertex with the highest score, and of those the first in largest-first order.
class Contest {
public:
    explicit Contest(const SimpleGraph& graph)
        : order_(graph.largest_first()), place_of_(inverse(order_)), keys_(2 * order_.size()) {
        const std::size_t n = order_.size();
        for (Id place = 0; place < n; ++place) keys_[n + place] = level << 32 | (none - place);
        for (std::size_t i = n; i-- > 1;) keys_[i] = std::max(keys_[2 * i], keys_[2 * i + 1]);
    }

    Id take() {
        const Id place = none - static_cast<Id>(keys_[1]);
        set(place, 0);
        return order_[place];
    }

    /// For a vertex that is not taken yet.
    void add_to_score(Id v, int amount) {
        const Id place = place_of_[v];
        set(place, keys_[order_.size() + place] + (static_cast<std::uint64_t>(amount) << 32));
    }

private:
    static constexpr std::uint64_t level = std::uint64_t{1} << 31;

    void set(Id place, std::uint64_t key) {
        for (std::size_t i = order_.size() + place; i > 0 && keys_[i] != key; i /= 2) {
            keys_[i] = key;
            if (i > 1) key = std::max(key, keys_[i ^ 1]);
        }
    }

    Buffer<Id> order_;
    Buffer<Id> place_of_;
    Buffer<std::uint64_t> keys_;  ///< A tree of maxima, with a leaf for each place.
};

/// Each vertex has a bit for each low colour, 32 for each neighbour, and looks for a higher one.
Partition dsatur_by_neighbours(const SimpleGraph& graph, Effort& effort) {
    const Lists<Id>& lists = *graph.neighbours();
    const Constraints unconstrained;
    FirstFit fit(graph, unconstrained);
    Contest contest(graph);
    Buffer<Word> seen(lists.items.size() / 2 + 1, 0);
    for (Id done = 0; done < graph.size(); ++done) {
        const Id v = contest.take();
        const Id colour = fit.colour(v);
        for (const Id w : lists[v]) {
            if (fit.is_coloured(w)) continue;
            if (colour < 32 * lists[w].size()) {
                const std::size_t bit = std::size_t{32} * lists.starts[w] + colour;
                if (has_bit(seen.data(), bit)) continue;
                set_bit(seen.data(), bit);
            } else if (std::ranges::any_of(lists[w], [&](Id u) {
                           return u != v && fit.colours.part_of[u] == colour;
                       })) {
                continue;
            }
            contest.add_to_score(w, 1);
        }
        effort.spend(fit.take_steps() + 64 * (1 + lists[v].size()));
    }
    return std::move(fit.colours);
}

/// The most saturated vertex is the one that the fewest classes are open to.
Partition dsatur_by_non_neighbours(const SimpleGraph& graph, Effort& effort) {
    const Lists<Id>& lists = *graph.non_neighbours();
    const Constraints unconstrained;
    FirstFit fit(graph, unconstrained);
    Contest contest(graph);
    Lists<Id> open_to;
    Buffer<Id> open_count;
    for (Id done = 0; done < graph.size(); ++done) {
        const Id v = contest.take();
        const Id colour = fit.colour(v);
        if (colour == open_to.size()) {
            for (const Id w : lists[v]) {
                if (fit.is_coloured(w)) continue;
                open_to.items.push_back(w);
                contest.add_to_score(w, -1);
            }
            open_to.close_list();
            open_count.push_back(static_cast<Id>(open_to[colour].size()));
        } else {
            Id* const open = open_to.items.data() + open_to.starts[colour];
            for (const Id w : std::span(open, std::exchange(open_count[colour], 0))) {
                if (fit.is_coloured(w)) continue;
                if (std::ranges::binary_search(lists[v], w)) {
                    open[open_count[colour]++] = w;
                } else {
                    contest.add_to_score(w, 1);
                }
            }
        }
        effort.spend(fit.take_steps() + 64 * (1 + lists[v].size()));
    }
    return std::move(fit.colours);
}

std::optional<Partition> dsatur_by_layers(const SimpleGraph& graph, Effort& effort) {
    if (graph.neighbours() != nullptr) return dsatur_by_neighbours(graph, effort);
    if (graph.non_neighbours() != nullptr) return dsatur_by_non_neighbours(graph, effort);
    if (graph.only_intervals() != nullptr) return dsatur_of_intervals(graph, effort);
    if (graph.blocks() == nullptr || !graph.intervals().empty()) return std::nullopt;
    return dsatur_by_runs(graph, effort);
}

}  // namespace

Partition dsatur(const SimpleGraph& graph, Effort& effort) {
    std::optional<Partition> colours = dsatur_by_layers(graph, effort);
    return colours ? std::move(*colours) : dsatur_by_rows(graph, effort);
}

std::optional<Partition> dsatur_if_quick(const SimpleGraph& graph, Effort& effort) {
    return graph.size() <= 30'000 ? dsatur(graph, effort) : dsatur_by_layers(graph, effort);
}

}  // namespace alga::detail
