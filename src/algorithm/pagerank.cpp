#include <alga/algorithm/pagerank.hpp>
#include <alga/interrupt.hpp>
#include <alga/query/aggregate.hpp>

#include <cmath>
#include <numeric>

namespace alga::detail {

std::vector<double> iterate_pagerank(
    std::span<const double> row_sums,
    const std::function<std::vector<double>(const std::vector<double>&)>& inflow,
    PageRankOptions options, const Jumps* jumps) {
    const auto [damping, tolerance, max_iterations] = options;
    if (!(damping >= 0 && damping <= 1)) {
        throw InvalidArgument("the damping must be from 0 to 1, not " + describe(damping));
    }
    if (!(tolerance > 0)) {
        throw InvalidArgument("the tolerance must be above 0, not " + describe(tolerance));
    }
    const std::size_t n = row_sums.size();
    if (n == 0) return {};
    std::vector<double> landing = jumps != nullptr ? *jumps : Jumps(n, 1.0);
    const double all_jumps = std::accumulate(landing.begin(), landing.end(), 0.0);
    if (!(all_jumps > 0 && std::isfinite(all_jumps))) {
        throw InvalidArgument("the shares to jump to add up to " + describe(all_jumps) +
                              "; make them finite, and at least one of them positive");
    }

    std::vector<double> ranks(n);
    for (Id v = 0; v < n; ++v) ranks[v] = landing[v] / all_jumps;
    std::vector<double> shares(n);
    for (std::uint64_t step = 0; step < max_iterations; ++step) {
        interruption_point();
        double dangling = 0;
        for (Id v = 0; v < n; ++v) {
            shares[v] = row_sums[v] == 0 ? 0 : ranks[v] / row_sums[v];
            dangling += row_sums[v] == 0 ? ranks[v] : 0;
        }
        const double jumping = (damping * dangling + (1 - damping)) / all_jumps;
        const std::vector<double> arriving = inflow(shares);
        double change = 0;
        for (Id v = 0; v < n; ++v) {
            const double rank = damping * arriving[v] + jumping * landing[v];
            change += std::abs(rank - std::exchange(ranks[v], rank));
        }
        if (change <= tolerance) return ranks;
    }
    throw InvalidArgument("PageRank has not settled after " + std::to_string(max_iterations) +
                          " iterations; allow more, or raise the tolerance");
}

std::vector<double> pagerank(const Expression& g, PageRankOptions options, const Jumps* jumps) {
    const Dag dag = dag_of(g);
    if (dag.vertex_count() == 0) return iterate_pagerank({}, {}, options, jumps);
    const Buffer<Id>& out_degree = degrees(dag, Direction::successors);
    const DenseOperator inflow = neighbour_operator(g, Direction::predecessors, false);
    return iterate_pagerank(
        std::vector<double>(out_degree.begin(), out_degree.end()),
        [&](const std::vector<double>& shares) { return inflow.apply(shares, Sum{}, 0); }, options,
        jumps);
}

}  // namespace alga::detail
