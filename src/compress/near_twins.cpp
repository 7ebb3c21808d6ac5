#include "compress/near_twins.hpp"

#include "detail/dice.hpp"
#include "detail/id_table.hpp"
#include "detail/vectors.hpp"

#include <alga/detail/program.hpp>

#include <array>
#include <compare>
#include <tuple>

namespace alga::detail {
namespace {

/// A graph that shrinks by merges. One of the two vertices lives on and stands for both.
///
/// Each vertex has a random weight for each side, and its hash is the sum of its neighbours'
/// weights. A merged vertex has the sum of its parts' weights, so a merge of twins changes no other
/// hash. Hashes only propose merges: `merge` is right for any two vertices.
class ShrinkingGraph {
public:
    ShrinkingGraph(Adjacency graph, StepBudget& budget)
        : graph_(std::move(graph)),
          budget_(budget),
          alive_(words_for(graph_.size()), ~Word{0}),
          scratch_(alive_.size(), 0),
          vertices_(graph_.size()),
          active_(first_ids(graph_.size())) {
        for (const Id v : active_) {
            vertices_[v] = {{scramble(2 * v + 1), scramble(2 * v + 2)}, 0, v, false};
        }
        for (const Id v : active_) {
            enqueue(v);
            for (Id side = 0; side < graph_.side_count(); ++side) {
                budget_.spend(line(side, v).size());
                if (erase(side, v, v) && side == 0) result_.leftover.push_back({v, v});
                for_each_id(line(side, v),
                            [&](Id w) { vertices_[v].hash += vertices_[w].weights[side]; });
            }
        }
    }

    [[nodiscard]] const Adjacency& adjacency() const { return graph_; }
    [[nodiscard]] const Word* alive() const { return alive_.data(); }

    /// Merges all twins, drops the bits of the vertices that are gone, and returns the vertices
    /// that still have edges.
    std::span<const Id> tidy() {
        merge_queued_twins();
        for (ChunkRows& rows : graph_.sides) {
            budget_.spend(rows.items.size() + rows.size());
            Id kept = 0;
            for (Id v = 0, at = 0; v < rows.size(); rows.starts[++v] = kept) {
                if (!has_bit(alive(), v)) at = rows.starts[v + 1];
                for (; at < rows.starts[v + 1]; ++at) {
                    rows.items[at].bits &= alive_[rows.items[at].index];
                    if (rows.items[at].bits != 0) rows.items[kept++] = rows.items[at];
                }
            }
            rows.items.resize(kept);
        }
        std::erase_if(active_, [&](Id v) { return length(v) == 0; });
        return active_;
    }

    /// A merge that leaves few edges over often makes twins, which are then merged at once.
    void merge_and_follow(Id u, Id v) {
        const std::size_t before = result_.leftover.size();
        merge(u, v);
        if (result_.leftover.size() - before <= 8) merge_queued_twins();
    }

    Contraction finish() {
        for (const Id v : tidy()) {
            for_each_id(line(0, v), [&](Id w) {
                if (graph_.is_undirected() && w < v) return;
                result_.leftover.push_back({vertices_[v].node, vertices_[w].node});
            });
        }
        return std::move(result_);
    }

private:
    struct State {
        std::array<std::uint64_t, 2> weights;
        std::uint64_t hash;
        Id node;
        bool is_queued;
    };

    [[nodiscard]] ChunkSpan line(Id side, Id v) const { return graph_.sides[side][v]; }
    [[nodiscard]] std::size_t length(Id v) const {
        return line(0, v).size() + line(graph_.opposite(0), v).size();
    }

    /// Takes `w` out of one line of `v`, and tells whether it was there.
    bool erase(Id side, Id v, Id w) {
        ChunkSpan rest = line(side, v);
        if (!skip_to(rest, w / 64) || (rest.front().bits & bit_of(w)) == 0) return false;
        Buffer<Chunk>& chunks = graph_.sides[side].items;
        chunks[rest.data() - chunks.data()].bits &= ~bit_of(w);
        return true;
    }

    void unhash(Id side, Id v, Id w) {
        vertices_[v].hash -= vertices_[w].weights[side];
        vertices_[w].hash -= vertices_[v].weights[graph_.opposite(side)];
    }

    /// Leaves over the edges of `v` that `other` lacks.
    void leave_over(Id side, Id v, Id other, bool lives_on) {
        spread(line(side, other), scratch_.data());
        for (const Chunk& chunk : line(side, v)) {
            const Word own = chunk.bits & alive_[chunk.index] & ~scratch_[chunk.index];
            for_each_bit(chunk.index, own, [&](Id w) {
                const Id near = vertices_[v].node;
                const Id far = vertices_[w].node;
                result_.leftover.push_back(side == 0 ? Cell{near, far} : Cell{far, near});
                unhash(side, v, w);
                enqueue(w);
                if (!lives_on) return;
                erase(side, v, w);
                erase(graph_.opposite(side), w, v);
            });
        }
        unspread(line(side, other), scratch_.data());
    }

