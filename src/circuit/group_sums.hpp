#pragma once

#include "detail/lists.hpp"

#include <concepts>

namespace alga::detail {

/// Calls `add(group, at, sum)` for each membership, where `at` is its index in `groups.items` and
/// `sum` combines `term(at')` over the group's other memberships. A sum is a prefix plus a suffix,
/// as in AllButOne, and never the total less one term, which could cancel to nothing. Groups of
/// one are skipped. `term` reads `x` and `add` writes `y`; they are passed only to be prefetched.
template <std::semiregular T, std::invocable<Id> Term, std::invocable<Id, Id, T> Add>
void for_each_sum_of_others(const Lists<Id>& groups, const T* x, std::span<T> y, Term term,
                            Add add) {
    constexpr std::size_t lookahead = 32;
    const bool is_beyond_cache = y.size() > 1 << 17;
    Buffer<T> prefixes;
    for (Id group = 0; group < groups.size(); ++group) {
        const Id first = groups.starts[group];
        const Id size = groups.starts[group + 1] - first;
        if (size < 2) continue;
        // The loops of a small group are too short to overlap their own misses.
        if (is_beyond_cache && size < 4 * lookahead &&
            first + size + lookahead <= groups.items.size()) {
            for (const Id member : std::span(groups.items).subspan(first + lookahead, size)) {
                prefetch(x + member);
                prefetch(y.data() + member);
            }
        }
        if (prefixes.size() < size) prefixes = Buffer<T>(size + size / 2);
        T* const before = prefixes.data();
        T sum = term(first);
        for (Id i = 1; i + 1 < size; ++i) {
            before[i] = sum;
            sum += term(first + i);
        }
        add(group, first + size - 1, sum);
        sum = term(first + size - 1);
        for (Id i = size - 2; i > 0; --i) {
            const T own = term(first + i);
            add(group, first + i, before[i] + sum);
            sum += own;
        }
        add(group, first, sum);
    }
}

}  // namespace alga::detail
