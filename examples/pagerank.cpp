// PageRank on a graph of 10^10 edges, given by the few links that it lacks. Each round is one pass
// over a circuit of linear size. `alga::pagerank` is ready-made; this shows how to write your own.

#include <alga/alga.hpp>

#include <algorithm>
#include <iostream>
#include <utility>
#include <vector>

int main() {
    constexpr int n = 100'000;
    constexpr double damping = 0.85;

    // Every page links to every other, except that half of them shun page 7.
    std::vector<std::pair<int, int>> missing;
    for (int page = 0; page < n; page += 2) missing.emplace_back(page, 7);
    const auto web = alga::from_complement(n, missing);

    const auto degrees = out_degrees(web);
    const alga::DenseOperator from_predecessors = adjacency_operator(transpose(web));

    std::vector<double> rank(n, 1.0 / n);
    for (int round = 0; round < 20; ++round) {
        for (const auto& [page, degree] : degrees) rank[page] /= static_cast<double>(degree);
        rank = from_predecessors.apply(rank, alga::Sum{}, 0.0);
        for (double& r : rank) r = (1 - damping) / n + damping * r;
    }

    const auto lowest = std::ranges::min_element(rank);
    std::cout << edge_count(web) << " links; page " << lowest - rank.begin() << " ranks lowest, at "
              << *lowest * n << " of the average\n";
}
