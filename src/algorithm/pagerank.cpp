#include <alga/algorithm/pagerank.hpp>
#include <alga/query/aggregate.hpp>

#include <cmath>

namespace alga::detail {

std::vector<double> pagerank(const Expression& g, PageRankOptions options) {
    const auto [damping, tolerance, max_iterations] = options;
    if (!(damping >= 0 && damping <= 1)) {
        throw InvalidArgument("the damping must be from 0 to 1, not " + describe(damping));
    }
    if (!(tolerance > 0)) {
        throw InvalidArgument("the tolerance must be above 0, not " + describe(tolerance));
    }
    const Dag dag = dag_of(g);
    const Id n = dag.vertex_count();
    if (n == 0) return {};
    const Buffer<Id>& out_degree = degrees(dag, Direction::successors);
    const DenseOperator inflow = neighbour_operator(g, Direction::predecessors, false);

    std::vector<double> ranks(n, 1.0 / n);
    std::vector<double> shares(n);
    for (std::uint64_t step = 0; step < max_iterations; ++step) {
        double dangling = 0;
        for (Id v = 0; v < n; ++v) {
            shares[v] = out_degree[v] == 0 ? 0 : ranks[v] / out_degree[v];
            dangling += out_degree[v] == 0 ? ranks[v] : 0;
        }
        const double everywhere = (damping * dangling + (1 - damping)) / n;
        const std::vector<double> arriving = inflow.apply(shares, Sum{}, 0);
        double change = 0;
        for (Id v = 0; v < n; ++v) {
            const double rank = damping * arriving[v] + everywhere;
            change += std::abs(rank - std::exchange(ranks[v], rank));
        }
        if (change <= tolerance) return ranks;
    }
    throw InvalidArgument("PageRank has not settled after " + std::to_string(max_iterations) +
                          " iterations; allow more, or raise the tolerance");
}

}  // namespace alga::detail