    /// The shorter lines live on, so that all merges together read each line about twice.
    void merge(Id u, Id v) {
        if (length(v) < length(u)) std::swap(u, v);
        budget_.spend(length(v) + 8);
        clear_bit(alive_.data(), u);
        clear_bit(alive_.data(), v);
        std::array<bool, 2> has_link{};
        for (Id side = 0; side < graph_.side_count(); ++side) {
            has_link[side] = erase(side, u, v);
            if (has_link[side]) unhash(side, u, v);
            leave_over(side, u, v, true);
            leave_over(side, v, u, false);
            vertices_[u].weights[side] += vertices_[v].weights[side];
        }
        set_bit(alive_.data(), u);
        enqueue(u);

        const bool forward = has_link[0];
        const bool backward = has_link[graph_.opposite(0)];
        Merge made{vertices_[u].node, vertices_[v].node, Merge::Link::apart};
        if (forward || backward) made.link = Merge::Link::left_to_right;
        if (forward && backward) made.link = Merge::Link::both_ways;
        if (backward && !forward) std::swap(made.left, made.right);
        vertices_[u].node = graph_.size() + static_cast<Id>(result_.merges.size());
        result_.merges.push_back(made);
    }

    void enqueue(Id v) {
        if (!std::exchange(vertices_[v].is_queued, true)) queue_.push_back(v);
    }

    /// The hash that `v` would have with itself in the lines of the sides in the mask. Twins have a
    /// key in common, whichever edges lie between them.
    [[nodiscard]] std::uint64_t key(Id v, Id mask) const {
        const State& state = vertices_[v];
        return state.hash + (mask & 1) * state.weights[0] + (mask >> 1) * state.weights[1];
    }

    /// Returns a twin of `v` from the table, or else enters `v` there.
    Id find_twin(Id v) {
        for (Id mask = 0; mask < 2 * graph_.side_count(); ++mask) {
            const std::uint64_t wanted = key(v, mask);
            const auto tag = static_cast<std::uint32_t>(wanted >> 32);
            const Id mirrored = graph_.is_undirected() ? mask : mask >> 1 | (mask & 1) << 1;
            bool is_entered = false;
            const Id twin = table_.find(tag, [&](Id w) {
                is_entered |= w == v;
                return w != v && has_bit(alive(), w) && key(w, mirrored) == wanted;
            });
            if (twin != none) return twin;
            if (!is_entered) table_.insert(tag, v);
        }
        return none;
    }

    void merge_queued_twins() {
        // NOLINTNEXTLINE(modernize-loop-convert): a merge adds to the queue.
        for (std::size_t next = 0; next < queue_.size(); ++next) {
            const Id v = queue_[next];
            budget_.spend(8);
            vertices_[v].is_queued = false;
            const Id twin = has_bit(alive(), v) ? find_twin(v) : none;
            if (twin != none) merge(twin, v);
        }
        queue_.clear();
    }

    Adjacency graph_;
    StepBudget& budget_;
    Buffer<Word> alive_;
    Buffer<Word> scratch_;
    Buffer<State> vertices_;
    Buffer<Id> active_;
    Buffer<Id> queue_;
    IdTable table_;
    Contraction result_;
};

/// Orders sets by the first id that only one of them has, from word `start` on and then around.
bool precedes_from(ChunkSpan a, ChunkSpan b, Id start) {
    const auto split = [&](ChunkSpan set) {
        const auto at = std::ranges::lower_bound(set, start, {}, &Chunk::index);
        return std::pair(ChunkSpan(at, set.end()), ChunkSpan(set.begin(), at));
    };
    const auto [a_late, a_early] = split(a);
    const auto [b_late, b_early] = split(b);
    for (const auto& [x, y] : {std::pair(a_late, b_late), std::pair(a_early, b_early)}) {
        const auto [i, j] = std::ranges::mismatch(x, y);
        if (i == x.end() && j == y.end()) continue;
        if (i == x.end() || j == y.end()) return j == y.end();
        if (i->index != j->index) return i->index < j->index;
        return has_bit(&i->bits, std::countr_zero(i->bits ^ j->bits));
    }
    return false;
}

/// Finds each vertex a partner with nearly the same neighbours. It sorts the vertices by their
/// lines in a few ways, and compares those that come close together.
class PartnerSearch {
public:
    PartnerSearch(ShrinkingGraph& graph, StepBudget& budget)
        : graph_(graph),
          lines_(graph.adjacency()),
          budget_(budget),
          degrees_(lines_.size()),
          best_(lines_.size()) {
        for (auto& bits : spread_) bits.assign(words_for(lines_.size()), 0);
    }

