#include "circuit/circuit.hpp"
#include "structure/express.hpp"
#include "structure/structure.hpp"

#include <alga/construct/from_complement.hpp>
#include <alga/memory.hpp>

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

    // A complemented Structure has no self-loops unless they are flipped. So its flips are the
    // zeroes off the diagonal and the ones on it.
    Listed flips;
    if (options.self_loops) {
        flips = Listed(std::move(zeros)) ^ Listed(group_by_row(n, n, {}, {.diagonal = true}));
    } else {
        Lists<Id>& rows = zeros.rows;
        for (Id v = 0, next = 0, kept = 0; v < n; rows.starts[++v] = kept) {
            for (; next < rows.starts[v + 1]; ++next) {
                rows.items[kept] = rows.items[next];
                kept += rows.items[next] != v ? 1 : 0;
            }
        }
        rows.items.resize(rows.starts.back());
        flips = Listed(std::move(zeros));
    }
    return {std::move(anti_edges.labels), sum_of_rows(std::move(y)),
            Structure(n, {}, true, flips, options.symmetric)};
}

}  // namespace alga::detail
