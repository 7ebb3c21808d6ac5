#pragma once

#include <alga/detail/run.hpp>

#include <bit>
#include <concepts>
#include <cstdint>
#include <span>

// Sets of ids as bits.

namespace alga::detail {

using Word = std::uint64_t;
using WordSpan = std::span<const Word>;

[[nodiscard]] inline std::size_t words_for(std::size_t bits) { return (bits + 63) / 64; }
[[nodiscard]] inline Word bit_of(std::size_t id) { return Word{1} << id % 64; }
[[nodiscard]] inline bool has_bit(const Word* set, std::size_t id) {
    return (set[id / 64] & bit_of(id)) != 0;
}
inline void set_bit(Word* set, std::size_t id) { set[id / 64] |= bit_of(id); }
inline void clear_bit(Word* set, std::size_t id) { set[id / 64] &= ~bit_of(id); }

/// Calls `visit` on each id in `bits`, which is word `index` of a set.
template <std::invocable<Id> Visit>
void for_each_bit(std::size_t index, Word bits, Visit visit) {
    for (; bits != 0; bits &= bits - 1) visit(static_cast<Id>(index * 64 + std::countr_zero(bits)));
}

template <std::invocable<Id> Visit>
void for_each_bit(WordSpan set, Visit visit) {
    for (std::size_t i = 0; i < set.size(); ++i) for_each_bit(i, set[i], visit);
}

// These use vector instructions, and so are for whole sets, not for a word or two.
[[nodiscard]] std::size_t count_bits(WordSpan set);
[[nodiscard]] std::size_t count_common_bits(WordSpan a, const Word* b);

/// `result` may be `a`.
void unite_bits(WordSpan a, const Word* b, Word* result);

/// Replaces `result` with the same set as runs.
void bits_to_runs(WordSpan set, Runs& result);

void add_run_to_bits(Run run, Word* set);

}  // namespace alga::detail
