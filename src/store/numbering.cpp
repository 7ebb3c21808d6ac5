#include "store/store.hpp"

#include <alga/detail/memory_check.hpp>
#include <alga/detail/numbering.hpp>

namespace alga::detail {

struct Numbering::State {
    Leaves distinct;    ///< In order of first appearance, which is what "number" means here.
    IdTable number_of;  ///< By node.
    Buffer<Cell> pairs;
    Id given = none;  ///< How many vertices came before the pairs, while those are added.
    Id pending_row = none;
};

Numbering::Numbering(LabelTable& table)
    : state_(new State{.distinct = Leaves(table), .number_of = {}, .pairs = {}}) {}

Numbering::~Numbering() = default;

void Numbering::begin_pairs() { state_->given = static_cast<Id>(state_->distinct.ids().size()); }

void Numbering::end_pairs() { state_->given = none; }

void Numbering::add(const void* labels, std::size_t count, std::size_t stride) {
    State& state = *state_;
    Leaves batch(state.distinct.table());
    batch.add(labels, count, stride);
    const std::span<const Id> nodes = batch.ids();
    constexpr std::size_t lookahead = 16;
    for (std::size_t i = 0; i < count; ++i) {
        if (i + lookahead < count) state.number_of.prefetch(IdTable::tag_of(nodes[i + lookahead]));
        const std::uint32_t tag = IdTable::tag_of(nodes[i]);
        Id number = state.number_of.find(tag);
        if (number == none) {
            number = static_cast<Id>(state.distinct.ids().size());
            state.distinct.add(nodes[i]);
            state.number_of.insert(tag, number);
        }
        if (state.given == none) continue;
        if (state.pending_row == none) {
            state.pending_row = number;
        } else {
            state.pairs.push_back({std::exchange(state.pending_row, none), number});
        }
    }
}

Numbering::Stranger Numbering::first_stranger() const {
    const std::span<const Id> nodes = state_->distinct.ids();
    if (nodes.size() == state_->given) return {};
    const auto label = [&](Id number) { return Store::Access()->label_of(nodes[number]); };
    for (const auto [from, to] : state_->pairs) {
        if (from >= state_->given) return {label(from), label(to), label(from)};
        if (to >= state_->given) return {label(from), label(to), label(to)};
    }
    return {};
}

NumberedPairs Numbering::finish() {
    const std::span<const Id> nodes = state_->distinct.ids();
    Buffer<const void*> labels(nodes.size());
    {
        const Store::Access store;
        for (std::size_t i = 0; i < nodes.size(); ++i) labels[i] = store->label_of(nodes[i]);
    }
    Buffer<Id> leaves = ascending_order(state_->distinct.table().type(), labels);
    Buffer<Id> rank_of(nodes.size());
    for (Id rank = 0; rank < leaves.size(); ++rank) {
        rank_of[leaves[rank]] = rank;
        leaves[rank] = nodes[leaves[rank]];
    }
    for (Cell& pair : state_->pairs) pair = {rank_of[pair.row], rank_of[pair.column]};
    return {std::move(state_->distinct), std::move(leaves), std::move(state_->pairs)};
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
