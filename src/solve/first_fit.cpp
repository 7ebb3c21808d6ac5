#include "solve/first_fit.hpp"

#include "detail/vectors.hpp"
#include "index/renumbering.hpp"

#include <algorithm>
#include <array>
#include <map>

namespace alga::detail {
namespace {

/// The colours on the far side of each block of a cover: as bits up to 64 times the size of that
/// side, and listed beyond. So the sets take O(1) a membership.
class BlockColours {
public:
    explicit BlockColours(const Cover& cover)
        : near_(cover.near(Direction::successors)),
          far_(cover.far(Direction::successors)),
          taken_(words_for(cover.vertex_count()) + stride + 1, 0) {
        std::size_t words = 0;
        std::size_t members = 0;
        for (Id block = 0; block < cover.block_count(); ++block) {
            const std::size_t size = far_.members(block).size();
            const auto width = static_cast<Id>(std::min(size, taken_.size()));
            sets_.push_back({words, members, width, 0, 0});
            words += width;
            if (width < taken_.size()) members += size;
        }
        words_.assign(words, 0);
        listed_.resize(members);
    }

    Id lowest_free(Id v, std::size_t& steps) {
        const std::span<const Id> blocks = near_.blocks_with(v);
        Id word = 0;
        for (const Id block : blocks) {
            word = std::max(word, sets_[block].full_words);
            for (const Id colour : listed(block)) set_bit(taken_.data(), colour);
            steps += 32 + 2 * sets_[block].listed_count;
        }
        const Id found = with_wide_vectors([&] {
            for (;; word += stride, steps += 4 * blocks.size()) {
                const auto bits = united(blocks, word);
                for (Id i = 0; i < stride; ++i) {
                    if (~bits[i] != 0) return 64 * (word + i) + std::countr_one(bits[i]);
                }
            }
        });
        for (const Id block : blocks) {
            for (const Id colour : listed(block)) clear_bit(taken_.data(), colour);
        }
        return found;
    }

    void give(Id v, Id colour) {
        for (const Id block : far_.blocks_with(v)) {
            Set& set = sets_[block];
            Word* const bits = words_.data() + set.first_word;
            if (colour / 64 >= set.width) {
                listed_[set.first_listed + set.listed_count++] = colour;
                continue;
            }
            set_bit(bits, colour);
            while (set.full_words < set.width && ~bits[set.full_words] == 0) ++set.full_words;
        }
    }

private:
    static constexpr Id stride = 16;

    struct Set {
        std::size_t first_word;
        std::size_t first_listed;
        Id width;
        Id full_words;
        Id listed_count;
    };

    [[nodiscard]] std::span<const Id> listed(Id block) const {
        return {listed_.data() + sets_[block].first_listed, sets_[block].listed_count};
    }

    [[nodiscard]] std::array<Word, stride> united(std::span<const Id> blocks, Id word) const {
        std::array<Word, stride> bits{};
        std::copy_n(taken_.begin() + word, stride, bits.begin());
        for (const Id block : blocks) {
            const Set& set = sets_[block];
            const Word* const more = words_.data() + set.first_word;
            if (word + stride <= set.width) {
                for (std::size_t i = 0; i < stride; ++i) bits[i] |= more[word + i];
            } else {
                for (Id i = word; i < set.width; ++i) bits[i - word] |= more[i];
            }
        }
        return bits;
    }

    const Cover::Side& near_;
    const Cover::Side& far_;
    Buffer<Set> sets_;
    Buffer<Word> words_;
    Buffer<Id> listed_;
    Buffer<Word> taken_;  ///< The listed colours of one vertex's blocks; 0 between calls.
};

Partition first_fit_by_blocks(const Cover& cover, std::span<const Id> order, Effort& effort) {
    Partition colours{Buffer<Id>(order.size()), 0};
    BlockColours blocks(cover);
    for (const Id v : order) {
        std::size_t steps = 0;
        blocks.give(v, colours.part_of[v] = blocks.lowest_free(v, steps));
        colours.count = std::max(colours.count, colours.part_of[v] + 1);
        effort.spend(steps);
    }
    return colours;
}

/// Makes one class after another, from bit rows.
class ClassMaker {
public:
    ClassMaker(const SimpleGraph& graph, std::span<const Id> order, Effort& effort)
        : graph_(graph),
          order_(order),
          place_of_(inverse(order)),
          effort_(effort),
          uncoloured_(words_for(order.size()), 0) {
        for (const Id v : order) set_bit(uncoloured_.data(), v);
    }

    /// Empty once all are coloured.
    Buffer<Id> next_class(std::span<const Id> preset, std::span<const Id> barred) {
        Buffer<Id> members;
        open_ = uncoloured_;
        for (const Id v : preset) set_bit(open_.data(), v);
        for (const Id v : preset) {
            if (!has_bit(open_.data(), v)) throw PresetClash{v};
            take(v, members);
        }
        for (const Id v : barred) clear_bit(open_.data(), v);
        for (const Id v : order_) {
            if (has_bit(open_.data(), v)) take(v, members);
        }
        return members;
    }

    void withhold(Id v) { clear_bit(uncoloured_.data(), v); }

