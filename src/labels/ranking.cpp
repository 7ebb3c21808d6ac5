#include "labels/ranking.hpp"

#include "detail/bits.hpp"
#include "detail/vectors.hpp"
#include "labels/label_table.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace alga::detail {
namespace {

using Keys = std::span<const std::uint64_t>;

/// Sets a bit for each key that occurs. A key's rank is then the number of set bits before its own.
Numbered ranked_by_bits(const LabelType& type, Keys keys, std::uint64_t least,
                        std::uint64_t range) {
    Buffer<Word> present(words_for(range + 1), 0);
    for (const std::uint64_t key : keys) set_bit(present.data(), key - least);
    Buffer<std::uint64_t> distinct;
    Buffer<Id> before(present.size());
    for (std::size_t i = 0; i < present.size(); ++i) {
        before[i] = static_cast<Id>(distinct.size());
        for_each_bit(0, present[i], [&](Id bit) { distinct.push_back(least + 64 * i + bit); });
    }
    Buffer<Id> ranks(keys.size());
    with_wide_vectors([&] {
        for (std::size_t i = 0; i < keys.size(); ++i) {
            const std::uint64_t at = keys[i] - least;
            ranks[i] = before[at / 64] + std::popcount(present[at / 64] & (bit_of(at) - 1));
        }
    });
    return {type.from_keys(distinct), std::move(ranks)};
}

struct PlacedKey {
    std::uint64_t key;
    std::size_t index;
};

/// A radix sort, lowest digit first. No key may be above `range`.
void sort_keys(Buffer<PlacedKey>& keys, std::uint64_t range) {
    constexpr unsigned digit_bits = 11;
    constexpr std::size_t digits = 1 << digit_bits;
    if (keys.size() < digits) {
        std::ranges::sort(keys, {}, &PlacedKey::key);
        return;
    }
    Buffer<PlacedKey> next(keys.size());
    for (unsigned shift = 0; shift < 64 && range >> shift != 0; shift += digit_bits) {
        std::array<std::size_t, digits + 1> start{};
        for (const PlacedKey& k : keys) ++start[(k.key >> shift) % digits + 1];
        std::partial_sum(start.begin(), start.end(), start.begin());
        for (const PlacedKey& k : keys) next[start[(k.key >> shift) % digits]++] = k;
        keys.swap(next);
    }
}

Numbered ranked_by_digits(const LabelType& type, Keys keys, std::uint64_t least,
                          std::uint64_t range) {
    Buffer<PlacedKey> placed(keys.size());
    for (std::size_t i = 0; i < keys.size(); ++i) placed[i] = {keys[i] - least, i};
    sort_keys(placed, range);
    Buffer<std::uint64_t> distinct;
    Buffer<Id> ranks(keys.size());
    for (const auto [key, index] : placed) {
        if (distinct.empty() || distinct.back() != least + key) distinct.push_back(least + key);
        ranks[index] = static_cast<Id>(distinct.size() - 1);
    }
    return {type.from_keys(distinct), std::move(ranks)};
}

void append_pointers(const LabelArray& labels, Buffer<const void*>& pointers) {
    pointers.reserve(pointers.size() + labels.size());
    for (std::size_t i = 0; i < labels.size(); ++i) pointers.push_back(labels[i]);
}

}  // namespace

void check_label(const LabelType& type, const void* label) {
    if (type.key != nullptr || type.equal(label, label)) return;
    throw InvalidArgument("a value that is not equal to itself, such as NaN, cannot be a vertex");
}

Numbered ranked_keys(const LabelType& type, Keys keys) {
    if (keys.empty()) return {type.from_keys({}), {}};
    const auto [least, greatest] = std::ranges::minmax(keys);
    const std::uint64_t range = greatest - least;
    return range / 64 <= keys.size() ? ranked_by_bits(type, keys, least, range)
                                     : ranked_by_digits(type, keys, least, range);
}

Numbered ranked(const LabelTable& table, std::span<const void* const> values) {
    const LabelType& type = table.type();
    if (type.key != nullptr) {
        Buffer<std::uint64_t> keys(values.size());
        std::ranges::transform(values, keys.begin(), type.key);
        return ranked_keys(type, keys);
    }
    for (const void* value : values) check_label(type, value);
    Buffer<Id> order = first_ids(values.size());
    const auto less = [&](Id a, Id b) { return type.less(values[a], values[b]); };
    const auto unsorted = std::is_sorted_until(order.begin(), order.end(), less);
    std::stable_sort(unsorted, order.end(), less);
    std::inplace_merge(order.begin(), unsorted, order.end(), less);

    Buffer<const void*> distinct;
    Buffer<Id> ranks(values.size());
    for (const Id i : order) {
        if (distinct.empty() || !type.equal(distinct.back(), values[i])) {
            distinct.push_back(values[i]);
        }
        ranks[i] = static_cast<Id>(distinct.size() - 1);
    }
    return {type.gather(distinct), std::move(ranks)};
}

Numbered ranked(const LabelArray& values) {
    const LabelType& type = values.table().type();
    if (values.size() > 0) check_label(type, values[0]);
    std::size_t ascending = 1;
    while (ascending < values.size() && type.less(values[ascending - 1], values[ascending])) {
        check_label(type, values[ascending++]);
    }
    if (ascending >= values.size()) return {values, first_ids(values.size())};
    return ranked_together(values, {});
}

Numbered ranked_together(const LabelArray& a, const LabelArray& b) {
    if (a.size() + b.size() == 0) return {};
    Buffer<const void*> pointers;
    append_pointers(a, pointers);
    append_pointers(b, pointers);
    return ranked((a.size() > 0 ? a : b).table(), pointers);
}

Buffer<Id> match_labels(const LabelArray& a, const LabelArray& b) {
    if (a.size() == b.size() && a[0] == b[0]) return first_ids(a.size());
    Buffer<Id> matches(a.size(), none);
    for (Id i = 0, j = 0; i < a.size() && j < b.size();) {
        const LabelType& type = a.table().type();
        if (type.equal(a[i], b[j])) {
            matches[i++] = j++;
        } else {
            ++(type.less(a[i], b[j]) ? i : j);
        }
    }
    return matches;
}

Id LabelArray::find(const void* label) const {
    const auto indices = std::views::iota(Id{0}, static_cast<Id>(size_));
    const auto at = std::ranges::partition_point(
        indices, [&](Id i) { return table_->type().less((*this)[i], label); });
    return at != indices.end() && table_->type().equal((*this)[*at], label) ? *at : none;
}

LabelArray LabelArray::select(std::span<const Id> indices) const {
    if (indices.empty()) return {};
    Buffer<const void*> pointers;
    pointers.reserve(indices.size());
    for (const Id i : indices) pointers.push_back((*this)[i]);
    return table_->type().gather(pointers);
}

}  // namespace alga::detail
