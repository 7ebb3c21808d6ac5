#include "circuit/circuit_by_rows.hpp"

#include <alga/detail/memory_check.hpp>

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
    const std::size_t tree_pieces = 2 * row.size() * height_for(circuit_.inputs);
    if (tree_pieces < std::min(ones, zeros)) {
        circuit_.outputs.push_back(add_runs(row));
    } else if (ones <= zeros) {
        circuit_.outputs.push_back(add_ones(row));
    } else {
        defer_as_zeros(row);
    }

    const std::size_t size = circuit_.steps.size() + zeros_.cell_count();
    if (size < next_memory_check_) return;
    next_memory_check_ = size + size / 2;
    constexpr std::size_t bytes_per_node_when_built = 32;
    require_memory(next_memory_check_, bytes_per_node_when_built, "a result of", "nodes or more");
}

/// Short chains, which the node store holds most cheaply, under a balanced tree, which keeps the
/// row shallow.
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

Id CircuitByRows::add_runs(RunSpan row) {
    if (!tree_) tree_.emplace(circuit_, columns_);
    Id sum = none;
    for (const Run run : row) {
        for (Id position = run.begin; position < run.end;) {
            const Id leaf = tree_->width() + position;
            const int height =
                std::min<int>(std::countr_zero(leaf), std::bit_width(run.end - position) - 1);
            sum = circuit_.add(sum, tree_->sum(leaf >> height));
            position += Id{1} << height;
        }
    }
    return sum;
}

void CircuitByRows::defer_as_zeros(RunSpan row) {
    for_each_gap(row, circuit_.inputs, [&](Run gap) {
        for (Id position = gap.begin; position < gap.end; ++position) {
            zeros_.rows.items.push_back(position);
        }
    });
    zeros_.rows.close_list();
    deferred_rows_.push_back(static_cast<Id>(circuit_.outputs.size()));
    circuit_.outputs.push_back(none);
}

Circuit CircuitByRows::finish() {
    if (!deferred_rows_.empty()) {
        const Circuit dense = dense_circuit(std::move(zeros_), {});
        circuit_.steps.reserve(circuit_.steps.size() + dense.steps.size() + 2 * columns_.size());
        const Buffer<Id> rows = circuit_.append(dense, columns_);
        for (std::size_t i = 0; i < rows.size(); ++i) circuit_.outputs[deferred_rows_[i]] = rows[i];
    }
    return std::move(circuit_);
}

}  // namespace alga::detail
