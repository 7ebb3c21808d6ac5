#include "circuit/range_rows.hpp"

#include "circuit/sum_tree.hpp"

#include <bit>
#include <optional>
#include <vector>

namespace alga::detail {
namespace {

Id add_in_order(Circuit& circuit, std::vector<Id>& pieces) {
    Id sum = none;
    for (const Id piece : pieces) sum = circuit.add(sum, piece);
    pieces.clear();
    return sum;
}

void cover_between_zeros(const RangeTable& table, std::span<const Id> zeros,
                         std::vector<Id>& pieces) {
    for (std::size_t i = 1; i < zeros.size(); ++i) table.cover(zeros[i - 1] + 1, zeros[i], pieces);
}

RangeTable balanced_table(Circuit& circuit) {
    return {circuit, first_ids(circuit.inputs), RangeTable::balanced_pieces(circuit.inputs)};
}

/// The pieces for a RangeTable that should serve these runs in the fewest gates, or 0 for a tree.
unsigned cheapest_pieces(Id length, std::span<const Run> runs) {
    std::size_t least = length;
    for (const Run run : runs) least += std::bit_width(run.end - run.begin);
    unsigned best = 0;
    for (const unsigned pieces : {2, 3, 4, 6}) {
        std::size_t gates = RangeTable::gates_per_term(length, pieces) * length;
        for (const Run run : runs) gates += std::min(pieces, run.end - run.begin);
        if (gates >= least) continue;
        least = gates;
        best = pieces;
    }
    return best;
}

}  // namespace

Circuit runs_circuit(Id length, const Lists<Run>& rows) {
    Circuit circuit(length);
    const unsigned most_pieces = cheapest_pieces(length, rows.items);
    std::optional<RangeTable> table;
    std::optional<SumTree> tree;
    if (most_pieces != 0) {
        table.emplace(circuit, first_ids(length), most_pieces);
    } else {
        tree.emplace(circuit, first_ids(length));
    }
    std::vector<Id> pieces;
    for (Id row = 0; row < rows.size(); ++row) {
        for (const Run run : rows[row]) {
            if (table) {
                table->cover(run.begin, run.end, pieces);
            } else {
                tree->cover(run.begin, run.end, pieces);
            }
        }
        circuit.outputs.push_back(add_in_order(circuit, pieces));
    }
    circuit.prune();
    return circuit;
}

bool has_at_most_one_zero_per_row(const Pattern& zeros) {
    for (Id row = 0; row < zeros.rows.size(); ++row) {
        for (const Id column : zeros.rows[row]) {
            if (column != zeros.rows[row].front()) return false;
        }
    }
    return true;
}

Buffer<Id> add_range_rows(Circuit& circuit, const RangeTable& table, const Pattern& zeros) {
    std::vector<Id> pieces;
    table.cover(0, zeros.columns, pieces);
    const Id everything = add_in_order(circuit, pieces);

    Buffer<Id> rows(zeros.rows.size(), everything);
    for (Id row = 0; row < rows.size(); ++row) {
        const std::span<const Id> cuts = zeros.rows[row];
        if (cuts.empty()) continue;
        table.cover(0, cuts.front(), pieces);
        cover_between_zeros(table, cuts, pieces);
        table.cover(cuts.back() + 1, zeros.columns, pieces);
        rows[row] = add_in_order(circuit, pieces);
    }
    return rows;
}

Circuit halving_circuit(const Pattern& zeros) {
    Circuit circuit(zeros.columns);
    const RangeTable table(circuit, first_ids(zeros.columns), 2);
    circuit.outputs = add_range_rows(circuit, table, zeros);
    circuit.prune();
    return circuit;
}

Circuit ordered_circuit(const Pattern& zeros) {
    const Id n = zeros.columns;
    Circuit circuit(n);
    Buffer<Id> before(n + 1, none);
    Buffer<Id> from(n + 1, none);
    for (Id i = 0; i < n; ++i) before[i + 1] = circuit.add(before[i], i);
    for (Id i = n; i-- > 0;) from[i] = circuit.add(i, from[i + 1]);

    std::optional<RangeTable> table;
    std::vector<Id> pieces;
    for (Id row = 0; row < zeros.rows.size(); ++row) {
        const std::span<const Id> cuts = zeros.rows[row];
        pieces.push_back(before[cuts.empty() ? n : cuts.front()]);
        if (cuts.size() > 1) {
            if (!table) table = balanced_table(circuit);
            cover_between_zeros(*table, cuts, pieces);
        }
        if (!cuts.empty()) pieces.push_back(from[cuts.back() + 1]);
        circuit.outputs.push_back(add_in_order(circuit, pieces));
    }
    circuit.prune();
    return circuit;
}

Circuit range_circuit(Id length, std::span<const Cell> ranges) {
    Circuit circuit(length);
    const RangeTable table = balanced_table(circuit);
    std::vector<Id> pieces;
    for (const auto [begin, end] : ranges) {
        table.cover(begin, end, pieces);
        circuit.outputs.push_back(add_in_order(circuit, pieces));
    }
    circuit.prune();
    return circuit;
}

}  // namespace alga::detail
