#include "solve/dsatur.hpp"

#include "index/renumbering.hpp"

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
std::optional<Partition> dsatur_by_neighbours(const SimpleGraph& graph, Effort& effort) {
    const Lists<Id>& lists = *graph.neighbours();
    ListedFirstFit fit(graph);
    Contest contest(graph);
    Buffer<Word> seen(lists.items.size() / 2 + 1, 0);
    for (Id done = 0; done < graph.size() && !effort.is_stopped(); ++done) {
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
        effort.spend(64 * (1 + lists[v].size()));
    }
    return effort.is_stopped() ? std::nullopt : std::optional(std::move(fit.colours));
}

/// The most saturated vertex is the one that the fewest classes are open to.
std::optional<Partition> dsatur_by_non_neighbours(const SimpleGraph& graph, Effort& effort) {
    const Lists<Id>& lists = *graph.non_neighbours();
    ListedFirstFit fit(graph);
    Contest contest(graph);
    Lists<Id> open_to;
    Buffer<Id> open_count;
    for (Id done = 0; done < graph.size() && !effort.is_stopped(); ++done) {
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
        effort.spend(64 * (1 + lists[v].size()));
    }
    return effort.is_stopped() ? std::nullopt : std::optional(std::move(fit.colours));
}

/// The neighbours of each class are kept as bits while there is room, and else worked out again.
std::optional<Partition> dsatur_by_rows(const SimpleGraph& graph, Effort& effort) {
    const Id n = graph.size();
    const std::size_t words = words_for(n);
    Partition colours{Buffer<Id>(n, none), 0};
    Contest contest(graph);
    std::vector<Buffer<Id>> classes;
    std::vector<Buffer<Word>> kept;
    Buffer<Word> coloured(words, 0);
    Buffer<Word> row;
    Buffer<Word> other;
    Buffer<Word> scratch;
    for (Id done = 0; done < n && !effort.is_stopped(); ++done) {
        const Id v = contest.take();
        effort.spend(graph.row(v, row) + n);
        const auto is_neighbour = [&](Id w) { return has_bit(row.data(), w); };
        Id colour = 0;
        while (colour < colours.count && std::ranges::any_of(classes[colour], is_neighbour))
            ++colour;
        if (colour == colours.count) {
            classes.resize(++colours.count);
            if (colours.count * words <= most_written_out) kept.emplace_back(words, 0);
        }
        if (colour >= kept.size()) {
            scratch.assign(words, 0);
            for (const Id member : classes[colour]) {
                effort.spend(graph.row(member, other));
                unite_bits(scratch, other.data(), scratch.data());
            }
        }
        Buffer<Word>& beside = colour < kept.size() ? kept[colour] : scratch;
        classes[colours.part_of[v] = colour].push_back(v);
        set_bit(coloured.data(), v);
        for (std::size_t i = 0; i < words; ++i) {
            for_each_bit(i, row[i] & ~beside[i] & ~coloured[i],
                         [&](Id w) { contest.add_to_score(w, 1); });
            beside[i] |= row[i];
        }
    }
    return effort.is_stopped() ? std::nullopt : std::optional(std::move(colours));
}

}  // namespace

std::optional<Partition> dsatur(const SimpleGraph& graph, Effort& effort) {
    if (graph.neighbours() != nullptr) return dsatur_by_neighbours(graph, effort);
    if (graph.non_neighbours() != nullptr) return dsatur_by_non_neighbours(graph, effort);
    return dsatur_by_rows(graph, effort);
}

}  // namespace alga::detail
