#include "model.hpp"
#include "zero_patterns.hpp"

#include <alga/alga.hpp>
#include <alga/interop/boost_graph.hpp>
#include <alga/interop/fmt.hpp>

#include <doctest/doctest.h>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/kruskal_min_spanning_tree.hpp>
#include <boost/graph/sequential_vertex_coloring.hpp>
#include <boost/graph/strong_components.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/unordered_set.hpp>

// Last, since it declares a `get` that hides the one for pointers from later headers.
#include <boost/graph/copy.hpp>

#include <fmt/compile.h>

#include <unordered_set>

namespace {

using Adapted = alga::BoostGraph<int>;
using Explicit = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS>;
using Undirected = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

BOOST_CONCEPT_ASSERT((boost::BidirectionalGraphConcept<Adapted>));
BOOST_CONCEPT_ASSERT((boost::AdjacencyGraphConcept<Adapted>));
BOOST_CONCEPT_ASSERT((boost::VertexAndEdgeListGraphConcept<Adapted>));
BOOST_CONCEPT_ASSERT((boost::AdjacencyMatrixConcept<Adapted>));
BOOST_CONCEPT_ASSERT(
    (boost::ReadablePropertyGraphConcept<Adapted, std::size_t, boost::vertex_index_t>));

/// From vertex 0; -1 where there is no path.
template <class BoostGraph>
std::vector<int> boost_distances(const BoostGraph& g) {
    std::vector<int> result(num_vertices(g), -1);
    result[0] = 0;
    const auto record = boost::record_distances(result.data(), boost::on_tree_edge());
    boost::breadth_first_search(g, 0, boost::visitor(boost::make_bfs_visitor(record)));
    return result;
}

alga::Components<int> grouped(const std::vector<int>& labels) {
    std::map<int, std::vector<int>> by_label;
    for (std::size_t v = 0; v < labels.size(); ++v)
        by_label[labels[v]].push_back(static_cast<int>(v));
    alga::Components<int> parts;
    for (const auto& [label, part] : by_label) parts.push_back(part);
    std::ranges::sort(parts);
    return parts;
}

}  // namespace

TEST_CASE("mid-sized graphs get the answers that Boost.Graph gives on explicit edges") {
    constexpr int n = 1500;
    constexpr int block = 50;
    for (int seed = 0; seed < 6; ++seed) {
        // Nearly complete blocks, some of them one-way, joined by a few edges.
        Random random(seed);
        Edges edges = random.pairs(n, n, 40 * seed);
        G g = alga::from_edges(n, edges);
        for (int first = 0; first < n; first += block) {
            Edges missing = random.pairs(block, block, 4 * block);
            const int one_way = random.below(3) * 10;
            for (int i = 0; i < one_way * block; ++i) missing.emplace_back(i % block, i / block);
            g += map(alga::from_complement(block, missing), [&](int v) { return v + first; });
            const Model part = model_of(block, missing).complemented();
            for (const auto& [u, v] : part.edges) edges.emplace_back(u + first, v + first);
        }
        const Explicit peer(edges.begin(), edges.end(), n);

        std::vector<int> found(n, -1);
        for (const auto& [v, distance] : distances(g, 0)) found[v] = static_cast<int>(distance);
        CHECK(found == boost_distances(peer));
        CHECK(found == boost_distances(Adapted(g)));

        std::vector<int> labels(n);
        boost::strong_components(peer, labels.data());
        CHECK(strongly_connected_components(g) == grouped(labels));
        boost::connected_components(Undirected(edges.begin(), edges.end(), n), labels.data());
        CHECK(connected_components(g) == grouped(labels));
        CHECK(edge_count(g) == std::set(edges.begin(), edges.end()).size());
    }
}

TEST_CASE("Boost colours a complement through the adaptor as it colours the explicit graph") {
    constexpr int n = 300;
    const Model missing = model_of(n, random_pairs(n, 20 * n));
    const Model model = (missing + missing.transposed()).complemented();
    const Adapted adapted(alga::from_complement(n, missing.edges, {.symmetric = true}));
    const Explicit peer(model.edges.begin(), model.edges.end(), n);

    std::vector<std::size_t> colours(n);
    std::vector<std::size_t> expected(n);
    CHECK(boost::sequential_vertex_coloring(adapted, colours.data()) ==
          boost::sequential_vertex_coloring(peer, expected.data()));
    CHECK(colours == expected);

    const auto [first, last] = edges(adapted);
    CHECK(std::distance(first, last) == model.edges.size());
    CHECK(num_edges(adapted) == model.edges.size());
    const auto [into, end] = in_edges(5, adapted);
    CHECK(std::distance(into, end) == in_degree(5, adapted));
    CHECK(target(*into, adapted) == 5);
    CHECK(edge(source(*into, adapted), 5, adapted).second);
    CHECK(adapted.label(adapted.descriptor(7)) == 7);
}

TEST_CASE("Boost copies the graph, spans it, and keeps its edges in sets") {
    using BoostEdge = boost::graph_traits<Adapted>::edge_descriptor;
    const Adapted g(alga::from_complement(5, {{0, 1}}, {.symmetric = true}));
    Explicit copy;
    boost::copy_graph(g, copy);
    CHECK(boost::num_vertices(copy) == boost::num_vertices(g));
    CHECK(boost::num_edges(copy) == 18);
    CHECK_FALSE(boost::edge(0, 1, copy).second);

    const auto weights = boost::make_function_property_map<BoostEdge>(
        [&](BoostEdge e) { return static_cast<int>(boost::source(e, g) + boost::target(e, g)); });
    std::vector<BoostEdge> tree;
    boost::kruskal_minimum_spanning_tree(g, std::back_inserter(tree), boost::weight_map(weights));
    int total = 0;
    for (const BoostEdge e : tree) total += weights[e];
    CHECK(total == 2 + 3 + 3 + 4);
    std::vector<int> lengths(5);
    boost::dijkstra_shortest_paths(g, 0, boost::weight_map(weights).distance_map(lengths.data()));
    CHECK(lengths == std::vector{0, 5, 2, 3, 4});

    const auto [first, last] = boost::edges(g);
    CHECK(std::set(first, last).size() == 18);
    CHECK(std::unordered_set(first, last).size() == 18);
    CHECK(boost::unordered_set<BoostEdge>(first, last).size() == 18);
}

TEST_CASE("graphs print through fmt") {
    CHECK(fmt::to_string(alga::edge(1, 2)) == "1 * 2");
    CHECK(fmt::format(FMT_COMPILE("[{}] {:>6}"), alga::edge(1, 2), alga::vertex(3)) ==
          "[1 * 2]      3");
    CHECK(fmt::format("[{:>7}]", alga::edge(1, 2)) == "[  1 * 2]");
}
