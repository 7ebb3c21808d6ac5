#include "structure/recognise/recover_sets.hpp"

#include "circuit/circuit.hpp"
#include "detail/renumbering.hpp"
#include "detail/transpose_runs.hpp"
#include "structure/recognise/flatten.hpp"
#include "structure/recognise/leaf_order.hpp"

#include <utility>
#include <vector>

namespace alga::detail {
namespace {

struct Round {
    Buffer<Id> input_at;
    Buffer<Id> position_of;
    Flattened result;
};

Round forward_round(const Program& program, std::span<const Id> counts, std::span<const Id> targets,
                    bool is_first, std::size_t budget) {
    Round round;
    round.input_at = leaf_order(program, counts, targets, is_first);
    round.position_of = inverse(round.input_at);
    round.result = flatten(program, counts, targets, round.position_of, budget);
    return round;
}

/// All the targets' sets, in the order `input_at`, or nothing.
std::optional<Lists<Run>> backward_round(const Program& program, std::span<const Id> targets,
                                         std::span<const Id> input_at, std::size_t budget) {
    const Circuit columns = reversed(program, targets);
    const Round round = forward_round(columns, leaf_counts(columns), columns.outputs, true, budget);
    if (!round.result.failed.empty()) return std::nullopt;
    return transpose_runs(round.result.sets, input_at, round.input_at, budget);
}

/// The sets of another forward round, in the order `position_of`, or nothing.
std::optional<Lists<Run>> reordered(Round& round, std::span<const Id> position_of,
                                    std::size_t budget) {
    for (Id& input : round.input_at) input = position_of[input];
    const Renumbering renumbering(std::move(round.input_at));
    Lists<Run> sets;
    Runs runs;
    for (std::size_t i = 0, steps = 0; i < round.result.sets.size(); ++i) {
        steps += renumbering.apply(round.result.sets[i], runs);
        if (steps > budget) return std::nullopt;
        sets.push_list(runs);
    }
    return sets;
}

/// Puts `later[k]` in place of list `indices[k]`.
Lists<Run> merged(const Lists<Run>& sets, std::span<const Id> indices, const Lists<Run>& later) {
    Lists<Run> result;
    result.items.reserve(sets.items.size() + later.items.size());
    for (Id i = 0, k = 0; i < sets.size(); ++i) {
        result.push_list(k < indices.size() && indices[k] == i ? later[k++] : sets[i]);
    }
    return result;
}

Buffer<Id> select(std::span<const Id> values, std::span<const Id> indices) {
    Buffer<Id> result;
    for (const Id i : indices) result.push_back(values[i]);
    return result;
}

}  // namespace

std::optional<RecoveredSets> recover_sets(const Program& program, std::span<const Id> targets,
                                          std::size_t budget) {
    const Buffer<Id> counts = leaf_counts(program);
    Round first = forward_round(program, counts, targets, true, budget);
    RecoveredSets found{std::move(first.input_at), std::move(first.position_of),
                        std::move(first.result.sets)};
    Buffer<Id> pending = std::move(first.result.failed);
    if (first.result.is_hopeless && !pending.empty()) return std::nullopt;

    constexpr int most_later_rounds = 4;
    for (int round = 0; !pending.empty(); ++round) {
        if (round == most_later_rounds) return std::nullopt;
        const Buffer<Id> wires = select(targets, pending);
        if (const auto sets = backward_round(program, wires, found.input_at, budget)) {
            found.sets = merged(found.sets, pending, *sets);
            break;
        }
        Round next = forward_round(program, counts, wires, false, budget);
        if (next.result.failed.size() == wires.size()) return std::nullopt;
        const auto sets = reordered(next, found.position_of, budget);
        if (!sets) return std::nullopt;
        found.sets = merged(found.sets, pending, *sets);
        pending = select(pending, next.result.failed);
    }
    return found;
}

}  // namespace alga::detail
