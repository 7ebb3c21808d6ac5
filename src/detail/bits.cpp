#include "detail/bits.hpp"

#include "detail/vectors.hpp"

#include <algorithm>

namespace alga::detail {

std::size_t count_bits(WordSpan set) { return count_common_bits(set, set.data()); }

std::size_t count_common_bits(WordSpan a, const Word* b) {
    return with_wide_vectors([=] {
        std::size_t count = 0;
        for (std::size_t i = 0; i < a.size(); ++i) count += std::popcount(a[i] & b[i]);
        return count;
    });
}

void unite_bits(WordSpan a, const Word* b, Word* result) {
    with_wide_vectors([first = a.data(), count = a.size(), b, result] {
        for (std::size_t i = 0, end = count; i < end; ++i) result[i] = first[i] | b[i];
    });
}

void bits_to_runs(WordSpan set, Runs& result) {
    result.clear();
    Word carry = 0;
    Id begin = none;
    for (std::size_t i = 0; i < set.size(); ++i) {
        for_each_bit(i, set[i] ^ (set[i] << 1 | carry), [&](Id boundary) {
            if (begin != none) result.push_back({begin, boundary});
            begin = begin == none ? boundary : none;
        });
        carry = set[i] >> 63;
    }
    if (begin != none) result.push_back({begin, static_cast<Id>(64 * set.size())});
}

void add_run_to_bits(Run run, Word* set) {
    for (Id id = run.begin; id < run.end; id = (id | 63) + 1) {
        const Id count = std::min(64 - id % 64, run.end - id);
        set[id / 64] |= ~Word{0} >> (64 - count) << id % 64;
    }
}

}  // namespace alga::detail
