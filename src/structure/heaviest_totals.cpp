#include "detail/parallel.hpp"
#include "structure/heaviest_first.hpp"

#include <alga/interrupt.hpp>

#include <optional>
#include <vector>

namespace alga::detail {

/// Holds the unions of the prefixes of one vertex's sets. Those kept as bits come first, and each
/// gets a bit set of its own. The others are marked in the last bit set, and unmarked afterwards.
class alignas(64) HeaviestFirst::Totaller {
public:
    Totaller(const HeaviestFirst& rows, Values x)
        : rows_(rows), x_(x), fresh_(words_for(rows.order_.size()), 0), unions_{fresh_} {}

    void add_up(std::size_t begin, std::size_t end, Sums& totals) {
        for (std::size_t place = begin, shared = 0; place < end; ++place) {
            if (place % 256 == 0) interruption_point();
            const Id v = rows_.order_[place];
            const std::span<const Id> sets = rows_.sets_[v];
            back_to(std::min(shared, levels_.size() - 1));
            shared = rows_.shared_with_previous(place + 1);
            std::uint64_t more = 0;
            for (std::size_t i = levels_.size() - 1; i < sets.size(); ++i) {
                const Id block = rows_.block_at_[sets[i]];
                if (const Word* bits = rows_.far_.bits(block)) {
                    add_union(bits);
                    if (i + 1 == shared && !x_.empty()) total();
                } else if (i + 1 == sets.size() && shared < sets.size()) {
                    more = weigh_unmarked(rows_.far_.members(block));
                } else {
                    mark(rows_.far_.members(block));
                }
            }
            totals[v] =
                total() + more - (rows_.blocks_.meets_itself_falsely(v) ? value_at(x_, v) : 0);
        }
    }

private:
    struct Level {
        std::size_t bits;                    ///< A place in `unions_`.
        std::size_t marked;                  ///< The length of `marked_`.
        std::optional<std::uint64_t> total;  ///< Nothing until it is asked for.
    };

    Buffer<Word>& top() { return unions_[levels_.back().bits]; }

    /// Adds up only the members that are new since the last level with a total.
    std::uint64_t total() {
        std::optional<std::uint64_t>& total = levels_.back().total;
        if (!total && x_.empty()) total = count_bits(top());
        if (total) return *total;
        auto known = levels_.end() - 1;
        while (!known->total) --known;
        const Word* const now = top().data();
        const Word* const then = unions_[known->bits].data();
        for (std::size_t i = 0, end = fresh_.size(); i < end; ++i) fresh_[i] = now[i] & ~then[i];
        return *(total = *known->total + sum_over(fresh_, x_));
    }

    void back_to(std::size_t depth) {
        Word* const bits = top().data();
        for (std::size_t i = levels_[depth].marked; i < levels_.back().marked; ++i) {
            clear_bit(bits, marked_[i]);
        }
        levels_.resize(depth + 1);
    }

    void add_union(const Word* bits) {
        const std::size_t next = levels_.back().bits + 1;
        if (next == unions_.size()) unions_.emplace_back(top().size());
        unite_bits(top(), bits, unions_[next].data());
        levels_.push_back({next, 0, std::nullopt});
    }

    void mark(std::span<const Id> members) {
        std::uint64_t sum = total();
        const std::size_t first = levels_.back().marked;
        if (marked_.size() < first + members.size()) marked_.resize(2 * (first + members.size()));
        Word* const bits = top().data();
        std::size_t end = first;
        for (const Id v : members) {
            marked_[end] = v;
            end += has_bit(bits, v) ? 0 : 1;
            set_bit(bits, v);
        }
        for (std::size_t i = first; i < end; ++i) sum += value_at(x_, marked_[i]);
        levels_.push_back({levels_.back().bits, end, sum});
    }

    std::uint64_t weigh_unmarked(std::span<const Id> members) {
        const Word* const bits = top().data();
        std::uint64_t sum = 0;
        for (const Id v : members) sum += value_at(x_, v) * (has_bit(bits, v) ? 0 : 1);
        return sum;
    }

    const HeaviestFirst& rows_;
    Values x_;
    Buffer<Word> fresh_;
    std::vector<Buffer<Word>> unions_;
    Buffer<Id> marked_;
    std::vector<Level> levels_{{0, 0, 0}};
};

Sums HeaviestFirst::sums(Values x) const {
    const std::size_t n = order_.size();
    Sums result(n);
    const unsigned threads = threads_for(work_ / 4);
    const std::size_t turns = std::min<std::size_t>(1 + work_ / (1 << 16), 512);
    std::vector totallers(threads, Totaller(*this, x));
    in_turns(threads, turns, [&](unsigned thread, std::size_t turn) {
        totallers[thread].add_up(n * turn / turns, n * (turn + 1) / turns, result);
    });
    return result;
}

}  // namespace alga::detail