    /// Merges the closest pairs, and tells whether another round is worth its time.
    bool run_round(std::uint64_t steps) {
        const std::span<const Id> active = graph_.tidy();
        if (active.size() < 2) return false;
        std::uint64_t pass = 8 * active.size();
        for (const ChunkRows& rows : lines_.sides) pass += rows.items.size();
        const std::uint64_t breadth = std::clamp<std::uint64_t>(steps / pass, 2, 1024);
        const Id orders = std::bit_width(breadth) - 1;

        with_wide_vectors([&] {
            for (const Id v : active) degrees_[v] = degree(v);
        });
        for (const Id v : active) best_[v] = {};
        Buffer<Id> order(active.begin(), active.end());
        for (Id i = 0; i < orders; ++i) {
            sort(order, i == 2);
            with_wide_vectors([&] { compare_close(order, breadth / orders); });
        }

        Buffer<Pair> pairs;
        for (const Id v : active) {
            if (best_[v].u != none) pairs.push_back(best_[v]);
        }
        std::ranges::sort(pairs);
        pairs.resize(pairs.size() - pairs.size() / 3);
        std::size_t merged = 0;
        for (const Pair& pair : pairs) {
            if (!has_bit(graph_.alive(), pair.u) || !has_bit(graph_.alive(), pair.v)) continue;
            const Pair now = with_wide_vectors([&] { return afresh(pair); });
            if (now.unlikeness > pairs.back().unlikeness) continue;
            graph_.merge_and_follow(pair.u, pair.v);
            ++merged;
        }
        return 32 * merged > active.size();
    }

private:
    struct Pair {
        /// The neighbours that only one has and, to break ties, how few both have.
        std::uint64_t unlikeness = UINT64_MAX;
        Id u = none;
        Id v = none;
        friend std::strong_ordering operator<=>(const Pair&, const Pair&) = default;
    };

    [[nodiscard]] Id degree(Id v) const {
        Id count = 0;
        for (const ChunkRows& rows : lines_.sides) count += count_within(rows[v], graph_.alive());
        return count;
    }

    /// Sorts by the first neighbours from a random vertex on, or else by degree.
    void sort(Buffer<Id>& order, bool by_degree) {
        const ChunkRows& rows = lines_.sides[sorts_++ % lines_.side_count()];
        const Id start = dice_.one_of(order) / 64;
        Buffer<Cell> keyed;
        for (const Id v : order) {
            ChunkSpan rest = rows[v];
            Id key = none;
            if (!rest.empty()) {
                skip_to(rest, start);
                const Chunk first = rest.front().index >= start ? rest.front() : rows[v].front();
                key = (first.index - start) * 64 + std::countr_zero(first.bits);
            }
            keyed.push_back({by_degree ? degrees_[v] : key, v});
        }
        std::ranges::stable_sort(keyed, [&](Cell a, Cell b) {
            if (a.row != b.row) return a.row < b.row;
            return precedes_from(rows[a.column], rows[b.column], start);
        });
        std::ranges::transform(keyed, order.begin(), &Cell::column);
        budget_.spend(4 * order.size() * std::bit_width(order.size()));
    }

    void compare_close(std::span<const Id> order, std::size_t window) {
        for (std::size_t i = 0; i < order.size(); ++i) {
            const Id u = order[i];
            take_up(u);
            for (const Id v : order.subspan(i + 1, std::min(window, order.size() - i - 1))) {
                const Pair pair = compare(u, v);
                if (pair.unlikeness < best_[u].unlikeness) best_[u] = pair;
                if (pair.unlikeness < best_[v].unlikeness) best_[v] = pair;
            }
            put_down(u);
        }
    }

    void take_up(Id u) {
        for (Id side = 0; side < lines_.side_count(); ++side) {
            for (const auto [index, bits] : lines_.sides[side][u]) {
                spread_[side][index] = bits & graph_.alive()[index];
            }
        }
    }

    void put_down(Id u) {
        for (Id side = 0; side < lines_.side_count(); ++side) {
            unspread(lines_.sides[side][u], spread_[side].data());
        }
    }

    /// Gives no pair if a merge would hardly pay. `u` must have been taken up.
    Pair compare(Id u, Id v) {
        std::uint64_t common = 0;
        std::uint64_t links = 0;
        for (Id side = 0; side < lines_.side_count(); ++side) {
            budget_.spend(lines_.sides[side][v].size() + 4);
            common += count_within(lines_.sides[side][v], spread_[side].data());
            links += has_bit(spread_[side].data(), v) ? 1 : 0;
        }
        const std::uint64_t differing =
            std::uint64_t{degrees_[u]} + degrees_[v] - 2 * (common + links);
        if (common < 2 || 8 * common < differing) return {};
        return {differing << 32 | (none - common), u, v};
    }

    /// Earlier merges of the round may have changed the two.
    Pair afresh(const Pair& pair) {
        for (const Id v : {pair.u, pair.v}) degrees_[v] = degree(v);
        take_up(pair.u);
        const Pair result = compare(pair.u, pair.v);
        put_down(pair.u);
        return result;
    }

    ShrinkingGraph& graph_;
    const Adjacency& lines_;
    StepBudget& budget_;
    Buffer<Id> degrees_;
    std::vector<Pair> best_;
    std::array<Buffer<Word>, 2> spread_;
    Dice dice_{0};
    Id sorts_ = 0;
};

}  // namespace

Contraction merge_near_twins(Adjacency graph, std::uint64_t round_steps, StepBudget& budget) {
    ShrinkingGraph shrinking(std::move(graph), budget);
    PartnerSearch search(shrinking, budget);
    while (!budget.is_spent() && search.run_round(round_steps)) {
    }
    return shrinking.finish();
}

}  // namespace alga::detail
