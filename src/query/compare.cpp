#include "detail/parallel.hpp"
#include "query/rows.hpp"
#include "query/vertex_match.hpp"

#include <alga/query/compare.hpp>

#include <algorithm>
#include <array>
#include <atomic>
#include <vector>

namespace alga::detail {
namespace {

/// From the positions of `g` to those of `h`; the vertices that only `h` has come last.
Renumbering between(const VertexOrder& g, const VertexOrder& h, std::span<const Id> rank_in_h) {
    Buffer<Id> images;
    std::vector<bool> is_taken(h.position_of.size());
    for (const Id rank : g.to_rank.images()) {
        images.push_back(h.position_of[rank_in_h[rank]]);
        is_taken[images.back()] = true;
    }
    for (Id position = 0; position < is_taken.size(); ++position) {
        if (!is_taken[position]) images.push_back(position);
    }
    return Renumbering(std::move(images));
}

/// Whether `holds(row of g, row of h)` for each vertex of `g`, all of which `h` has.
template <std::predicate<RunSpan, RunSpan> Holds>
bool all_rows(const Dag& g, const Dag& h, std::span<const Id> rank_in_h, Holds holds) {
    const std::array dags{&g, &h};
    const unsigned builders =
        threads_for(std::min(g.program().wires(), h.program().wires())) > 1 ? 2 : 1;
    in_parallel(builders, [&](unsigned i) { build_index(*dags[i], Direction::successors); });

    std::atomic<bool> all_hold = true;
    const std::size_t n = g.vertex_count();
    const unsigned threads = std::min(4U, threads_for(n));
    struct alignas(64) Readers {  // Each thread writes to its own.
        RowReader g;
        RowReader h;
    };
    std::vector<Readers> readers(threads, {RowReader(g), RowReader(h)});
    const Renumbering to_h = between(readers[0].g.order(), readers[0].h.order(), rank_in_h);
    in_parallel(threads, [&](unsigned part) {
        auto& [g_rows, h_rows] = readers[part];
        Runs row;
        for (std::size_t v = n * part / threads; v < n * (part + 1) / threads && all_hold; ++v) {
            to_h.apply(g_rows.positions(static_cast<Id>(v)), row);
            if (!holds(row, h_rows.positions(rank_in_h[v]))) all_hold = false;
        }
    });
    return all_hold;
}

}  // namespace

bool is_same_graph(const Expression& g, const Expression& h) {
    if (g.id() == h.id()) return true;
    const auto [a, b] = Dag::of_both(g, h);
    return std::ranges::equal(a.leaves(), b.leaves()) &&
           all_rows(a, b, first_ids(a.vertex_count()),
                    [](RunSpan x, RunSpan y) { return std::ranges::equal(x, y); });
}

bool is_subgraph(const Expression& g, const Expression& h) {
    if (g.id() == h.id()) return true;
    const auto [a, b] = Dag::of_both(g, h);
    const Buffer<Id> rank_in_h = match_vertices(a, b);
    return std::ranges::count(rank_in_h, none) == 0 &&
           all_rows(a, b, rank_in_h, [](RunSpan x, RunSpan y) { return includes(y, x); });
}

}  // namespace alga::detail
