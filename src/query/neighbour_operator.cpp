#include "query/neighbour_operator.hpp"

#include "circuit/circuit_by_rows.hpp"
#include "circuit/operator_state.hpp"
#include "index/heaviest_first.hpp"
#include "index/neighbour_circuit.hpp"
#include "query/rows.hpp"
#include "query/twins.hpp"

#include <alga/graph/transform.hpp>
#include <alga/query/aggregate.hpp>

namespace alga::detail {
namespace {

/// Makes a circuit of about so many gates for the rows from `next` on, and moves `next` past them.
using PartMaker = std::function<Circuit(Id& next, std::size_t most_gates)>;

PartMaker parts_by_rows(const Dag& dag, Direction direction) {
    return [dag, direction](Id& next, std::size_t most_gates) {
        RowReader reader(dag, direction);
        CircuitByRows rows(reader.order().to_rank.images());
        for (Id v = 0; v < dag.vertex_count(); ++v) {
            const bool is_taken = v == next && rows.size() < most_gates;
            rows.add(is_taken ? reader.positions(next++) : RunSpan());
        }
        return rows.finish();
    };
}

/// Keeps alive the Dag, which has the cover.
struct CoverRows {
    Dag dag;
    HeaviestFirst rows;
};

std::optional<Circuit> in_one_part(const PartMaker& make, Id n, std::size_t most_gates) {
    Id next = 0;
    Circuit circuit = make(next, most_gates);
    if (next < n) return std::nullopt;
    circuit.prune();
    return circuit;
}

std::optional<Circuit> by_twins(const Dag& dag, Direction direction, std::size_t most_gates) {
    const std::optional<Twins> twins = find_twins(dag);
    if (!twins) return std::nullopt;
    const Dag small = keep_only(dag, twins->kept);
    if (cells_to_list(small.vertex_count(), edge_count(small)) > most_gates) return std::nullopt;
    return blown_up(*twins, small, direction);
}

DenseOperator streamed(const Dag& dag, Direction direction, PartMaker make,
                       const std::shared_ptr<const CoverRows>& cover, std::size_t most_gates) {
    const Id n = dag.vertex_count();
    // Parts that stay in the cache, as far as their n inputs allow.
    const std::size_t part_gates = std::min(most_gates, 16 * std::size_t{n} + (1 << 18));
    Stream stream{
        [make = std::move(make), n, part_gates](const PartVisitor& visit) {
            for (Id next = 0; next < n;) visit(make(next, part_gates));
        },
        [=] { return operator_from_rows(dag, opposite(direction), most_gates); },
    };
    if (cover != nullptr) {
        stream.integer_sums = [cover](std::span<const std::uint64_t> x) {
            return cover->rows.sums(x);
        };
        stream.real_sums = [cover](std::span<const double> x) { return cover->rows.sums(x); };
    }
    Buffer<Id> empty;
    for (Id v = 0; v < n; ++v) {
        if (degrees(dag, direction)[v] == 0) empty.push_back(v);
    }
    return make_operator(std::move(stream), n, std::move(empty));
}

}  // namespace

DenseOperator operator_from_rows(const Dag& dag, Direction direction, std::size_t most_gates) {
    const Id n = dag.vertex_count();
    if (auto circuit = by_twins(dag, direction, most_gates)) {
        return make_operator(std::move(*circuit));
    }
    PartMaker make;
    std::shared_ptr<const CoverRows> by_cover;
    if (const Cover* cover = listed_rows(dag) == nullptr ? light_cover(dag) : nullptr) {
        by_cover = std::make_shared<CoverRows>(CoverRows{dag, {*cover, direction}});
        make = [by_cover](Id& next, std::size_t most) {
            return by_cover->rows.circuit(next, most);
        };
        if (auto circuit = in_one_part(make, n, most_gates)) {
            return make_operator(std::move(*circuit));
        }
    }
    if (!make || RowReader(dag, direction).has_few_runs()) {
        make = parts_by_rows(dag, direction);
        if (auto circuit = in_one_part(make, n, most_gates)) {
            return make_operator(std::move(*circuit));
        }
    }
    return streamed(dag, direction, std::move(make), by_cover, most_gates);
}

DenseOperator neighbour_operator(const Expression& g, Direction direction, bool may_repeat) {
    Dag dag = dag_of(g);
    if (may_repeat || dag.known().regular) {
        return make_operator(neighbour_circuit(dag.program(), direction));
    }
    // The order of the gates shows in a sum of floats.
    if (listed_rows(dag) == nullptr) dag = steady_dag_of(g);
    return operator_from_rows(dag, direction, 8 * std::size_t{dag.program().wires()} + (1 << 22));
}

}  // namespace alga::detail
