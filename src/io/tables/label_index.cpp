#include "io/tables/label_index.hpp"

#include "io/bytes/numbers.hpp"

#include <alga/memory.hpp>

#include <algorithm>
#include <bit>
#include <functional>

namespace alga::detail {
namespace {

std::optional<Id> as_small(std::string_view label) {
    if (!is_plain_integer(label)) return std::nullopt;
    const auto value = parse_integer<Id>(label);
    return value < LabelIndex::small_limit ? value : std::nullopt;
}

std::uint32_t tag_of(std::string_view label) {
    return static_cast<std::uint32_t>(scramble(std::hash<std::string_view>{}(label)));
}

void append(LabelColumn& column, std::string&& label) {
    if (column.is_text()) {
        column.texts.push_back(std::move(label));
    } else if (label.starts_with('-')) {
        column.integers.push_back(parse_whole<std::int64_t>(label).value());
    } else {
        column.integers.push_back(parse_whole<std::uint64_t>(label).value());
    }
}

/// Sorts the column, drops repeats, and returns the new place of each label.
Buffer<Id> sort_labels(LabelColumn& column) {
    Buffer<Id> order = first_ids(column.size());
    const auto less = [&](Id a, Id b) { return column.less(a, b); };
    if (std::adjacent_find(order.begin(), order.end(), std::not_fn(less)) == order.end())
        return order;
    std::sort(order.begin(), order.end(), less);
    LabelColumn sorted{.kind = column.kind};
    Buffer<Id> rank_of(order.size());
    for (const Id place : order) {
        if (column.is_text()) {
            sorted.texts.push_back(std::move(column.texts[place]));
        } else if (sorted.integers.empty() || sorted.integers.back() != column.integers[place]) {
            sorted.integers.push_back(column.integers[place]);
        }
        rank_of[place] = static_cast<Id>(sorted.size() - 1);
    }
    column = std::move(sorted);
    return rank_of;
}

}  // namespace

Id LabelIndex::add(std::string_view label) {
    if (const auto value = as_small(label)) {
        add_small(*value);
        return *value;
    }
    if (const Id id = find(label); id != none) return id;
    if (others_.size() == others_.capacity()) {
        if (others_.size() >= id_limit) Program::throw_too_many_wires();
        require_memory(2 * others_.size(), sizeof(std::string), "room for", "labels");
    }
    const auto index = static_cast<Id>(others_.size());
    others_.emplace_back(label);
    table_.insert(tag_of(label), index);
    return small_limit + index;
}

Id LabelIndex::find(std::string_view label) const {
    if (const auto value = as_small(label)) return has_small(*value) ? *value : none;
    const Id index = table_.find(tag_of(label), [&](Id i) { return others_[i] == label; });
    return index == none ? none : small_limit + index;
}

LabelColumn LabelIndex::finish(LabelKind kind, std::span<Cell> pairs) && {
    LabelColumn column{.kind = kind};
    Buffer<Id> before_word(small_.size());
    for (std::size_t word = 0; word < small_.size(); ++word) {
        before_word[word] = static_cast<Id>(column.size());
        for (std::uint64_t bits = small_[word]; bits != 0; bits &= bits - 1) {
            const std::uint64_t value = 64 * word + std::countr_zero(bits);
            if (column.is_text()) {
                column.texts.push_back(std::to_string(value));
            } else {
                column.integers.push_back(value);
            }
        }
    }
    const auto smalls = static_cast<Id>(column.size());
    const bool in_order = others_.empty() && !column.is_text();
    if (in_order && (smalls == 0 || column.integers.back() == smalls - 1)) return column;

    for (std::string& label : others_) append(column, std::move(label));
    const Buffer<Id> rank_of = in_order ? Buffer<Id>() : sort_labels(column);
    const auto rank = [&](Id id) -> Id {
        if (id >= small_limit) return rank_of[smalls + (id - small_limit)];
        const std::uint64_t below = small_[id / 64] & ((std::uint64_t{1} << (id % 64)) - 1);
        const Id place = before_word[id / 64] + std::popcount(below);
        return in_order ? place : rank_of[place];
    };
    for (Cell& pair : pairs) pair = {rank(pair.row), rank(pair.column)};
    return column;
}

}  // namespace alga::detail
