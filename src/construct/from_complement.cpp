#include "circuit/circuit.hpp"
#include "graph/sum_of_rows.hpp"

#include <alga/construct/from_complement.hpp>
#include <alga/detail/memory_check.hpp>

namespace alga::detail {

Expression from_complement(NumberedPairs anti_edges, ComplementOptions options) {
    const std::span<const Id> x = anti_edges.leaves;
    constexpr std::uint64_t least_bytes_per_vertex = 150;
    require_memory(x.size(), least_bytes_per_vertex, "a nearly complete graph of", "vertices");
    Pattern zeros = group_by_row(x.size(), x.size(), std::exchange(anti_edges.pairs, {}),
                                 {.mirrored = options.symmetric, .diagonal = !options.self_loops});

    // y = Ax over the semigroup of overlays, where x_j is the vertex j. Then G = sum of i -> y_i.
    Circuit y = dense_circuit(std::move(zeros), {options.construction, options.seed});
    return build(sum_of_rows(std::move(y)), x).marked_regular();
}

}  // namespace alga::detail
