#include "circuit/circuit.hpp"
#include "circuit/column_order.hpp"
#include "circuit/range_rows.hpp"
#include "circuit/trie_plan.hpp"
#include "circuit/trie_rows.hpp"

#include <alga/error.hpp>

#include <algorithm>
#include <concepts>
#include <string>
#include <utility>

namespace alga::detail {
namespace {

/// How often a shuffle is drawn before the deterministic order is used.
constexpr std::uint64_t draws = 4;

/// Theorem 1. A row is *heavy* if it has `heavy_from` zeroes or more, and otherwise *light*. Heavy
/// rows are few, so their transpose has few columns and is cheap: `solve` builds its circuit, which
/// is then reversed. `add_light` adds the light rows to `circuit`. Returns all rows' wires.
template <std::invocable<const Pattern&> AddLight, std::invocable<Pattern> Solve>
Buffer<Id> add_split_rows(Circuit& circuit, std::span<const Id> columns, const Pattern& zeros,
                          Id heavy_from, AddLight add_light, Solve solve) {
    if (heavy_from == none) return add_light(zeros);
    const auto is_heavy = [&](Id row) { return zeros.rows[row].size() >= heavy_from; };
    Pattern light{zeros.columns, {}};
    Pattern heavy{zeros.columns, {}};
    for (Id row = 0; row < zeros.rows.size(); ++row) {
        (is_heavy(row) ? heavy : light).rows.push_list(zeros.rows[row]);
    }
    const Buffer<Id> light_rows = add_light(light);
    const Buffer<Id> heavy_rows = circuit.append(reversed(solve(transposed(heavy))), columns);

    Buffer<Id> rows(zeros.rows.size());
    for (Id row = 0, next_light = 0, next_heavy = 0; row < rows.size(); ++row) {
        rows[row] = is_heavy(row) ? heavy_rows[next_heavy++] : light_rows[next_light++];
    }
    return rows;
}

/// The total length of the ranges that lie strictly inside a block, which Lemma 4 cannot serve.
std::size_t short_range_total(const Pattern& zeros, unsigned block_bits) {
    std::size_t total = 0;
    for (Id row = 0; row < zeros.rows.size(); ++row) {
        const std::span<const Id> cuts = zeros.rows[row];
        for (std::size_t i = 1; i < cuts.size(); ++i) {
            if (cuts[i - 1] >> block_bits == cuts[i] >> block_bits) {
                total += cuts[i] - cuts[i - 1] - 1;
            }
        }
    }
    return total;
}

/// Lemma 5. The paper's budget for short ranges, n / log n, is missed at practical sizes; O(n + z)
/// serves as well.
Buffer<Id> add_permuted_rows(Circuit& circuit, const Pattern& zeros, unsigned block_bits,
                             OperatorOptions options) {
    const auto add_rows = [&](const ColumnOrder& order, const Pattern& moved) {
        return add_range_rows(circuit, RangeTable::one_level(circuit, order.columns(), block_bits),
                              moved);
    };
    const bool may_shuffle = options.construction == Construction::randomized;
    for (std::uint64_t draw = 0; may_shuffle && draw < draws; ++draw) {
        const ColumnOrder order = shuffled_order(zeros.columns, options.seed + (draw << 32));
        const Pattern moved = permuted(zeros, order.position, order.width);
        if (short_range_total(moved, block_bits) <= (zeros.columns + zeros.cell_count()) / 2) {
            return add_rows(order, moved);
        }
    }
    const ColumnOrder order = greedy_order(zeros, Id{1} << block_bits);
    return add_rows(order, permuted(zeros, order.position, order.width));
}

/// The paper's construction, on sorted rows.
Circuit paper_circuit(const Pattern& zeros, OperatorOptions options) {
    const Id log_n = std::max(2U, height_for(std::max(zeros.columns, zeros.rows.size())));
    Circuit circuit(zeros.columns);
    circuit.outputs = add_split_rows(
        circuit, first_ids(zeros.columns), zeros, log_n,
        [&](const Pattern& light) {
            return add_permuted_rows(circuit, light, height_for(log_n), options);
        },
        halving_circuit);
    circuit.prune();
    return circuit;
}

/// One draw of the tuned construction. Leaves `zeros` sorted, in the shuffled order.
Circuit trie_circuit(Pattern& zeros, const ColumnOrder& order, bool allow_heavy_rows) {
    zeros = permuted(std::move(zeros), order.position, order.width);
    const Buffer<Id> columns = order.columns();
    const TriePlan plan = plan_trie(zeros, allow_heavy_rows);

    Circuit circuit(zeros.columns);
    // With room for the two steps per row that turn the circuit into a graph.
    circuit.steps.reserve(static_cast<std::size_t>(plan.gates * 1.05) + 2 * zeros.rows.size());
    circuit.outputs = add_split_rows(
        circuit, columns, zeros, plan.heavy_from,
        [&](const Pattern& light) {
            return add_trie_rows(circuit, columns, light, plan.block_bits);
        },
        [](Pattern by_column) {
            return trie_circuit(by_column, shuffled_order(by_column.columns, default_seed), false);
        });
    return circuit;
}

/// The trie circuit is small only in expectation. A draw above 4 (n + z) gates is repeated, and at
/// last the paper's circuit is tried, so that O(n + z) holds on every input.
Circuit tuned_circuit(Pattern zeros, std::uint64_t seed) {
    Circuit best;
    for (std::uint64_t draw = 0; draw < draws; ++draw) {
        const ColumnOrder order = shuffled_order(zeros.columns, seed + (draw << 32));
        Circuit circuit = trie_circuit(zeros, order, true);
        if (circuit.steps.size() <= 4 * (zeros.columns + zeros.cell_count())) return circuit;
        if (draw == 0 || circuit.steps.size() < best.steps.size()) best = std::move(circuit);
        zeros = permuted(std::move(zeros), order.columns(), order.width);
    }
    Circuit paper = paper_circuit(zeros, {.construction = Construction::deterministic});
    return paper.steps.size() < best.steps.size() ? std::move(paper) : std::move(best);
}

}  // namespace

Circuit dense_circuit(Pattern zeros, OperatorOptions options) {
    switch (options.construction) {
        case Construction::tuned:
            return tuned_circuit(std::move(zeros), options.seed);
        case Construction::randomized:
        case Construction::deterministic:
            return paper_circuit(sorted(std::move(zeros)), options);
        case Construction::ordered:
            return ordered_circuit(sorted(std::move(zeros)));
    }
    throw InvalidArgument("there is no construction number " +
                          std::to_string(static_cast<int>(options.construction)));
}

}  // namespace alga::detail
