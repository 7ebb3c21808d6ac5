// From a list of anti-edges to the connected components of the graph, by one method.
// Usage: peers METHOD FILE N. The file holds pairs of 32-bit integers, each pair in both
// directions. Prints the seconds, the process's peak MiB and the number of components.

#include "by_hand.hpp"
#include "graphblas.hpp"
#include "measure.hpp"

#include <alga/alga.hpp>

#include <igraph.h>
#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/connected_components.hpp>

#include <bit>
#include <filesystem>
#include <map>
#include <numeric>

namespace {

using Pairs = std::vector<std::pair<int, int>>;

long by_alga(int n, const Pairs& pairs) {
    // Left for the exit to free, as no peer's clean-up is timed either.
    static alga::Graph<int> g;
    g = alga::from_complement(n, pairs);
    return static_cast<long>(connected_components(g).size());
}

/// The C++ side of bench/python_calls.py. It gives the number of edges.
long build_alone(int n, const Pairs& pairs) {
    static alga::Graph<int> g;
    g = alga::from_complement(n, pairs);
    return static_cast<long>(edge_count(g));
}

long by_bit_matrix(int n, const Pairs& pairs) {
    const std::size_t words = (n + 63) / 64;
    std::vector<std::uint64_t> matrix(n * words, ~std::uint64_t{0});
    for (const auto& [u, v] : pairs) matrix[u * words + v / 64] &= ~(std::uint64_t{1} << v % 64);
    std::vector<std::uint64_t> unvisited(words, 0);
    for (int v = 0; v < n; ++v) unvisited[v / 64] |= std::uint64_t{1} << v % 64;

    std::vector<int> queue;
    long components = 0;
    for (int root = 0, head = 0; root < n; ++root) {
        if (((unvisited[root / 64] >> root % 64) & 1) == 0) continue;
        ++components;
        unvisited[root / 64] &= ~(std::uint64_t{1} << root % 64);
        for (queue.push_back(root); head < std::ssize(queue) && std::ssize(queue) < n; ++head) {
            for (std::size_t w = 0; w < words; ++w) {
                std::uint64_t found = matrix[queue[head] * words + w] & unvisited[w];
                unvisited[w] &= ~found;
                for (; found != 0; found &= found - 1)
                    queue.push_back(static_cast<int>(w * 64) + std::countr_zero(found));
            }
        }
    }
    return components;
}

long by_boost(int n, const Pairs& pairs) {
    boost::adjacency_matrix<boost::undirectedS> g(n);
    for (int u = 0; u < n; ++u) {
        for (int v = 0; v < u; ++v) add_edge(u, v, g);
    }
    for (const auto& [u, v] : pairs) remove_edge(u, v, g);
    std::vector<int> labels(n);
    return boost::connected_components(g, labels.data());
}

long by_igraph(int n, const Pairs& pairs) {
    igraph_vector_int_t ends;
    igraph_vector_int_init(&ends, 0);
    for (const auto& [u, v] : pairs) {
        if (u >= v) continue;
        igraph_vector_int_push_back(&ends, u);
        igraph_vector_int_push_back(&ends, v);
    }
    igraph_t missing;
    igraph_t g;
    igraph_create(&missing, &ends, n, false);
    igraph_complementer(&g, &missing, false);
    igraph_integer_t components = 0;
    igraph_connected_components(&g, nullptr, nullptr, &components, IGRAPH_WEAK);
    return components;
}

long by_graphblas(int n, const Pairs& pairs) {
    using bench::ok;
    GrB_Matrix g = bench::graphblas_complement(n, pairs);
    GrB_Vector visited = nullptr;
    GrB_Vector frontier = nullptr;
    ok(GrB_Vector_new(&visited, GrB_BOOL, n));
    ok(GrB_Vector_new(&frontier, GrB_BOOL, n));
    long components = 0;
    for (int root = 0; root < n; ++root) {
        if (bool seen = false; GrB_Vector_extractElement_BOOL(&seen, visited, root) == GrB_SUCCESS)
            continue;
        ++components;
        ok(GrB_Vector_setElement_BOOL(frontier, true, root));
        for (GrB_Index size = 1; size > 0; ok(GrB_Vector_nvals(&size, frontier))) {
            ok(GrB_Vector_assign_BOOL(visited, frontier, nullptr, true, GrB_ALL, n, GrB_DESC_S));
            ok(GrB_vxm(frontier, visited, nullptr, GxB_ANY_PAIR_BOOL, frontier, g, GrB_DESC_RSC));
        }
    }
    return components;
}

}  // namespace

int main(int argc, char** argv) {
    const std::map<std::string, long (*)(int, const Pairs&)> methods{
        {"alga", by_alga},       {"hand", bench::components_by_hand},
        {"bits", by_bit_matrix}, {"boost", by_boost},
        {"igraph", by_igraph},   {"graphblas", by_graphblas},
        {"build", build_alone}};
    if (argc != 4 || !methods.contains(argv[1])) {
        std::fprintf(stderr, "usage: peers alga|hand|bits|boost|igraph|graphblas|build FILE N\n");
        return 2;
    }
    const std::uintmax_t bytes = std::filesystem::file_size(argv[2]);
    Pairs pairs(bytes / sizeof(Pairs::value_type));
    std::ifstream(argv[2], std::ios::binary)
        .read(reinterpret_cast<char*>(pairs.data()), static_cast<std::streamsize>(bytes));
    bench::ok(GrB_init(GrB_BLOCKING));

    long components = 0;
    const double time =
        bench::seconds([&] { components = methods.at(argv[1])(std::stoi(argv[3]), pairs); });
    std::printf("%g %g %ld\n", time, bench::memory_mib("VmHWM:"), components);
}
