// A graph of a million vertices and about 10^12 edges, built, transformed and counted.

#include <alga/alga.hpp>

#include <chrono>
#include <iostream>
#include <random>
#include <utility>
#include <vector>

int main() {
    constexpr int n = 1'000'000;
    std::mt19937 random(1);
    std::vector<std::pair<int, int>> anti_edges(5 * std::size_t{n});
    for (auto& [u, v] : anti_edges) {
        u = static_cast<int>(random() % n);
        v = static_cast<int>(random() % n);
    }

    const auto start = std::chrono::steady_clock::now();
    const auto report = [&](const char* name, const alga::Graph<int>& g) {
        std::cout << name << ": " << vertex_count(g) << " vertices, " << edge_count(g)
                  << " edges, in " << node_count(g) << " nodes";
        const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
        std::cout << " (" << elapsed.count() << " s so far)" << std::endl;
    };

    const auto big = alga::from_complement(n, anti_edges);
    report("all edges but 5 million", big);

    const auto is_even = [](int v) { return v % 2 == 0; };
    const auto halve = [](int v) { return v / 2; };
    report("its even half, reversed",
           big | alga::induce(is_even) | alga::map(halve) | alga::transpose());

    std::cout << "\nall edges on 0 .. 3 but 0 -> 1 and 2 -> 3:\n";
    const auto small = alga::from_complement(4, {{0, 1}, {2, 3}});
    for (const auto& [vertex, successors] : alga::to_adjacency_map(small)) {
        std::cout << "  " << vertex << " ->";
        for (const int successor : successors) std::cout << ' ' << successor;
        std::cout << '\n';
    }
}
