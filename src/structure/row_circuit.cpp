#include "structure/row_circuit.hpp"

#include "circuit/circuit_by_rows.hpp"
#include "structure/kinds.hpp"
#include "structure/layers/heaviest_first.hpp"
#include "structure/layers/ranges.hpp"

namespace alga::detail {
namespace {

/// Null unless the rows that lose no pair can come from blocks alone.
const Blocks* plain_blocks(const Structure& structure) {
    return structure.is_complemented() ? nullptr : structure.only<Blocks>();
}

void add_listed(Circuit& circuit, Id v, const Listed& added) {
    circuit.outputs[v] = circuit.add(circuit.outputs[v], circuit.add_all(added.line(v)));
}

}  // namespace

std::optional<Circuit> small_circuit(const Structure& structure, std::size_t most_kinds) {
    const Id n = structure.vertex_count();
    if (structure.is_listable()) return CircuitInParts(listed_structure(structure)).next(SIZE_MAX);
    std::optional<Circuit> circuit;
    if (const Ranges* ranges = structure.only<Ranges>()) {
        const auto inverse = structure.is_complemented() ? ranges->complemented() : nullptr;
        if (structure.is_complemented()) ranges = inverse.get();
        if (ranges != nullptr) circuit = ranges->circuit(structure.removed());
    } else if (Kinds kinds(n, most_kinds); kinds.split(structure.layers())) {
        circuit = circuit_by_kinds(structure, kinds);
    }
    for (Id v = 0; circuit && v < n; ++v) add_listed(*circuit, v, structure.added());
    return circuit;
}

CircuitInParts::CircuitInParts(Structure structure)
    : structure_(std::move(structure)),
      next_place_(plain_blocks(structure_) != nullptr ? 0 : structure_.vertex_count()) {}

Circuit CircuitInParts::next(std::size_t most_gates) {
    const Id n = structure_.vertex_count();
    const Blocks* const blocks = plain_blocks(structure_);
    Circuit part(n);
    const auto is_from_blocks = [&](Id v) {
        return blocks != nullptr && structure_.removed().line(v).empty();
    };
    if (next_place_ < n) {
        const HeaviestFirst& order = blocks->heaviest_first(Direction::successors);
        const Id first = next_place_;
        part = order.circuit(next_place_, most_gates);
        for (const Id v : order.vertices().subspan(first, next_place_ - first)) {
            if (is_from_blocks(v)) add_listed(part, v, structure_.added());
            if (!is_from_blocks(v)) part.outputs[v] = none;
        }
        if (next_place_ < n) return part;
    }

    CircuitByRows rows(first_ids(n));
    Runs row;
    for (Id v = 0; v < n; ++v, row.clear()) {
        if (v == next_row_ && part.steps.size() + rows.size() < most_gates) {
            if (!is_from_blocks(v)) structure_.row(v, Direction::successors, row, &sweeps_);
            ++next_row_;
        }
        rows.add(row);
    }
    if (part.outputs.empty()) return rows.finish();
    const Buffer<Id> more = part.append(rows.finish(), first_ids(n));
    std::ranges::transform(more, part.outputs, part.outputs.begin(), std::ranges::min);
    return part;
}

}  // namespace alga::detail