    Buffer<Id> next_class() {
        while (first_ < order_.size() && !has_bit(uncoloured_.data(), order_[first_])) ++first_;
        Buffer<Id> members;
        if (first_ == order_.size()) return members;
        open_ = uncoloured_;
        take(order_[first_], members);
        const auto offer = [&](std::size_t place) {
            if (has_bit(open_.data(), order_[place])) take(order_[place], members);
        };
        if (32 * count_bits(open_) >= order_.size() - first_) {
            for (std::size_t place = first_; place < order_.size(); ++place) offer(place);
            effort_.spend(order_.size() - first_);
        } else {
            Buffer<Id> places;
            for_each_bit(open_, [&](Id v) { places.push_back(place_of_[v]); });
            std::ranges::sort(places);
            std::ranges::for_each(places, offer);
            effort_.spend(32 * places.size());
        }
        return members;
    }

private:
    void take(Id v, Buffer<Id>& members) {
        members.push_back(v);
        clear_bit(uncoloured_.data(), v);
        clear_bit(open_.data(), v);
        effort_.spend(graph_.row(v, row_));
        for (std::size_t i = 0; i < row_.size(); ++i) open_[i] &= ~row_[i];
    }

    const SimpleGraph& graph_;
    std::span<const Id> order_;
    Buffer<Id> place_of_;
    Effort& effort_;
    std::size_t first_ = 0;
    Buffer<Word> uncoloured_;
    Buffer<Word> open_;  ///< Those that can still join the class.
    Buffer<Word> row_;
};

}  // namespace

ListedFirstFit::ListedFirstFit(const SimpleGraph& graph)
    : colours{Buffer<Id>(graph.size(), none), 0},
      lists_missing_(graph.neighbours() == nullptr),
      lists_(lists_missing_ ? *graph.non_neighbours() : *graph.neighbours()) {}

Id ListedFirstFit::colour(Id v) {
    const Id found = lists_missing_ ? lowest_within(v) : lowest_unused(v);
    for (const Id w : lists_[v]) {
        if (is_coloured(w)) classes_[colours.part_of[w]].met = 0;
    }
    if (found == colours.count) {
        ++colours.count;
        classes_.emplace_back(Class{});
    }
    ++classes_[found].size;
    return colours.part_of[v] = found;
}

Id ListedFirstFit::lowest_unused(Id v) {
    for (const Id w : lists_[v]) {
        if (is_coloured(w)) classes_[colours.part_of[w]].met = 1;
    }
    Id lowest = 0;
    while (classes_[lowest].met != 0) ++lowest;
    return lowest;
}

/// The lowest class that lies wholly among the non-neighbours, or else a new one.
Id ListedFirstFit::lowest_within(Id v) {
    Id lowest = colours.count;
    for (const Id w : lists_[v]) {
        const Id colour = colours.part_of[w];
        if (colour != none && ++classes_[colour].met == classes_[colour].size) {
            lowest = std::min(lowest, colour);
        }
    }
    return lowest;
}

Partition first_fit(const SimpleGraph& graph, std::span<const Id> order, Effort& effort,
                    const Constraints& constraints) {
    if (!constraints.empty()) {
        Partition colours{Buffer<Id>(order.size()), 0};
        ClassMaker maker(graph, order, effort);
        std::map<Id, Buffer<Id>> preset;
        std::map<Id, Buffer<Id>> barred;
        for (const Id v : order) {
            for (const Id colour : constraints.forbidden(v)) barred[colour].push_back(v);
            if (constraints.preset(v) == none) continue;
            preset[constraints.preset(v)].push_back(v);
            maker.withhold(v);
        }
        for (std::size_t left = order.size(); left > 0; ++colours.count) {
            for (const Id v : maker.next_class(preset[colours.count], barred[colours.count])) {
                colours.part_of[v] = colours.count;
                --left;
            }
        }
        return colours;
    }
    if (const Cover* cover = graph.cover()) return first_fit_by_blocks(*cover, order, effort);
    if (const auto* lists = graph.neighbours() ? graph.neighbours() : graph.non_neighbours()) {
        ListedFirstFit fit(graph);
        constexpr std::size_t ahead = 8;
        for (std::size_t i = 0; i < order.size(); ++i) {
            if (i + 2 * ahead < order.size()) {
                prefetch(&lists->starts[order[i + 2 * ahead]]);
                prefetch((*lists)[order[i + ahead]].data());
            }
            fit.colour(order[i]);
        }
        effort.spend(32 * order.size() + 8 * lists->items.size());
        return std::move(fit.colours);
    }
    Partition colours{Buffer<Id>(order.size()), 0};
    ClassMaker maker(graph, order, effort);
    for (Buffer<Id> members; !(members = maker.next_class()).empty(); ++colours.count) {
        for (const Id v : members) colours.part_of[v] = colours.count;
    }
    return colours;
}

Buffer<Id> greedy_clique(const SimpleGraph& graph, std::span<const Id> order, Effort& effort) {
    const Lists<Id>* const lists = graph.neighbours() ? graph.neighbours() : graph.non_neighbours();
    if (lists == nullptr) {
        const SimpleGraph complement = graph.complemented();
        return ClassMaker(complement, order, effort).next_class();
    }
    Buffer<Id> clique;
    Buffer<Id> listed_by(graph.size(), 0);
    for (const Id v : order) {
        if (listed_by[v] != (graph.neighbours() != nullptr ? clique.size() : 0)) continue;
        clique.push_back(v);
        for (const Id w : (*lists)[v]) ++listed_by[w];
    }
    return clique;
}

}  // namespace alga::detail
