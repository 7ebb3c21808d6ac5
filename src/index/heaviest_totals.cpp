#include "detail/parallel.hpp"
#include "detail/runs.hpp"
#include "detail/vectors.hpp"
#include "index/heaviest_first.hpp"

#include <cmath>
#include <cstring>
#include <optional>
#include <vector>

namespace alga::detail {
namespace {

/// Each vertex weighs one.
struct UnitWeights {
    using Total = Id;
    [[nodiscard]] static Id of(Id /*vertex*/) { return 1; }
    [[nodiscard]] static Id of_bits(WordSpan set) { return static_cast<Id>(count_bits(set)); }
};

template <Summable T>
class GivenWeights {
public:
    using Total = T;

    explicit GivenWeights(std::span<const T> values) : values_(values.begin(), values.end()) {
        values_.resize(64 * words_for(values.size()), 0);
    }

    [[nodiscard]] T of(Id vertex) const { return values_[vertex]; }

    /// In lanes of a fixed width, so that the rounding is the same on every processor.
    [[nodiscard]] T of_bits(WordSpan set) const {
        return with_wide_vectors([set, values = values_.data()] {
            using Lanes [[gnu::vector_size(64)]] = T;
            using Masks [[gnu::vector_size(64)]] = Word;
            Lanes sums[4] = {};
            for (std::size_t word = 0; word < set.size(); ++word) {
                if (set[word] == 0) continue;
#pragma GCC unroll 8
                for (unsigned byte = 0; byte < 8; ++byte) {
                    Masks bits;
                    std::memcpy(&bits, values + 64 * word + 8 * byte, sizeof bits);
                    bits &= 0 - ((set[word] >> (Masks{0, 1, 2, 3, 4, 5, 6, 7} + 8 * byte)) & 1);
                    Lanes chosen;
                    std::memcpy(&chosen, &bits, sizeof chosen);
                    sums[byte % 4] += chosen;
                }
            }
            T total = 0;
            for (int i = 0; i < 8; ++i) total += sums[0][i] + sums[1][i] + sums[2][i] + sums[3][i];
            return total;
        });
    }

private:
    Buffer<T> values_;
};

}  // namespace

/// Holds the unions of the prefixes of one vertex's sets. Those kept as bits come first, and each
/// gets a layer of its own. The others are marked on the last layer, and unmarked afterwards.
template <std::copy_constructible Weights>
class alignas(64) HeaviestFirst::Totaller {
public:
    using Total = typename Weights::Total;

    Totaller(const HeaviestFirst& rows, const Weights& weights) : rows_(rows), weights_(weights) {
        layers_.emplace_back(words_for(rows.order_.size()), 0);
    }

    void add_up(std::size_t begin, std::size_t end, Buffer<Total>& totals) {
        for (std::size_t place = begin, shared = 0; place < end; ++place) {
            const Id v = rows_.order_[place];
            const std::span<const Id> sets = rows_.sets_[v];
            back_to(std::min(shared, levels_.size() - 1));
            shared = rows_.shared_with_previous(place + 1);
            Total more = 0;
            for (std::size_t i = levels_.size() - 1; i < sets.size(); ++i) {
                const Id block = rows_.block_at_[sets[i]];
                if (const Word* bits = rows_.far_.bits(block)) {
                    add_layer(bits);
                } else if (i + 1 == sets.size() && shared < sets.size()) {
                    more = weigh_unmarked(rows_.far_.members(block));
                } else {
                    mark(rows_.far_.members(block));
                }
            }
            totals[v] =
                total() + more - (rows_.cover_.meets_itself_falsely(v) ? weights_.of(v) : 0);
        }
    }

private:
    struct Level {
        std::size_t layer;
        std::size_t marked;          ///< The length of `marked_`.
        std::optional<Total> total;  ///< Nothing until it is asked for.
    };

    Buffer<Word>& top() { return layers_[levels_.back().layer]; }

    Total total() {
        std::optional<Total>& total = levels_.back().total;
        if (!total) total = weights_.of_bits(top());
        return *total;
    }

    void back_to(std::size_t depth) {
        Word* const bits = top().data();
        for (std::size_t i = levels_[depth].marked; i < levels_.back().marked; ++i) {
            clear_bit(bits, marked_[i]);
        }
        levels_.resize(depth + 1);
    }

    void add_layer(const Word* bits) {
        const std::size_t layer = levels_.back().layer + 1;
        if (layer == layers_.size()) layers_.emplace_back(top().size());
        unite_bits(top(), bits, layers_[layer].data());
        levels_.push_back({layer, 0, std::nullopt});
    }

    void mark(std::span<const Id> members) {
        Total sum = total();
        const std::size_t first = levels_.back().marked;
        if (marked_.size() < first + members.size()) marked_.resize(2 * (first + members.size()));
        Word* const bits = top().data();
        std::size_t end = first;
        for (const Id v : members) {
            marked_[end] = v;
            end += has_bit(bits, v) ? 0 : 1;
            set_bit(bits, v);
        }
        for (std::size_t i = first; i < end; ++i) sum += weights_.of(marked_[i]);
        levels_.push_back({levels_.back().layer, end, sum});
    }

    Total weigh_unmarked(std::span<const Id> members) {
        const Word* const bits = top().data();
        Total sum = 0;
        for (const Id v : members) sum += has_bit(bits, v) ? 0 : weights_.of(v);
        return sum;
    }

    const HeaviestFirst& rows_;
    const Weights& weights_;
    std::vector<Buffer<Word>> layers_;
    Buffer<Id> marked_;
    std::vector<Level> levels_{{0, 0, Total{0}}};
};

template <std::copy_constructible Weights>
Buffer<typename Weights::Total> HeaviestFirst::totals(const Weights& weights) const {
    const std::size_t n = order_.size();
    Buffer<typename Weights::Total> result(n);
    const unsigned threads = threads_for(work_ / 4);
    const std::size_t turns = std::min<std::size_t>(1 + work_ / (1 << 16), 64);
    std::vector totallers(threads, Totaller<Weights>(*this, weights));
    in_turns(threads, turns, [&](unsigned thread, std::size_t turn) {
        totallers[thread].add_up(n * turn / turns, n * (turn + 1) / turns, result);
    });
    return result;
}

Buffer<Id> HeaviestFirst::degrees() const { return totals(UnitWeights{}); }

Buffer<std::uint64_t> HeaviestFirst::sums(std::span<const std::uint64_t> values) const {
    return totals(GivenWeights(values));
}

Buffer<double> HeaviestFirst::sums(std::span<const double> values) const {
    Buffer<double> result = totals(GivenWeights(values));
    // A vertex's own value was added and taken off again, which loses a sum that is much smaller.
    Runs row;
    for (Id v = 0; v < result.size(); ++v) {
        const bool is_sound =
            std::isfinite(values[v]) && !(std::abs(values[v]) > 4 * std::abs(result[v]));
        if (is_sound || !cover_.meets_itself_falsely(v)) continue;
        cover_.row(v, direction_, row);
        result[v] = 0;
        for_each_member(row, [&](Id w) { result[v] += values[w]; });
    }
    return result;
}

}  // namespace alga::detail
