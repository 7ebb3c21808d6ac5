#include "circuit/group_sums.hpp"
#include "circuit/operator_state.hpp"
#include "detail/bits.hpp"
#include "detail/parallel.hpp"

#include <algorithm>

namespace alga::detail {
namespace {

template <std::regular T>
void sum_over_groups(const Lists<Id>& groups, const T* x, std::span<T> y) {
    // Adding to a negative zero changes no bit.
    std::ranges::fill(y, -T{0});
    const Id* const members = groups.items.data();
    for_each_sum_of_others<T>(
        groups, x, y, [=](Id at) { return x[members[at]]; },
        [=](Id /*group*/, Id at, T sum) { y[members[at]] += sum; });
}

void cut_into_pieces(SumChains& chains, Id inputs) {
    constexpr std::size_t piece_operands = 1 << 16;
    const Buffer<Id>& operands = chains.operands;
    Id total = inputs;
    Id since = inputs;
    for (std::size_t at = 0; at < operands.size();) {
        std::size_t end = std::min(at + piece_operands, operands.size());
        while ((operands[end - 1] & SumChains::ends_chain) == 0) ++end;
        SumChains::Piece piece{at, total, false};
        Id clashes = 0;
        for (; at < end; ++at) {
            clashes +=
                (operands[at] & ~SumChains::ends_chain) - since < piece.first_total - since ? 1 : 0;
            total += operands[at] / SumChains::ends_chain;
        }
        piece.waits = clashes > 0;
        if (piece.waits) since = piece.first_total;
        chains.pieces.push_back(piece);
    }
    chains.pieces.push_back({operands.size(), total, true});
}

SumChains chains_of(const Circuit& circuit) {
    // The operand that a gate could take straight from the gate before it, and the other one.
    const auto operands_of = [&](Id wire) {
        const Step gate = circuit.step(wire);
        return gate.right() == wire - 1 ? std::pair(gate.right(), gate.left())
                                        : std::pair(gate.left(), gate.right());
    };
    Buffer<Word> is_stored(words_for(circuit.wires()), 0);
    add_run_to_bits({0, circuit.inputs}, is_stored.data());
    for (const Id wire : circuit.outputs) {
        if (wire != none) set_bit(is_stored.data(), wire);
    }
    for (Id wire = circuit.inputs; wire < circuit.wires(); ++wire) {
        const auto [near, other] = operands_of(wire);
        if (near != wire - 1) set_bit(is_stored.data(), near);
        set_bit(is_stored.data(), other);
    }
    SumChains chains;
    Buffer<Id> stored_before;
    for (const Word word : is_stored) {
        stored_before.push_back(chains.value_count);
        chains.value_count += std::popcount(word);
    }
    const auto place = [&](Id wire) -> Id {
        return stored_before[wire / 64] + std::popcount(is_stored[wire / 64] & (bit_of(wire) - 1));
    };
    chains.operands.reserve(circuit.steps.size() + chains.value_count + SumChains::padding);
    for (Id wire = circuit.inputs; wire < circuit.wires(); ++wire) {
        const auto [near, other] = operands_of(wire);
        if (has_bit(is_stored.data(), wire - 1)) chains.operands.push_back(place(near));
        const bool is_last = has_bit(is_stored.data(), wire);
        chains.operands.push_back(place(other) | (is_last ? SumChains::ends_chain : 0));
    }
    cut_into_pieces(chains, circuit.inputs);
    chains.operands.resize(chains.operands.size() + SumChains::padding, 0);
    for (const Id wire : circuit.outputs) chains.outputs.push_back(wire == none ? 0 : place(wire));
    return chains;
}

template <std::regular T>
void sum_by_chains(const DenseOperator& a, const SumChains& chains, const T* x, T* y) {
    BorrowedScratch scratch(a);
    const std::size_t bytes = chains.value_count * sizeof(T);
    if (scratch.bytes.size() < bytes) scratch.bytes = Buffer<std::byte>(bytes);
    T* const values = reinterpret_cast<T*>(scratch.bytes.data());
    std::copy_n(x, a.columns(), values);
    const auto run = [&](const SumChains::Piece* piece) {
        T* total = values + piece->first_total;
        const Id* const end = chains.operands.data() + piece[1].first_operand;
        T sum = -T{0};
        for (const Id* next = chains.operands.data() + piece->first_operand; next < end; ++next) {
            prefetch(values + (next[SumChains::padding] & ~SumChains::ends_chain));
            sum += values[*next & ~SumChains::ends_chain];
            if ((*next & SumChains::ends_chain) != 0) *total++ = std::exchange(sum, -T{0});
        }
    };
    for (const auto* first = chains.pieces.data(); first != &chains.pieces.back();) {
        const auto* end = first + 1;
        while (!end->waits) ++end;
        in_turns(threads_for((end->first_operand - first->first_operand) / 4), end - first,
                 [&](unsigned /*thread*/, std::size_t i) { run(first + i); });
        first = end;
    }
    for (const Id place : chains.outputs) *y++ = values[place];
}

template <std::regular T>
bool sum_vector_of(const DenseOperator& a, const T* x, T* y) {
    const OperatorState& state = state_of(a);
    if (state.groups) {
        sum_over_groups(*state.groups, x, std::span(y, state.rows));
        return true;
    }
    // Making the chains costs as much as a sum or two, so it is left until the second sum, and it
    // pays only for a circuit that is larger than the cache.
    constexpr std::size_t least_chained = 1 << 17;
    if (state.circuit.steps.size() < least_chained || !state.has_summed.exchange(true))
        return false;
    sum_by_chains(a, state.chains.get([&] { return chains_of(state.circuit); }), x, y);
    return true;
}

}  // namespace

bool sum_one_vector(const DenseOperator& a, const void* x, void* y, bool is_real) {
    if (is_real) return sum_vector_of(a, static_cast<const double*>(x), static_cast<double*>(y));
    return sum_vector_of(a, static_cast<const std::uint64_t*>(x), static_cast<std::uint64_t*>(y));
}

}  // namespace alga::detail
