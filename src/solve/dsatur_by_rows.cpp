#include "detail/vectors.hpp"
#include "solve/dsatur.hpp"

#include <algorithm>
#include <array>

namespace alga::detail {
namespace {

/// A score for each vertex, held a bit at a time, so that one operation serves 512 vertices. The
/// lower bits of a vertex's *key* break ties by its place, and the upper bits are its score.
class SlicedScores {
public:
    static constexpr std::size_t chunk_words = 8;

    explicit SlicedScores(std::span<const Id> order)
        : last_place_(static_cast<Id>(order.size() - 1)),
          bits_(std::bit_width(order.size())),
          chunks_((order.size() + 511) / 512),
          slices_(chunks_.size() * 2 * bits_, Slice{}) {
        for (Id place = 0; place < order.size(); ++place) {
            const Id v = order[place];
            set_bit(chunks_[v / 512].live.data(), v % 512);
            for_each_bit(0, last_place_ - place,
                         [&](Id bit) { set_bit(slices(v / 512)[bit].data(), v % 512); });
        }
    }

    /// Returns the highest score and the lowest place that has it.
    [[nodiscard]] std::pair<Id, Id> leader() {
        std::int64_t best = -1;
        for (std::size_t i = 0; i < chunks_.size(); ++i) {
            Chunk& chunk = chunks_[i];
            if (chunk.bound > best && std::exchange(chunk.is_stale, false))
                chunk.bound = highest(i);
            best = std::max(best, chunk.bound);
        }
        return {static_cast<Id>(best >> bits_),
                last_place_ - static_cast<Id>(best % (std::int64_t{1} << bits_))};
    }

    void remove(Id v) {
        clear_bit(chunks_[v / 512].live.data(), v % 512);
        chunks_[v / 512].is_stale = true;
    }

    /// Adds 1 for each vertex of `row` that is not in `seen`, and puts it there.
    void raise(const Word* row, Word* seen) {
        for (std::size_t i = 0; i < chunks_.size(); ++i, row += chunk_words, seen += chunk_words) {
            Chunk& chunk = chunks_[i];
            Slice carry = slice_of([&](auto k) { return row[k] & ~seen[k] & chunk.live[k]; });
            if (!has_any(carry)) continue;
            for (std::size_t k = 0; k < chunk_words; ++k) seen[k] |= carry[k];
            chunk.bound += std::int64_t{1} << bits_;
            chunk.is_stale = true;
            for (Slice* slice = slices(i) + bits_; has_any(carry); ++slice) {
                const Slice before = *slice;
                *slice = slice_of([&](auto k) { return before[k] ^ carry[k]; });
                carry = slice_of([&](auto k) { return before[k] & carry[k]; });
            }
        }
    }

private:
    using Slice = std::array<Word, chunk_words>;

    struct Chunk {
        Slice live{};
        std::int64_t bound = INT64_MAX / 2;  ///< No key is higher. It is exact unless it is stale.
        bool is_stale = true;
    };

    template <std::invocable<std::size_t> WordAt>
    static Slice slice_of(WordAt word_at) {
        Slice slice;
        for (std::size_t k = 0; k < chunk_words; ++k) slice[k] = word_at(k);
        return slice;
    }

    static bool has_any(const Slice& slice) {
        Word all = 0;
        for (const Word word : slice) all |= word;
        return all != 0;
    }

    [[nodiscard]] Slice* slices(std::size_t chunk) { return slices_.data() + chunk * 2 * bits_; }

    [[nodiscard]] std::int64_t highest(std::size_t chunk) {
        Slice leaders = chunks_[chunk].live;
        if (!has_any(leaders)) return -1;
        std::int64_t key = 0;
        for (std::size_t bit = 2 * bits_; bit-- > 0;) {
            const Slice& slice = slices(chunk)[bit];
            const Word has_one = has_any(slice_of([&](auto k) { return leaders[k] & slice[k]; }));
            leaders = slice_of([&](auto k) { return leaders[k] & (slice[k] | (has_one - 1)); });
            key = 2 * key + static_cast<std::int64_t>(has_one);
        }
        return key;
    }

    Id last_place_;
    std::size_t bits_;
    std::vector<Chunk> chunks_;
    Buffer<Slice> slices_;
};

}  // namespace

/// The neighbours of each class are kept as bits while there is room, and else worked out again.
Partition dsatur_by_rows(const SimpleGraph& graph, Effort& effort) {
    const Id n = graph.size();
    const std::size_t words = (std::size_t{n} + 511) / 512 * SlicedScores::chunk_words;
    const Buffer<Id> order = graph.largest_first();
    Partition colours{Buffer<Id>(n, none), 0};
    SlicedScores saturation(order);
    Buffer<Id> first_member;
    Buffer<Id> next_member(n);
    std::vector<Buffer<Word>> kept;
    Buffer<Word> row;
    Buffer<Word> other;
    Buffer<Word> scratch;
    const auto is_closed = [&](Id colour) {
        Id member = first_member[colour];
        if (has_bit(row.data(), member)) return true;
        while (member != none && !has_bit(row.data(), member)) member = next_member[member];
        return member != none;
    };
    for (Id done = 0; done < n; ++done) {
        const auto [score, place] = with_wide_vectors([&] { return saturation.leader(); });
        const Id v = order[place];
        saturation.remove(v);
        effort.spend(graph.row(v, row) + 8 * words + colours.count);
        row.resize(words, 0);
        Id colour = score == colours.count ? score : 0;
        while (colour < colours.count && is_closed(colour)) ++colour;
        if (colour == colours.count) {
            first_member.push_back(none);
            if (++colours.count * words <= most_written_out) kept.emplace_back(words, 0);
        }
        if (colour >= kept.size()) {
            scratch.assign(words, 0);
            for (Id member = first_member[colour]; member != none; member = next_member[member]) {
                effort.spend(graph.row(member, other));
                unite_bits(other, scratch.data(), scratch.data());
            }
        }
        Word* const beside = (colour < kept.size() ? kept[colour] : scratch).data();
        with_wide_vectors([&] { saturation.raise(row.data(), beside); });
        next_member[v] = std::exchange(first_member[colours.part_of[v] = colour], v);
    }
    return colours;
}

}  // namespace alga::detail
