#include "detail/vectors.hpp"
#include "solve/palette.hpp"
#include "structure/kinds.hpp"

#include <algorithm>
#include <array>

namespace alga::detail {
namespace {

/// Vertices that are in the same blocks have the same free colours. A colour never becomes free
/// again, so each kind of vertex goes on from where its last search ended.
class BlockPalette : public Palette {
public:
    explicit BlockPalette(const Blocks& blocks)
        : near_(blocks.near(Direction::successors)),
          far_(blocks.far(Direction::successors)),
          kinds_(blocks.vertex_count(), blocks.vertex_count()) {
        std::ignore = blocks.split(kinds_);
        lowest_of_kind_.assign(kinds_.count(), 0);
    }

    Id lowest_free(Id v, Id from) final {
        Id& lowest = lowest_of_kind_[kinds_.of(v)];
        return from > lowest ? search(v, from) : lowest = search(v, lowest);
    }

    [[nodiscard]] const Kinds* kinds() const final { return &kinds_; }

protected:
    [[nodiscard]] virtual Id search(Id v, Id from) = 0;

    const Blocks::Side& near_;
    const Blocks::Side& far_;
    Kinds kinds_;

private:
    Buffer<Id> lowest_of_kind_;
};

/// The colours on the far side of each block: as bits up to 64 times the size of that side, and
/// listed beyond. So the sets take O(1) a membership.
class BlockColours final : public BlockPalette {
public:
    BlockColours(const Blocks& blocks, Id limit)
        : BlockPalette(blocks), taken_(words_for(limit) + stride + 1, 0) {
        std::size_t words = 0;
        std::size_t members = 0;
        for (Id block = 0; block < blocks.block_count(); ++block) {
            const std::size_t size = far_.members(block).size();
            const auto width = static_cast<Id>(std::min(size, taken_.size()));
            sets_.push_back({words, members, width, 0, 0});
            words += width;
            if (width < taken_.size()) members += size;
        }
        words_.assign(words, 0);
        listed_.resize(members);
    }

    void give(Id v, Id colour) override {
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

    Id search(Id v, Id from) override {
        const std::span<const Id> blocks = near_.blocks_with(v);
        Id word = from / 64;
        for (const Id block : blocks) {
            word = std::max(word, sets_[block].full_words);
            for (const Id colour : listed(block)) set_bit(taken_.data(), colour);
            steps += 32 + 2 * sets_[block].listed_count;
        }
        taken_[from / 64] |= bit_of(from) - 1;
        Word nearest = taken_[word];
        for (const Id block : blocks) {
            if (word < sets_[block].width) nearest |= words_[sets_[block].first_word + word];
        }
        const Id found = ~nearest != 0 ? 64 * word + std::countr_one(nearest)
                                       : with_wide_vectors([&] { return scan(blocks, word + 1); });
        taken_[from / 64] = 0;
        for (const Id block : blocks) {
            for (const Id colour : listed(block)) clear_bit(taken_.data(), colour);
        }
        return found;
    }

    [[nodiscard]] Id scan(std::span<const Id> blocks, Id word) {
        for (;; word += stride, steps += 4 * blocks.size()) {
            const auto bits = united(blocks, word);
            for (Id i = 0; i < stride; ++i) {
                if (~bits[i] != 0) return 64 * (word + i) + std::countr_one(bits[i]);
            }
        }
    }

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

    Buffer<Set> sets_;
    Buffer<Word> words_;
    Buffer<Id> listed_;
    Buffer<Word> taken_;  ///< The listed colours of one vertex's blocks; 0 between calls.
};

/// In the complement, a vertex may join a class if blocks join it to every member. So it need only
/// try the classes whose first member is in one of its blocks.
class BlockCliques final : public BlockPalette {
public:
    explicit BlockCliques(const Blocks& blocks)
        : BlockPalette(blocks),
          founded_in_(blocks.block_count()),
          asker_in_(blocks.block_count(), none),
          last_colour_of_kind_(kinds_.count(), none),
          next_example_(blocks.vertex_count()) {}

    void give(Id v, Id colour) override {
        const std::span<const Id> blocks = far_.blocks_with(v);
        if (colour == classes_.size()) {
            classes_.push_back({common_.size(), static_cast<Id>(blocks.size()), none});
            common_.insert(common_.end(), blocks.begin(), blocks.end());
            for (const Id block : blocks) founded_in_[block].push_back(colour);
        }
        if (std::exchange(last_colour_of_kind_[kinds_.of(v)], colour) == colour) return;
        Class& own = classes_[colour];
        const auto lost = std::ranges::remove_if(
            common(own), [&](Id block) { return !std::ranges::binary_search(blocks, block); });
        own.common_count -= static_cast<Id>(lost.size());
        next_example_[v] = std::exchange(own.first_example, v);
    }

private:
    struct Class {
        std::size_t first_common;  ///< The blocks that hold all its members.
        Id common_count;
        Id first_example;  ///< A linked list with a member of each kind.
    };

    [[nodiscard]] std::span<Id> common(const Class& of) {
        return {common_.data() + of.first_common, of.common_count};
    }

    Id search(Id v, Id from) override {
        untried_.clear();
        for (const Id block : near_.blocks_with(v)) {
            asker_in_[block] = v;
            const std::vector<Id>& colours = founded_in_[block];
            steps += 32;
            if (colours.empty() || colours.back() < from) continue;
            untried_.emplace_back(std::ranges::lower_bound(colours, from), colours.end());
        }
        // The lists are merged, so that no class beyond the answer is tried.
        while (!untried_.empty()) {
            const Id colour =
                std::ranges::min(untried_, {}, [](auto rest) { return rest[0]; }).front();
            if (admits(classes_[colour], v)) return colour;
            for (std::span<const Id>& rest : untried_) rest = rest.subspan(rest[0] == colour);
            std::erase_if(untried_, [](std::span<const Id> rest) { return rest.empty(); });
            steps += 4 * untried_.size();
        }
        return std::max(from, static_cast<Id>(classes_.size()));
    }

    /// A member that turns one vertex away moves to the front, since it is likely to do so again.
    bool admits(Class& of, Id v) {
        const auto meets = [&](std::span<const Id> blocks) {
            steps += 8 + blocks.size();
            return std::ranges::any_of(blocks, [&](Id block) { return asker_in_[block] == v; });
        };
        if (meets(common(of))) return true;
        for (Id* link = &of.first_example; *link != none; link = &next_example_[*link]) {
            const Id member = *link;
            if (meets(far_.blocks_with(member))) continue;
            *link = next_example_[member];
            next_example_[member] = std::exchange(of.first_example, member);
            return false;
        }
        return true;
    }

    std::vector<std::vector<Id>> founded_in_;
    Buffer<Id> asker_in_;  ///< For each block, the last of its vertices to search.
    Buffer<Id> last_colour_of_kind_;
    Buffer<Id> next_example_;
    Buffer<Class> classes_;
    Buffer<Id> common_;
    std::vector<std::span<const Id>> untried_;
};

}  // namespace

std::unique_ptr<Palette> block_palette(const Blocks& blocks, Id limit) {
    return std::make_unique<BlockColours>(blocks, limit);
}

std::unique_ptr<Palette> block_complement_palette(const Blocks& blocks) {
    return std::make_unique<BlockCliques>(blocks);
}

}  // namespace alga::detail
