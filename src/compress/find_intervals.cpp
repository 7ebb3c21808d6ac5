#include "compress/find_intervals.hpp"

#include "detail/runs.hpp"
#include "detail/vectors.hpp"
#include "structure/layers/ranges.hpp"

#include <alga/detail/program.hpp>

namespace alga::detail {
namespace {

/// Lexicographic breadth-first search, in which ties go to the least vertex. The vertices still to
/// come are one linked list, cut into classes. A visit moves its neighbours to the front of theirs.
Buffer<Id> lexicographic_search(const ChunkRows& rows) {
    struct Link {
        Id previous;
        Id next;
        Id group;
    };
    struct Group {
        Id first;
        Id size;
        Id split_by = none;
        Id front = none;
    };
    const Id n = rows.size();
    Buffer<Link> links(n + 1);
    for (Id v = 0; v <= n; ++v) links[v] = {v == 0 ? n : v - 1, v == n ? 0 : v + 1, 0};
    std::vector<Group> groups{{0, n}};
    Buffer<Id> unused;
    const auto leave = [&](Id v) {
        const auto [previous, next, group] = links[v];
        links[previous].next = next;
        links[next].previous = previous;
        if (groups[group].first == v) groups[group].first = next;
        if (--groups[group].size == 0) unused.push_back(group);
    };
    Buffer<Word> waiting(words_for(n), ~Word{0});
    Buffer<Id> order;
    for (Id pivot = links[n].next; pivot != n; pivot = links[n].next) {
        if (order.size() % 64 == 0) interruption_point();
        order.push_back(pivot);
        clear_bit(waiting.data(), pivot);
        leave(pivot);
        for (const auto [index, bits] : rows[pivot]) {
            for_each_bit(index, bits & waiting[index], [&](Id v) {
                const Id old = links[v].group;
                if (groups[old].split_by != pivot) {
                    if (unused.empty()) {
                        unused.push_back(static_cast<Id>(groups.size()));
                        groups.emplace_back();
                    }
                    groups[unused.back()] = {v, 0};
                    groups[old].split_by = pivot;
                    groups[old].front = unused.back();
                    unused.pop_back();
                }
                leave(v);
                const Id next = groups[old].first;
                links[v] = {links[next].previous, next, groups[old].front};
                links[links[v].previous].next = links[next].previous = v;
                ++groups[links[v].group].size;
            });
        }
    }
    return order;
}

/// A wrong edge between distant intervals would lead a search astray, and is in no triangle. This
/// drops such edges, until the budget is spent.
ChunkRows without_shortcuts(const ChunkRows& rows, StepBudget budget) {
    ChunkRows result;
    Buffer<Word> neighbours(words_for(rows.size()), 0);
    const auto is_in_triangle = [&](Id w) {
        const auto common = std::ranges::find_if(
            rows[w], [&](Chunk chunk) { return (chunk.bits & neighbours[chunk.index]) != 0; });
        budget.spend(common - rows[w].begin() + 1);
        return common != rows[w].end();
    };
    for (Id v = 0; v < rows.size(); ++v, result.close_list()) {
        spread(rows[v], neighbours.data());
        for_each_id(rows[v], [&](Id w) {
            if (budget.is_spent() || is_in_triangle(w))
                push_id(result.items, result.starts.back(), w);
        });
        unspread(rows[v], neighbours.data());
    }
    return result;
}

/// Keeps the best of the orders that it is shown, after improving each. If intervals are in order
/// of begin, the later neighbours of each are one run straight after it. Any other run is *stray*.
class OrderJudge {
public:
    explicit OrderJudge(const ChunkRows& rows)
        : rows_(rows),
          degrees_(rows.size()),
          keys_(rows.size()),
          scratch_(words_for(rows.size()), 0) {
        for (Id v = 0; v < rows.size(); ++v) degrees_[v] = count_ids(rows[v]);
    }

    Buffer<Id> best;
    std::size_t fewest = SIZE_MAX;  ///< The stray runs in the best order.

