#include "structure/structure.hpp"

#include <alga/construct/from_edges.hpp>

namespace alga::detail {

Dag from_edges(NumberedPairs edges, EdgeOptions options) {
    const std::size_t n = edges.labels.size();
    Pattern cells =
        group_by_row(n, n, std::exchange(edges.pairs, {}), {.mirrored = options.symmetric});
    const Structure ones(n, {}, false, Listed(sorted(std::move(cells))), options.symmetric);
    return {std::move(edges.labels), 2 * ones.edge_count() > n * n ? listed_structure(ones) : ones};
}

}  // namespace alga::detail
