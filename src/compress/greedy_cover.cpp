#include "compress/greedy_cover.hpp"

#include "detail/vectors.hpp"

#include <array>

namespace alga::detail {
namespace {

/// A clique has all its members on side 0, which is its own opposite.
struct GrownBlock {
    std::array<Buffer<Id>, 2> members;
    bool is_clique = false;
    std::uint64_t gain = 0;  ///< The pairs in it that no earlier block has.

    /// Makes it the edge from `v` to `w`, or only `v` if `w` is `none`.
    void reset(Id v, Id w, bool as_clique) {
        members[0].assign(1, v);
        members[1].clear();
        if (w != none) members[as_clique ? 0 : 1].push_back(w);
        is_clique = as_clique;
        gain = 0;
    }

    [[nodiscard]] Id side_count() const { return is_clique ? 1 : 2; }
    [[nodiscard]] Id opposite(Id side) const { return is_clique ? 0 : 1 - side; }
    [[nodiscard]] std::size_t size() const { return members[0].size() + members[1].size(); }
    [[nodiscard]] std::uint64_t pair_count() const {
        const std::uint64_t count = members[0].size();
        return is_clique ? count * (count - 1) / 2 : count * members[1].size();
    }
};

/// Gives every word to the lines that have many, so that those need no search.
Adjacency with_full_lines(const Adjacency& graph) {
    const auto word_count = static_cast<Id>(words_for(graph.size()));
    Adjacency result;
    for (const ChunkRows& rows : graph.sides) {
        ChunkRows& full = result.sides.emplace_back();
        for (Id v = 0; v < rows.size(); ++v) {
            if (4 * rows[v].size() < word_count) {
                full.push_list(rows[v]);
                continue;
            }
            for (Id index = 0; index < word_count; ++index) full.items.push_back({index, 0});
            for (const Chunk chunk : rows[v]) full.items[full.starts.back() + chunk.index] = chunk;
            full.close_list();
        }
    }
    return result;
}

/// Some blocks, with their totals.
struct GrownCover {
    std::vector<GrownBlock> blocks;
    std::size_t size = 0;
    std::uint64_t pair_count = 0;
    std::uint64_t gain = 0;
};

class CoverSearch {
public:
    explicit CoverSearch(const Adjacency& graph)
        : graph_(with_full_lines(graph)),
          edge_count_(count_ids(graph.sides[0].items) / (graph.is_undirected() ? 2 : 1)) {}

    /// Makes a new cover, or gives up once that has `enough` members. It begins with the blocks of
    /// an earlier one, the largest first, each cut down to what is still needed and grown again.
    GrownCover run(std::vector<GrownBlock> earlier, bool grows_bicliques, std::size_t enough,
                   StepBudget& budget) {
        budget_ = &budget;
        open_.clear();
        open_count_ = edge_count_;
        for (const ChunkRows& rows : graph_.sides) {
            Buffer<Word>& open = open_.emplace_back(rows.items.size());
            std::ranges::transform(rows.items, open.begin(), &Chunk::bits);
        }
        std::ranges::stable_sort(earlier, std::greater<>(), &GrownBlock::pair_count);
        for (GrownBlock& block : earlier) {
            trim(block);
            if (block.gain > 0 && (block.is_clique || grows_bicliques)) grow(block);
            if (is_worthwhile(block)) take(block);
        }
        for (Id v = graph_.size(); v-- > 0;) {
            // Without a budget, each open edge will be a member of a star.
            if (cover_.size + (budget.is_spent() ? open_count_ : 0) >= enough) {
                cover_ = {{}, SIZE_MAX};
                break;
            }
            cover_row(v, grows_bicliques);
        }
        return std::exchange(cover_, {});
    }

private:
    /// One word of the vertices that could join a side. `useful` ones would cover an open edge.
    struct Candidates {
        Id index;
        Word bits;
        Word useful;
    };

    /// Otherwise stars hold its new edges in fewer members.
    static bool is_worthwhile(const GrownBlock& block) {
        return block.gain > 0 && block.gain >= block.size();
    }

