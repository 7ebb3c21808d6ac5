#include "circuit/circuit.hpp"
#include "structure/layers/blocks.hpp"
#include "structure/structure.hpp"

#include <alga/construct/biclique_except.hpp>

namespace alga::detail {
namespace {

/// The distinct vertices among some of the values.
struct BicliqueSide {
    BicliqueSide(const Numbered& values, std::size_t begin, std::size_t end)
        : place_of(values.labels.size(), none) {
        for (std::size_t i = begin; i < end; ++i) place_of[values.ranks[i]] = 0;
        for (Id v = 0; v < place_of.size(); ++v) {
            if (place_of[v] == none) continue;
            place_of[v] = static_cast<Id>(ranks.size());
            ranks.push_back(v);
        }
    }

    Buffer<Id> ranks;     ///< Ascending.
    Buffer<Id> place_of;  ///< By rank; `none` for a vertex that is not on this side.
};

}  // namespace

std::size_t first_misplaced(const TwoSides& sides) {
    const BicliqueSide left(sides.values, 0, sides.left_end);
    const BicliqueSide right(sides.values, sides.left_end, sides.right_end);
    const Buffer<Id>& ranks = sides.values.ranks;
    for (std::size_t i = sides.right_end; i < ranks.size(); i += 2) {
        if (left.place_of[ranks[i]] == none) return i;
        if (right.place_of[ranks[i + 1]] == none) return i + 1;
    }
    return ranks.size();
}

Dag biclique_except(const TwoSides& sides) {
    const BicliqueSide left(sides.values, 0, sides.left_end);
    const BicliqueSide right(sides.values, sides.left_end, sides.right_end);
    Buffer<Cell> cells = paired(sides.values, sides.right_end, sides.values.ranks.size()).pairs;
    const auto n = static_cast<Id>(sides.values.labels.size());
    BlockList block;
    block.sources.push_list(left.ranks);
    block.targets.push_list(right.ranks);
    const Structure structure(n, layers_of(n, std::move(block)), false, Listed(n, cells));
    for (Cell& cell : cells) cell = {left.place_of[cell.row], right.place_of[cell.column]};
    const Circuit y = dense_circuit(
        group_by_row(left.ranks.size(), right.ranks.size(), std::exchange(cells, {})), {});

    Program program(n);
    program.reserve_more(y.steps.size() + 2 * std::size_t{program.inputs});
    const Buffer<Id> rows = program.append(y, right.ranks);
    BalancedSum sum(program);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        sum.add(program.add(left.ranks[i], rows[i], connect_tag));
    }
    // A vertex on the right that no row has must still be in the graph.
    std::vector<bool> is_read(program.inputs);
    for (const Step step : program.steps) {
        for (const Id wire : {step.left(), step.right()}) {
            if (wire < program.inputs) is_read[wire] = true;
        }
    }
    for (const Id v : right.ranks) {
        if (!is_read[v] && left.place_of[v] == none) sum.add(v);
    }
    program.outputs = {sum.total()};
    return {sides.values.labels, std::move(program), structure};
}

}  // namespace alga::detail
