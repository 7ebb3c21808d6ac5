#include "construct/from_rows.hpp"

#include <alga/construct/from_edges.hpp>

namespace alga::detail {

Dag from_edges(NumberedPairs edges, EdgeOptions options) {
    const std::size_t n = edges.labels.size();
    Pattern cells =
        group_by_row(n, n, std::exchange(edges.pairs, {}), {.mirrored = options.symmetric});
    const auto ones = std::make_shared<ListedRows>(sorted(std::move(cells)), false);
    const bool is_sparse = cells_to_list(n, ones->cell_count()) == ones->cell_count();
    Runs row;
    const auto row_of = [&](Id v) -> RunSpan {
        ones->row(v, Direction::successors, row);
        return row;
    };
    return from_rows(std::move(edges.labels), row_of,
                     {.symmetric = options.symmetric, .listed = is_sparse ? ones : nullptr});
}

}  // namespace alga::detail
