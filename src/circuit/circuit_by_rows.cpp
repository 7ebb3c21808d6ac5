#include "circuit/circuit_by_rows.hpp"

#include "circuit/range_rows.hpp"

#include <alga/memory.hpp>

#include <bit>
#include <utility>

namespace alga::detail {

CircuitByRows::CircuitByRows(std::span<const Id> columns)
    : columns_(columns.begin(), columns.end()),
      circuit_(columns_.size()),
      zeros_{circuit_.inputs, {}} {}

void CircuitByRows::add(RunSpan row) {
    const std::size_t ones = size_of(row);
    const std::size_t zeros = circuit_.inputs - ones;
    std::size_t pieces = 0;
    for (const Run run : row) {
        const Id length = run.end - run.begin;
        pieces += std::min<Id>(length, 2 * std::bit_width(length));
    }
    if (pieces < std::min(ones, zeros)) {
        runs_.push_list(row);
        run_pieces_ += pieces;
        rows_of_runs_.push_back(static_cast<Id>(circuit_.outputs.size()));
        circuit_.outputs.push_back(none);
    } else if (ones <= zeros) {
        circuit_.outputs.push_back(add_ones(row));
    } else {
        defer_as_zeros(row);
    }

    if (size() < next_memory_check_) return;
    next_memory_check_ = size() + size() / 2;
    constexpr std::size_t bytes_per_node_when_built = 32;
    require_memory(next_memory_check_, bytes_per_node_when_built, "a result of", "nodes or more");
}

std::size_t CircuitByRows::size() const {
    return circuit_.steps.size() + run_pieces_ + 2 * zeros_.cell_count();
}

/// Adds up the row's ones in short chains, which the node store holds most cheaply, and joins the
/// chains by a balanced tree, which keeps the row shallow.
Id CircuitByRows::add_ones(RunSpan row) {
    constexpr Id chain_length = 16;
    BalancedSum sum(circuit_);
    Id chain = none;
    Id count = 0;
    for (const Run run : row) {
        for (Id position = run.begin; position < run.end; ++position) {
            chain = circuit_.add(chain, columns_[position]);
            if (++count % chain_length == 0) sum.add(std::exchange(chain, none));
        }
    }
    sum.add(chain);
    return sum.total();
}

void CircuitByRows::defer_as_zeros(RunSpan row) {
    for_each_gap(row, circuit_.inputs, [&](Run gap) {
        for (Id position = gap.begin; position < gap.end; ++position) {
            zeros_.rows.items.push_back(position);
        }
    });
    zeros_.rows.close_list();
    rows_of_zeros_.push_back(static_cast<Id>(circuit_.outputs.size()));
    circuit_.outputs.push_back(none);
}

void CircuitByRows::add_deferred_runs() {
    const Buffer<Id> rows = circuit_.append(runs_circuit(circuit_.inputs, runs_), columns_);
    for (std::size_t i = 0; i < rows.size(); ++i) circuit_.outputs[rows_of_runs_[i]] = rows[i];
}

void CircuitByRows::add_deferred_zeros() {
    Circuit dense = dense_circuit(std::move(zeros_), {});
    Buffer<Id> rows;
    if (circuit_.steps.empty() && std::ranges::is_sorted(columns_)) {
        circuit_.steps = std::move(dense.steps);
        rows = std::move(dense.outputs);
    } else {
        circuit_.reserve_more(dense.steps.size() + 2 * columns_.size());
        rows = circuit_.append(dense, columns_);
    }
    for (std::size_t i = 0; i < rows.size(); ++i) circuit_.outputs[rows_of_zeros_[i]] = rows[i];
}

Circuit CircuitByRows::finish() {
    if (!rows_of_runs_.empty()) add_deferred_runs();
    if (!rows_of_zeros_.empty()) add_deferred_zeros();
    return std::move(circuit_);
}

}  // namespace alga::detail
