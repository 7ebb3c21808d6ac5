#include "index/cover.hpp"

#include "detail/runs.hpp"

#include <algorithm>
#include <utility>

namespace alga::detail {

Cover::Side::Side(Lists<Id> members, Id n)
    : members_(std::move(members)),
      least_for_bits_(std::max<std::size_t>(n / 256, 8)),
      word_count_(words_for(n)),
      place_of_bits_(members_.size()) {
    blocks_ = Lists<Id>::group(n, [&](auto put) {
        for (Id block = 0; block < members_.size(); ++block) {
            for (const Id v : members_[block]) put(v, block);
        }
    });
    Id count = 0;
    for (Id block = 0; block < members_.size(); ++block) {
        place_of_bits_[block] = members_[block].size() < least_for_bits_ ? none : count++;
    }
    words_.assign(count * word_count_, 0);
    for (Id block = 0; block < members_.size(); ++block) {
        if (place_of_bits_[block] == none) continue;
        Word* const bits = words_.data() + word_count_ * place_of_bits_[block];
        for (const Id v : members_[block]) set_bit(bits, v);
    }
}

Cover::Cover(Id n, Id clique_count, Lists<Id> left, Lists<Id> right) : clique_count_(clique_count) {
    sides_[0] = std::make_shared<Side>(std::move(left), n);
    sides_[1] = right.size() == 0 ? sides_[0] : std::make_shared<Side>(std::move(right), n);
    double surplus = 0;
    for (Id block = 0; block < block_count(); ++block) {
        const auto sources = static_cast<double>(sides_[0]->members(block).size());
        const auto targets = static_cast<double>(sides_[1]->members(block).size());
        surplus += sources * targets - 4 * (sources + targets);
    }
    is_sparse_ = surplus <= 0;
}

bool Cover::has_edge(Id from, Id to) const {
    std::span<const Id> fewer = sides_[0]->blocks_with(from);
    std::span<const Id> more = sides_[1]->blocks_with(to);
    if (more.size() < fewer.size()) std::swap(fewer, more);
    return std::ranges::any_of(fewer, [&](Id block) {
        return (from != to || block >= clique_count_) && std::ranges::binary_search(more, block);
    });
}

void Cover::add_blocks_of(Id vertex, Direction direction, std::span<Word> bits) const {
    const Side& sets = far(direction);
    for (const Id block : near(direction).blocks_with(vertex)) {
        if (const Word* set = sets.bits(block)) {
            unite_bits(bits, set, bits.data());
        } else {
            for (const Id v : sets.members(block)) set_bit(bits.data(), v);
        }
    }
}

void Cover::row(Id vertex, Direction direction, Runs& result) const {
    const std::span<const Id> blocks = near(direction).blocks_with(vertex);
    const Side& sets = far(direction);
    std::size_t total = 0;
    for (const Id block : blocks) total += sets.members(block).size();
    if (total < sets.least_for_bits_) {
        result.clear();
        for (const Id block : blocks) {
            for (const Id v : sets.members(block)) result.push_back({v, v + 1});
        }
        normalise(result);
    } else {
        Buffer<Word> united(sets.word_count_, 0);
        add_blocks_of(vertex, direction, united);
        bits_to_runs(united, result);
    }
    if (meets_itself_falsely(vertex)) erase(result, vertex);
}

}  // namespace alga::detail
