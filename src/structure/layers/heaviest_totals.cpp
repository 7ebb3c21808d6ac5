#include "detail/parallel.hpp"
#include "detail/vectors.hpp"
#include "structure/layers/heaviest_first.hpp"

#include <alga/interrupt.hpp>

namespace alga::detail {

/// Holds the unions of the prefixes of one vertex's sets. Those kept as bits come first, and each
/// gets a bit set of its own. The others are marked in the last bit set, and unmarked afterwards.
class alignas(64) HeaviestFirst::Totaller {
public:
    Totaller(const HeaviestFirst& rows, const BlockSets& sets, Values x, RunSpan windows)
        : rows_(rows),
          sets_(sets),
          x_(x),
          windows_(windows),
          fresh_(sets.word_count(), 0),
          unions_{{fresh_, Sums(windows.empty() ? 1 : fresh_.size(), 0), true}} {}

    void add_up(std::size_t begin, std::size_t end, Sums& totals) {
        for (std::size_t place = begin, shared = 0; place < end; ++place) {
            if (place % 256 == 0) interruption_point();
            const Id v = rows_.order_[place];
            const std::span<const Id> own = rows_.sets_[v];
            back_to(shared);
            shared = rows_.shared_with_previous(place + 1);
            const auto block = [&](std::size_t i) { return rows_.block_at_[own[i]]; };
            std::size_t i = levels_.size() - 1;
            while (i < own.size() && sets_.bits(block(i)) != nullptr) {
                add_union(sets_.bits(block(i)));
                if (++i == shared && !x_.empty()) sum_top();
            }
            if (i <= shared) sum_top();
            for (; i + 1 < own.size() || i < shared; ++i) mark(sets_.members(block(i)));
            const auto last = i < own.size() ? sets_.members(block(i)) : std::span<const Id>();
            totals[v] = windows_.empty() ? total(last) : total_within(windows_[v], last);
        }
    }

private:
    struct Union {
        Buffer<Word> bits;
        Sums sums;  ///< Its total; for windows, that before each word. Marks are not in it.
        bool is_summed;
    };
    struct Level {
        std::size_t bits;    ///< A place in `unions_`.
        std::size_t marked;  ///< The length of `marked_`, and the sum of its values.
        std::uint64_t sum;
    };

    Union& top() { return unions_[levels_.back().bits]; }

    /// Only the members that are new since this union need to be added up.
    const Union& last_summed() {
        const Union* found = &top();
        while (!found->is_summed) --found;
        return *found;
    }

    void sum_top() {
        if (top().is_summed) return;
        const auto sum_words = [this, &now = top(), &then = last_summed()] {
            for (std::uint64_t i = 0, end = fresh_.size(), sum = 0; i < end; ++i) {
                now.sums[i] = then.sums[i] + sum;
                sum += weigh(i, now.bits[i] ^ then.bits[i]);
            }
        };
        if (windows_.empty()) top().sums[0] = total({});
        if (!windows_.empty()) with_wide_vectors(sum_words);
        top().is_summed = true;
    }

    /// The sum over the union so far and one more set.
    std::uint64_t total(std::span<const Id> more) {
        const std::uint64_t sum = weigh_new(more);
        if (top().is_summed) return sum + top().sums[0] + levels_.back().sum;
        if (x_.empty()) return sum + count_bits(top().bits);
        return sum + last_summed().sums[0] + weigh_words(last_summed(), 0, fresh_.size());
    }

    std::uint64_t total_within(Run window, std::span<const Id> more) {
        const auto [first, last] = std::pair(window.begin / 64, window.end / 64);
        const Union& then = last_summed();
        std::uint64_t sum = then.sums[last] - then.sums[first] +
                            weigh(last, top().bits[last] & (bit_of(window.end) - 1)) -
                            weigh(first, top().bits[first] & (bit_of(window.begin) - 1)) +
                            weigh_new({std::ranges::lower_bound(more, window.begin),
                                       std::ranges::lower_bound(more, window.end)});
        if (!top().is_summed) return sum + weigh_words(then, first, last);
        for (const Id v : std::span(marked_).first(levels_.back().marked)) {
            sum += value_at(x_, v) * (v / 64 - first < last - first ? 1 : 0);
        }
        return sum;
    }

    [[nodiscard]] std::uint64_t weigh(std::size_t index, Word bits) const {
        std::uint64_t sum = x_.empty() ? std::popcount(bits) : 0;
        for_each_bit(index, x_.empty() ? 0 : bits, [&](Id v) { sum += x_[v]; });
        return sum;
    }

    /// What the union so far has beyond an earlier one, in these words.
    std::uint64_t weigh_words(const Union& then, std::size_t first, std::size_t last) {
        const std::span fresh(fresh_.data(), last - first);
        with_wide_vectors([fresh, now = top().bits.data() + first, old = then.bits.data() + first] {
            for (std::size_t i = 0; i < fresh.size(); ++i) fresh[i] = now[i] ^ old[i];
        });
        return sum_over(fresh, x_, 64 * first);
    }

    std::uint64_t weigh_new(std::span<const Id> members) {
        const Word* const bits = top().bits.data();
        std::uint64_t sum = 0;
        for (const Id v : members) sum += value_at(x_, v) * (has_bit(bits, v) ? 0 : 1);
        return sum;
    }

    void back_to(std::size_t depth) {
        Word* const bits = top().bits.data();
        for (std::size_t i = levels_[depth].marked; i < levels_.back().marked; ++i) {
            clear_bit(bits, marked_[i]);
        }
        levels_.resize(depth + 1);
    }

    void add_union(const Word* bits) {
        const std::size_t next = levels_.back().bits + 1;
        if (next == unions_.size()) unions_.push_back(unions_[0]);
        unite_bits(top().bits, bits, unions_[next].bits.data());
        unions_[next].is_summed = false;
        levels_.push_back({next, 0, 0});
    }

    void mark(std::span<const Id> members) {
        auto [place, end, sum] = levels_.back();
        if (marked_.size() < end + members.size()) marked_.resize(2 * (end + members.size()));
        Word* const bits = top().bits.data();
        for (const Id v : members) {
            marked_[end] = v;
            end += has_bit(bits, v) ? 0 : 1;
            set_bit(bits, v);
        }
        for (std::size_t i = levels_.back().marked; i < end; ++i) sum += value_at(x_, marked_[i]);
        levels_.push_back({place, end, sum});
    }

    const HeaviestFirst& rows_;
    const BlockSets& sets_;
    Values x_;
    RunSpan windows_;
    Buffer<Word> fresh_;
    std::vector<Union> unions_;
    Buffer<Id> marked_;
    std::vector<Level> levels_{{0, 0, 0}};
};

Sums HeaviestFirst::sums(const BlockSets& sets, Values x, RunSpan windows) const {
    const std::size_t n = order_.size();
    Sums result(n);
    const unsigned threads = threads_for(work_ / 4);
    const std::size_t turns = std::min<std::size_t>(1 + work_ / (1 << 16), 512);
    std::vector totallers(threads, Totaller(*this, sets, x, windows));
    in_turns(threads, turns, [&](unsigned thread, std::size_t turn) {
        totallers[thread].add_up(n * turn / turns, n * (turn + 1) / turns, result);
    });
    return result;
}

}  // namespace alga::detail
