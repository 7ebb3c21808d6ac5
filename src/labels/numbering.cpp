#include "labels/label_table.hpp"
#include "labels/ranking.hpp"

#include <alga/detail/numbering.hpp>
#include <alga/memory.hpp>

namespace alga::detail {

struct ErasedNumbering::State {
    explicit State(LabelTable& shared) : table(shared), seen(shared.type(), 0) {}
    State(const State&) = delete;
    State& operator=(const State&) = delete;
    ~State() {
        for (const Id slot : slots) seen.destroy(slot);
    }

    LabelTable& table;

    /// Integers are kept as they come, and ranked at the end.
    Buffer<std::uint64_t> keys;

    // Other values are numbered in order of first appearance.
    LabelTable seen;
    Buffer<Id> slots;
    Buffer<Id> numbers;
};

ErasedNumbering::ErasedNumbering(LabelTable& table) : state_(std::make_unique<State>(table)) {}

ErasedNumbering::~ErasedNumbering() = default;

void ErasedNumbering::add(const void* labels, std::size_t count) {
    State& state = *state_;
    const LabelType& type = state.table.type();
    if (type.key != nullptr) {
        for (std::size_t i = 0; i < count; ++i) {
            state.keys.push_back(type.key(static_cast<const std::byte*>(labels) + i * type.size));
        }
        return;
    }
    state.seen.for_each_tagged(labels, count, [&](const void* label, std::uint32_t tag) {
        Id number = state.seen.find(label, tag);
        if (number == none) {
            number = static_cast<Id>(state.slots.size());
            if (number >= id_limit) Program::throw_too_many_wires();
            // Room first, so that no value is copied in without its slot being noted.
            if (number == state.slots.capacity()) state.slots.reserve(2 * number + 64);
            state.slots.push_back(state.seen.insert(label, tag, number));
        }
        state.numbers.push_back(number);
    });
}

Numbered ErasedNumbering::finish() {
    State& state = *state_;
    if (state.table.type().key != nullptr) {
        return ranked_keys(state.table.type(), std::exchange(state.keys, {}));
    }
    Buffer<const void*> distinct;
    for (const Id slot : state.slots) distinct.push_back(state.seen.label(slot));
    Numbered result = ranked(state.table, distinct);
    for (Id& number : state.numbers) number = result.ranks[number];
    result.ranks = std::move(state.numbers);
    return result;
}

NumberedPairs paired(Numbered values, std::size_t begin, std::size_t end) {
    Buffer<Cell> pairs((end - begin) / 2);
    for (Cell& pair : pairs) {
        pair = {values.ranks[begin], values.ranks[begin + 1]};
        begin += 2;
    }
    return {std::move(values.labels), std::move(pairs)};
}

std::size_t first_stranger(const Numbered& values, std::size_t given) {
    std::vector<bool> is_given(values.labels.size());
    for (std::size_t i = 0; i < given; ++i) is_given[values.ranks[i]] = true;
    while (given < values.ranks.size() && is_given[values.ranks[given]]) ++given;
    return given;
}

void check_vertex_count(std::uint64_t count, std::uint64_t largest) {
    if (count > 0 && count - 1 > largest) {
        throw InvalidArgument(std::to_string(count) +
                              " vertices cannot be numbered in the pairs' type, which ends at " +
                              std::to_string(largest));
    }
    if (count >= id_limit) {
        throw TooLarge("out of node ids: " + std::to_string(count) +
                       " vertices were asked for, and a graph holds fewer than " +
                       std::to_string(id_limit) + " nodes");
    }
    constexpr std::uint64_t least_bytes_per_vertex = 64;
    require_memory(count, least_bytes_per_vertex, "a graph of", "vertices");
}

}  // namespace alga::detail