    /// Takes the earlier vertices that one does not meet to be the intervals that end before it.
    /// Their number then gives the order of begins. Less the number of those after it, it gives the
    /// order of middles, which is the next guess. A few wrong edges hardly move those counts.
    void offer(Buffer<Id> order) {
        for (std::size_t least = SIZE_MAX; fewest > 0;) {
            interruption_point();
            Buffer<Word> before(scratch_.size(), 0);
            with_wide_vectors([&] {
                for (Id at = 0; at < order.size(); set_bit(before.data(), order[at++])) {
                    keys_[order[at]] = at - count_within(rows_[order[at]], before.data());
                }
            });
            Buffer<Id> by_begin = sorted_by(order, [&](Id v) { return keys_[v]; });
            const std::size_t strays = with_wide_vectors([&] { return stray_runs(by_begin); });
            if (strays < fewest) {
                fewest = strays;
                best = std::move(by_begin);
            }
            if (strays >= least - least / 16) return;
            least = strays;
            order = sorted_by(order, [&](Id v) { return keys_[v] + degrees_[v] / 2; });
        }
    }

private:
    template <std::invocable<Id> Key>
    static Buffer<Id> sorted_by(std::span<const Id> order, Key key) {
        return Lists<Id>::group(order.size(),
                                [&](auto put) {
                                    for (const Id v : order) put(key(v), v);
                                })
            .items;
    }

    /// A stray run begins at a place whose earlier neighbour does not meet the place before it.
    std::size_t stray_runs(std::span<const Id> order) {
        std::size_t count = 0;
        Buffer<Word> before(scratch_.size(), 0);
        for (std::size_t at = 1; at < order.size(); set_bit(before.data(), order[at++ - 1])) {
            spread(rows_[order[at - 1]], scratch_.data());
            for (const auto [index, bits] : rows_[order[at]]) {
                count += std::popcount(bits & before[index] & ~scratch_[index]);
            }
            unspread(rows_[order[at - 1]], scratch_.data());
        }
        return count;
    }

    const ChunkRows& rows_;
    Buffer<Id> degrees_;
    Buffer<Id> keys_;
    Buffer<Word> scratch_;
};

/// Takes `order` as the order of begins, and ends each interval where it gets the fewest of its
/// later neighbours wrong.
std::optional<Structure> intervals_in_order(const ChunkRows& rows, Buffer<Id> order,
                                            std::size_t most_flips) {
    const ChunkRows placed = transposed_in_order(rows, order);
    Lists<Run> ranges;
    Buffer<Cell> flips;
    Runs later;
    for (Id at = 0; at < placed.size(); ++at, later.clear(), ranges.close_list()) {
        if (at % 64 == 0) interruption_point();
        Run range{at + 1, at + 1};
        std::int64_t best_lead = 0;
        std::int64_t count = 0;
        for_each_id(placed[at], [&](Id w) {
            if (w <= at) return;
            extend(later, {w, w + 1});
            const std::int64_t lead = 2 * ++count - (w - at);  // The right ones less the wrong.
            if (lead <= best_lead) return;
            best_lead = lead;
            range.end = w + 1;
        });
        if (best_lead > 0) ranges.items.push_back(range);
        const RunSpan chosen(&range, best_lead > 0 ? 1 : 0);
        for_each_combined(later, chosen, std::not_equal_to<>(), [&](Run wrong) {
            for (Id w = wrong.begin; w < wrong.end; ++w) {
                flips.insert(flips.end(), {{order[at], order[w]}, {order[w], order[at]}});
            }
        });
        if (flips.size() > most_flips) return std::nullopt;
    }
    const Id n = rows.size();
    return Structure(n, {make_ranges(order, ranges, ranges)}, false, Listed(n, flips), true);
}

}  // namespace

// Each search breaks its ties by the reverse of the last one's order. On intervals, a few such
// sweeps put any two that do not meet the right way round, which is all that the judge needs.
std::optional<Structure> find_intervals(const ChunkRows& rows, std::uint64_t effort) {
    const std::uint64_t edges = with_wide_vectors([&] { return count_ids(rows.items); });
    OrderJudge judge(rows);
    Buffer<Id> order = lexicographic_search(rows);
    const auto sweep = [&](const ChunkRows& guide) {
        std::ranges::reverse(order);
        Buffer<Id> next = lexicographic_search(transposed_in_order(guide, order));
        for (Id& v : next) v = order[v];
        order = std::move(next);
        judge.offer(order);
    };
    sweep(rows);
    if (judge.fewest > rows.size() / 4 + edges / 6) return std::nullopt;
    for (int i = 0; i < 2 && judge.fewest > 0; ++i) sweep(rows);
    if (judge.fewest > 0) {
        const ChunkRows guide = without_shortcuts(rows, StepBudget(16 * effort * edges));
        for (std::uint64_t i = 0; i < 2 + effort && judge.fewest > 0; ++i) sweep(guide);
    }
    const std::size_t most_flips = rows.size() + edges / 32;
    if (judge.fewest > most_flips) return std::nullopt;
    return intervals_in_order(rows, std::move(judge.best), most_flips);
}

}  // namespace alga::detail
