#include "query/neighbour_operator.hpp"

#include "circuit/operator_state.hpp"
#include "structure/layers/blocks.hpp"
#include "structure/layers/opaque.hpp"
#include "structure/neighbour_circuit.hpp"
#include "structure/row_circuit.hpp"

#include <alga/query/aggregate.hpp>

namespace alga::detail {
namespace {

std::optional<Circuit> whole_circuit_of(const Structure& structure, std::size_t most_gates) {
    if (structure.size() > most_gates) return std::nullopt;
    if (auto circuit = small_circuit(structure, few_kinds(structure))) return circuit;
    // The rows of any other large graph would take a gate for each edge, and its sums are quicker.
    const bool is_blocks = structure.only<Blocks>() != nullptr && !structure.is_complemented() &&
                           structure.removed().count() <= 16;
    if (!is_blocks && !has_opaque(structure.layers()) && structure.vertex_count() > 512) return {};
    CircuitInParts parts(structure);
    Circuit circuit = parts.next(most_gates);
    if (!parts.is_done()) return std::nullopt;
    circuit.prune();
    return circuit;
}

DenseOperator streamed_operator(const Structure& structure, std::size_t most_gates) {
    const Id n = structure.vertex_count();
    // Parts that stay in the cache, as far as their n inputs allow.
    const std::size_t part_gates = std::min(most_gates, 16 * std::size_t{n} + (1 << 18));
    Stream stream{
        [=](const PartVisitor& visit) {
            for (CircuitInParts parts(structure); !parts.is_done();) visit(parts.next(part_gates));
        },
        [=] { return operator_of(structure.transposed(), most_gates); },
        [=](Values x) { return structure.sums(Direction::successors, x); },
        [=](std::span<const double> x) { return structure.real_sums(Direction::successors, x); },
    };
    Buffer<Id> empty = first_ids(n);
    std::erase_if(empty, [&](Id v) { return structure.degrees(Direction::successors)[v] > 0; });
    return make_operator(std::move(stream), n, std::move(empty));
}

Structure directed(const Dag& dag, Direction direction) {
    return direction == Direction::successors ? dag.structure() : dag.structure().transposed();
}

std::size_t most_gates_for(const Dag& dag) { return 8 * dag.structure().size() + (1 << 22); }

}  // namespace

DenseOperator operator_of(const Structure& structure, std::size_t most_gates) {
    std::optional<Circuit> circuit = whole_circuit_of(structure, most_gates);
    return circuit ? make_operator(std::move(*circuit)) : streamed_operator(structure, most_gates);
}

DenseOperator neighbour_operator(const Expression& g, Direction direction, bool may_repeat) {
    const Dag dag = dag_of(g);
    if (may_repeat && !dag.avoids_program()) {
        return make_operator(neighbour_circuit(dag.program(), direction));
    }
    return operator_of(directed(dag, direction), most_gates_for(dag));
}

DenseOperator summing_operator(const Expression& g, Direction direction) {
    const Dag dag = dag_of(g);
    return streamed_operator(directed(dag, direction), most_gates_for(dag));
}

}  // namespace alga::detail
