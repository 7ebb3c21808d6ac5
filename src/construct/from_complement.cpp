#include "circuit/circuit.hpp"
#include "graph/sum_of_rows.hpp"
#include "index/listed_rows.hpp"

#include <alga/construct/from_complement.hpp>
#include <alga/detail/memory_check.hpp>

namespace alga::detail {

Dag from_complement(NumberedPairs anti_edges, ComplementOptions options) {
    const std::size_t n = anti_edges.labels.size();
    constexpr std::uint64_t least_bytes_per_vertex = 150;
    require_memory(n, least_bytes_per_vertex, "a nearly complete graph of", "vertices");
    Pattern zeros =
        sorted(group_by_row(n, n, std::exchange(anti_edges.pairs, {}),
                            {.mirrored = options.symmetric, .diagonal = !options.self_loops}));

    // y = Ax over the semigroup of overlays, where x_j is the vertex j. Then G = sum of i -> y_i.
    Circuit y = dense_circuit(zeros, {options.construction, options.seed});
    return {std::move(anti_edges.labels),
            sum_of_rows(std::move(y)),
            {.regular = true,
             .symmetric = options.symmetric,
             .listed = std::make_shared<ListedRows>(std::move(zeros), true)}};
}

}  // namespace alga::detail