    /// Calls `visit(word, bits, open)` for each of the words that the line of `v` has too.
    template <std::ranges::forward_range Words, std::copy_constructible Visit>
    void meet(Words& words, Id side, Id v, Visit visit) {
        const Id own = std::min(side, graph_.side_count() - 1);
        const ChunkRows& rows = graph_.sides[own];
        ChunkSpan rest = rows[v];
        Word* const open = open_[own].data() + rows.starts[v];
        const Chunk* const first = rest.data();
        if (rest.size() == words_for(graph_.size())) {
            budget_->spend(words.size() + 16);
            for (auto& word : words) visit(word, first[word.index].bits, open[word.index]);
            return;
        }
        budget_->spend(8 * words.size() + 48);
        for (auto& word : words) {
            if (skip_to(rest, word.index))
                visit(word, rest.front().bits, open[rest.data() - first]);
        }
    }

    /// Grows a block from each open edge of `v`. The edges that give none make a star.
    void cover_row(Id v, bool grows_bicliques) {
        const ChunkSpan row = graph_.sides[0][v];
        const Word* open = open_[0].data() + graph_.sides[0].starts[v];
        // A row that has failed to give a biclique will probably fail again, and at some cost.
        unsigned biclique_tries = grows_bicliques ? 2 : 0;
        star_.reset(v, none, false);
        for (std::size_t i = row.size(); i-- > 0;) {
            for (Word left = open[i]; left != 0; left &= open[i]) {
                const Id w = row[i].index * 64 + std::bit_width(left) - 1;
                left &= ~bit_of(w);
                if (!budget_->is_spent() && cover_edge(v, w, biclique_tries)) continue;
                star_.members[1].push_back(w);
            }
        }
        if (star_.members[1].empty()) return;
        trim(star_);
        if (star_.gain > 0) take(star_);
    }

    bool cover_edge(Id v, Id w, unsigned& biclique_tries) {
        clique_.reset(v, w, true);
        if (graph_.is_undirected()) grow(clique_);
        if (biclique_tries > 0) {
            biclique_.reset(v, w, false);
            grow(biclique_);
            if (is_worthwhile(biclique_) &&
                biclique_.gain * clique_.size() >= clique_.gain * biclique_.size()) {
                take(biclique_);
                return true;
            }
            --biclique_tries;
        }
        if (is_worthwhile(clique_)) take(clique_);
        return is_worthwhile(clique_);
    }

    /// Adds useful candidates while there are any, to the smaller side first. The one of least
    /// degree is the least likely to be joined to the members by chance.
    void grow(GrownBlock& block) {
        for (Id side = 0; side < block.side_count(); ++side) {
            const Id far = block.opposite(side);
            const ChunkRows& rows = graph_.sides[std::min(side, graph_.side_count() - 1)];
            candidates_[far].clear();
            for (const auto [index, bits] : rows[std::ranges::max(block.members[side])]) {
                candidates_[far].push_back({index, bits, 0});
            }
            for (const Id v : block.members[side]) narrow(far, side, v);
            for (const Id v : block.members[far]) strike(far, v);
        }
        while (!budget_->is_spent()) {
            Id side = block.is_clique || block.members[0].size() <= block.members[1].size() ? 0 : 1;
            Id v = last_useful(side);
            if (v == none && !block.is_clique) {
                side = 1 - side;
                v = last_useful(side);
            }
            if (v == none) break;
            block.members[side].push_back(v);
            if (!block.is_clique) strike(side, v);
            narrow(block.opposite(side), side, v);
        }
        trim(block);
    }

    void strike(Id side, Id v) {
        Buffer<Candidates>& words = candidates_[side];
        const auto word = std::ranges::lower_bound(words, v / 64, {}, &Candidates::index);
        if (word != words.end() && word->index == v / 64) word->bits &= ~bit_of(v);
        while (!words.empty() && words.back().bits == 0) words.pop_back();
    }

    /// Keeps the candidates for the side `far` that are joined to `v`.
    void narrow(Id far, Id side, Id v) {
        Buffer<Candidates>& words = candidates_[far];
        std::size_t kept = 0;
        meet(words, side, v, [&](Candidates word, Word bits, Word open) {
            words[kept] = {word.index, word.bits & bits, word.useful | open};
            kept += words[kept].bits != 0 ? 1 : 0;
        });
        words.resize(kept);
    }

    Id last_useful(Id side) {
        for (std::size_t i = candidates_[side].size(); i-- > 0; budget_->spend(1)) {
            const auto [index, bits, useful] = candidates_[side][i];
            if ((bits & useful) != 0) return index * 64 + std::bit_width(bits & useful) - 1;
        }
        return none;
    }

    /// Calls `visit(bits, open)` on the words of the opposite side for each member, and keeps the
    /// members for which it returned true at least once.
    template <std::predicate<Word, Word&> Visit>
    void filter(GrownBlock& block, Visit visit) {
        for (Id side = 0; side < block.side_count(); ++side) {
            Buffer<Id>& far = block.members[block.opposite(side)];
            if (!std::ranges::is_sorted(far)) std::ranges::sort(far);
            words_.clear();
            for (const Id w : far) push_id(words_, 0, w);
            std::erase_if(block.members[side], [&](Id v) {
                bool stays = false;
                with_wide_vectors([&] {
                    meet(words_, side, v, [&](Chunk word, Word /*bits*/, Word& open) {
                        stays |= visit(word.bits, open);
                    });
                });
                return !stays;
            });
        }
    }

    /// Drops the members that cover no open edge, and works out the gain.
    void trim(GrownBlock& block) {
        std::uint64_t ends = 0;
        filter(block, [&](Word bits, Word open) {
            ends += std::popcount(bits & open);
            return (bits & open) != 0;
        });
        block.gain = ends / 2;
    }

    void take(GrownBlock& block) {
        filter(block, [](Word bits, Word& open) {
            open &= ~bits;
            return true;
        });
        open_count_ -= block.gain;
        cover_.size += block.size();
        cover_.pair_count += block.pair_count();
        cover_.gain += block.gain;
        cover_.blocks.push_back(block);
    }

    Adjacency graph_;
    std::uint64_t edge_count_;
    StepBudget* budget_ = nullptr;
    std::vector<Buffer<Word>> open_;  ///< The edges not yet covered, laid out as the lines are.
    std::uint64_t open_count_ = 0;
    GrownCover cover_;

    // These are kept only for their memory.
    std::array<Buffer<Candidates>, 2> candidates_;
    Buffer<Chunk> words_;
    GrownBlock clique_;
    GrownBlock biclique_;
    GrownBlock star_;
};

}  // namespace

// Where the graph is made of cliques, a biclique across several of them often looks better at first
// and spoils the rest. So one cover is begun without bicliques, and one with them.
BlockCover<Id> greedy_cover(const Adjacency& graph, std::uint64_t work) {
    CoverSearch search(graph);
    GrownCover best{{}, SIZE_MAX};
    const auto improve = [&](const std::vector<GrownBlock>& earlier, bool grows_bicliques,
                             StepBudget& budget) {
        const std::size_t before = best.size;
        GrownCover next = search.run(earlier, grows_bicliques, before, budget);
        if (next.size < before) best = std::move(next);
        return best.size < before - before / 100;
    };
    StepBudget for_cliques(48 * work);
    StepBudget for_bicliques((graph.is_undirected() ? 12 : 48) * work);
    if (graph.is_undirected()) improve({}, false, for_cliques);
    const bool needs_bicliques = improve({}, true, for_bicliques);
    StepBudget& budget = needs_bicliques ? for_bicliques : for_cliques;
    // Blocks that hardly overlap have no members to spare.
    for (bool pays = best.pair_count > best.gain + best.gain / 100; pays && !budget.is_spent();) {
        pays = improve(best.blocks, needs_bicliques, budget);
    }

    BlockCover<Id> cover;
    for (const GrownBlock& block : best.blocks) {
        const auto& [left, right] = block.members;
        if (block.is_clique) {
            cover.cliques.emplace_back(left.begin(), left.end());
        } else {
            cover.bicliques.push_back(
                {{left.begin(), left.end()}, {right.begin(), right.end()}, graph.is_undirected()});
        }
    }
    return cover;
}

}  // namespace alga::detail
