#include "scale.hpp"
#include "weighted/dense_model.hpp"

#include <zlib.h>

#include <cstdlib>
#include <sstream>

using namespace alga;

namespace {

using Classes = std::vector<std::vector<int>>;

std::vector<double> dense_pagerank(const dense::Matrix& m, std::vector<double> jumps) {
    const double all = std::accumulate(jumps.begin(), jumps.end(), 0.0);
    for (double& share : jumps) share /= all;
    std::vector<double> strength(m.size());
    const dense::Triples triples = m.triples();
    for (const auto& [u, v, x] : triples) strength[u] += x;
    std::vector<double> ranks = jumps;
    for (int step = 0; step < 150; ++step) {
        std::vector<double> next(m.size());
        for (const auto& [u, v, x] : triples)
            next[v] += x > 0 ? 0.85 * ranks[u] * x / strength[u] : 0;
        const double left = 1 - std::accumulate(next.begin(), next.end(), 0.0);
        for (int v = 0; v < m.size(); ++v) ranks[v] = next[v] + left * jumps[v];
    }
    return ranks;
}

double dense_modularity(const dense::Matrix& m, const Classes& classes, double resolution) {
    std::vector<std::size_t> class_of(m.size());
    for (std::size_t i = 0; i < classes.size(); ++i) {
        for (const int v : classes[i]) class_of[v] = i;
    }
    double total = 0, within = 0;
    std::vector<double> out(classes.size()), in(classes.size());
    for (const auto& [u, v, x] : m.triples()) {
        total += x;
        within += class_of[u] == class_of[v] ? x : 0;
        out[class_of[u]] += x;
        in[class_of[v]] += x;
    }
    const double expected = std::inner_product(out.begin(), out.end(), in.begin(), 0.0);
    return total == 0 ? 0 : within / total - resolution * expected / total / total;
}

/// Whether each count is within five standard deviations of what its weight leads one to expect.
bool follows_weights(const std::vector<int>& drawn, const std::vector<dense::Entry>& row) {
    double total = 0;
    for (const dense::Entry x : row) total += x.value_or(0);
    if (total == 0 || drawn.empty()) return total == 0 && drawn.empty();
    std::vector<int> counts(row.size());
    for (const int v : drawn) ++counts[v];
    for (std::size_t v = 0; v < row.size(); ++v) {
        const double mean = row[v].value_or(0) / total * static_cast<double>(drawn.size());
        if (std::abs(counts[v] - mean) > (mean == 0 ? 0 : 5 * std::sqrt(mean) + 2)) return false;
    }
    return true;
}

std::string saved_weights(const auto& w) {
    std::ostringstream out;
    save(w, out);
    return out.str();
}

dense::W loaded_weights(const std::string& bytes) {
    std::istringstream in(bytes);
    return load_weighted<int>(in);
}

/// One layer of each kind.
Weighted<std::string> fixture_weights() {
    using Rows = std::vector<std::tuple<std::string, int, double>>;
    const Rows rows{{"a", 0, 1}, {"b", 0, 2}, {"c", 0, 2}, {"a", 1, 3}, {"b", 1, 1}};
    const auto twice = [](int group, std::uint64_t) { return group + 1.0; };
    const auto merged = map(projection({{"e", "g"}, {"f", "g"}, {"h", "g"}}),
                            [](const std::string& v) { return std::min<std::string>(v, "f"); });
    return from_weighted_edges({{"a", "d", 0.5}, {"d", "d", -2}}) +
           weighted(biclique({"a", "b"}, {"d", "e"}), 3) + projection(rows, {}, {twice}) +
           2 * projection(rows, Weighting::jaccard) + projection(rows, Weighting::cosine) + merged;
}

}  // namespace

TEST_CASE("PageRank by weight, with and without chosen jumps, agrees with the matrix") {
    dense::for_random_graphs(120, [](const dense::Pair& pair, dense::Maker& maker) {
        const auto& [w, m] = pair;
        if (m.has_negative()) CHECK_THROWS_AS((void)pagerank(w), InvalidArgument);
        if (m.has_negative() || m.vertices.empty()) return;
        std::vector<double> everywhere(m.size()), chosen(m.size());
        std::map<int, double> shares;
        for (const int v : m.vertices) {
            everywhere[v] = 1;
            if (shares.empty() || maker.below(9) == 0) chosen[v] = shares[v] = 1 + maker.below(3);
        }
        const auto check = [](const VertexMap<int, double>& found,
                              const std::vector<double>& right) {
            for (const auto& [v, rank] : found) CHECK(dense::is_near(rank, right[v], 1e-8));
        };
        check(pagerank(w), dense_pagerank(m, everywhere));
        check(personalised_pagerank(w, shares), dense_pagerank(m, chosen));
        dense::Matrix plain(m.size());
        for (const auto& [u, v, x] : m.triples()) plain.add(u, v, 1);
        check(personalised_pagerank(graph(w), shares), dense_pagerank(plain, chosen));
    });
}

TEST_CASE("paths and forests agree with Bellman-Ford and Kruskal, and with a listed copy") {
    dense::for_random_graphs(240, [](const dense::Pair& pair, dense::Maker& /*maker*/) {
        const auto& [w, m] = pair;
        if (m.vertices.empty()) return;
        dense::Triples edges = dense::triples_of(w);
        const dense::W listed = from_weighted_edges(m.vertices, edges);
        std::ranges::sort(edges, {}, [](auto edge) { return std::get<2>(edge); });
        std::vector<int> tree_of(m.size());
        std::iota(tree_of.begin(), tree_of.end(), 0);
        std::multiset<double> kruskal, found;
        for (const auto& [u, v, x] : edges) {
            if (tree_of[u] == tree_of[v]) continue;
            std::ranges::replace(tree_of, int{tree_of[u]}, int{tree_of[v]});
            kruskal.insert({x, x});
        }
        const dense::W forest = minimum_spanning_forest(w);
        for (const auto& [u, v, x] : weighted_edge_list(forest)) {
            found.insert(x);
            CHECK((weight(w, u, v) == x || weight(w, v, u) == x));
        }
        CHECK(found == kruskal);
        CHECK(connected_components(graph(forest)) == connected_components(graph(w)));
        CHECK(forest == minimum_spanning_forest(listed));

        const int from = *m.vertices.begin();
        const int to = *m.vertices.rbegin();
        if (!edges.empty() && std::get<2>(edges[0]) < 0) {
            CHECK_THROWS_AS((void)distances(w, from), InvalidArgument);
            return;
        }
        std::map<int, double> right{{from, 0}};
        for (bool has_changed = true; std::exchange(has_changed, false);) {
            for (const auto& [u, v, x] : edges) {
                if (!right.contains(u) || (right.contains(v) && right[v] <= right[u] + x)) continue;
                right[v] = right[u] + x;
                has_changed = true;
            }
        }
        CHECK(distances(w, from) == VertexMap<int, double>({right.begin(), right.end()}));
        const auto path = shortest_path(w, from, to);
        REQUIRE(path.has_value() == right.contains(to));
        if (!path) return;
        double length = 0;
        for (std::size_t i = 1; i < path->vertices.size(); ++i) {
            length += weight(w, path->vertices[i - 1], path->vertices[i]).value();
        }
        CHECK(length == right[to]);
        CHECK(path->length == length);
        CHECK(path->vertices == shortest_path(listed, from, to)->vertices);
    });
}

TEST_CASE("draws follow the weights, and on a plain graph are uniform") {
    dense::for_random_graphs(240, [](const dense::Pair& pair, dense::Maker& maker) {
        const auto& [w, m] = pair;
        if (m.vertices.empty()) return;
        const int from = vertex_list(w)[maker.below(static_cast<int>(m.vertices.size()))];
        std::vector<dense::Entry> ones = m.cells[from];
        for (dense::Entry& x : ones) x = x ? 1 : 0;
        CHECK(follows_weights(sample_successors(graph(w), from, 6000), ones));
        if (m.has_negative()) return;
        CHECK(follows_weights(sample_successors(w, from, 6000), m.cells[from]));
        std::vector<int> first_steps;
        for (const std::vector<int>& walk : random_walks(w, std::vector(500, from), 3, 7)) {
            REQUIRE(walk[0] == from);
            if (walk.size() > 1) first_steps.push_back(walk[1]);
            for (std::size_t i = 1; i < walk.size(); ++i)
                REQUIRE(m.cells[walk[i - 1]][walk[i]] > 0);
            REQUIRE((walk.size() == 4 || sample_successors(w, walk.back(), 1).empty()));
        }
        CHECK(follows_weights(first_steps, m.cells[from]));
    });
    const auto g = complete_graph(std::views::iota(0, 99));
    CHECK(sample_successors(g, 0, 20, 1) == sample_successors(g, 0, 20, 1));
    CHECK(sample_successors(g, 0, 20, 1) != sample_successors(g, 0, 20, 2));
}

TEST_CASE("modularity agrees with its definition, and communities report theirs") {
    dense::for_random_graphs(160, [](const dense::Pair& pair, dense::Maker& maker) {
        const auto& [w, m] = pair;
        if (m.has_negative()) return;
        Classes classes(1 + maker.below(30));
        for (const int v : m.vertices) {
            classes[maker.below(static_cast<int>(classes.size()))].push_back(v);
        }
        const double resolution = maker.below(4) / 2.0;
        const double random = dense_modularity(m, classes, resolution);
        CHECK(dense::is_near(modularity(w, classes, resolution), random));
        const Communities<int> found = communities(w, {.resolution = resolution});
        CHECK(found.modularity == modularity(w, found.classes, resolution));
        CHECK(dense::is_near(found.modularity, dense_modularity(m, found.classes, resolution)));
        CHECK(found.modularity >= random - 1e-9);
        CHECK(std::ranges::is_sorted(found.classes, std::greater(), &std::vector<int>::size));
    });
}

TEST_CASE("planted communities are found in each family without expanding it") {
    constexpr int n = 3000;
    Classes planted(3);
    std::vector<std::pair<int, int>> memberships;
    std::vector<std::pair<int, int>> missing;
    std::vector<std::pair<int, int>> spans;
    std::mt19937 random(1);
    const auto below = [&](int bound) { return static_cast<int>(random() % bound); };
    for (int v = 0; v < n; ++v) {
        planted[v % 3].push_back(v);
        for (int i = 0; i < 4; ++i) memberships.emplace_back(v, 3 * below(8) + v % 3);
        memberships.emplace_back(v, 100 + below(20));
        for (int i = 0; i < 60; ++i) missing.emplace_back(v, (v + 3 * below(n) + 1 + i % 2) % n);
        const int begin = 100 * (v % 3) + below(40);
        spans.emplace_back(begin, begin + 63);
    }
    for (const Weighting weighting :
         {Weighting::count, Weighting::newman, Weighting::cosine, Weighting::jaccard}) {
        const auto w = projection(memberships, weighting);
        CHECK(communities(w).modularity >= 0.99 * modularity(w, planted));
    }
    CHECK(communities(from_memberships(memberships)).classes == planted);
    CHECK(communities(from_intervals(spans)).classes == planted);
    const auto nearly_complete = from_complement(n, missing, {.symmetric = true});
    CHECK(communities(nearly_complete).modularity >= 0.99 * modularity(nearly_complete, planted));
    Graph<int> stages;
    for (const std::vector<int>& part : planted) {
        stages += biclique(part | std::views::take(450), part | std::views::drop(450));
    }
    CHECK(communities(stages + edge(0, 1)).classes == planted);
}

TEST_CASE("a saved weighted graph loads with the same bits") {
    dense::for_random_graphs(120, [](const dense::Pair& pair, dense::Maker& /*maker*/) {
        const dense::W loaded = loaded_weights(saved_weights(pair.w));
        CHECK(dense::triples_of(loaded) == dense::triples_of(pair.w));
        CHECK(loaded == pair.w);
    });
    std::vector<std::pair<int, int>> pairs;
    for (int v = 0; v < 10'000; ++v) pairs.insert(pairs.end(), {{v, v % 2}, {v, 2 + v % 3}});
    CHECK(saved_weights(projection(pairs, Weighting::newman)).size() < 4 * pairs.size());
    CHECK(vertex_count(loaded_weights(saved_weights(dense::W()))) == 0);

    std::stringstream file;
    save_with(weighted(edge(1, 2), 3), file, [](int v) { return LabelParts{"v", v}; });
    const auto number = [](const LabelParts& parts) { return std::get<std::int64_t>(parts[1]); };
    CHECK(weight(load_weighted_with<std::int64_t>(file, number), 1, 2) == 3);
}

TEST_CASE("version 1 of the file keeps loading") {
    const std::string path = std::string(ALGA_FIXTURES) + "/weighted-v1.alga";
    const auto w = std::get<Weighted<std::string>>(load_any_weighted(path));
    CHECK(w == fixture_weights());
    CHECK(weight(w, "a", "d") == 3.5);
    CHECK(weight(w, "f", "f") == 2);
    CHECK(dense::is_near(weight(w, "a", "b").value(), 8 + 0.8 + 5 / std::sqrt(50)));
    CHECK_THROWS_WITH_AS((void)load_weighted<int>(path), doctest::Contains("labels"), ParseError);
    CHECK_THROWS_WITH_AS(loaded_weights(saved_weights(edge(1, 2))),
                         doctest::Contains("without weights"), ParseError);
}

TEST_CASE("a damaged file is refused, or under a mended checksum is a usable graph") {
    const std::string good = saved_weights(map(fixture_weights(), [](auto v) { return +v[0]; }) +
                                           weighted(complete_graph(std::views::iota(0, 17)), 2));
    int refused = 0;
    for (std::size_t at = 0; at < good.size(); ++at) {
        CHECK_THROWS_AS(loaded_weights(good.substr(0, at)), ParseError);
        for (const int flip : {1, 2, 0x40, 0x80}) {
            std::string bad = good;
            bad[at] = static_cast<char>(bad[at] ^ flip);
            CHECK_THROWS_AS(loaded_weights(bad), ParseError);
            const std::size_t end = bad.size() - 4;
            const auto sum = crc32_z(0, reinterpret_cast<const Bytef*>(bad.data()), end);
            for (std::size_t i = 0; i < 4; ++i) bad[end + i] = static_cast<char>(sum >> 8 * i);
            try {
                const dense::W w = loaded_weights(bad);
                CHECK(from_weighted_edges(vertex_list(w), weighted_edge_list(w)) == w);
            } catch (const ParseError&) {
                ++refused;
            }
        }
    }
    CHECK(refused > 400);
}

TEST_CASE("the public projections give SciPy's answers and igraph's modularity" *
          doctest::test_suite("public")) {
    constexpr int skipped = 77;
    const char* const folder = std::getenv("ALGA_DATA_DIR");
    if (folder == nullptr || *folder == '\0') std::exit(skipped);
    struct Known {
        std::string file;
        std::vector<std::string> columns;
        std::uint64_t sharing_three;
        std::uint64_t half_alike;
        double ten_best;
        double modularity;
    };
    for (const Known& known : {
             Known{"facebook-page-features.csv.gz", {"1", "2"}, 19'472'127, 40'211, 81'229.395, 0},
             Known{"marvel-bimodal-edges.csv", {"2", "1"}, 1'191'519, 102'698, 66'616.542, 0.5130},
             Known{"movielens-ratings.csv.gz", {"2", "1"}, 2'694'096, 459'388, 58'978.262, 0.1379},
         }) {
        CAPTURE(known.file);
        if (is_sanitized && !known.file.starts_with("marvel")) continue;
        const auto read = [&](Weighting weighting) {
            const ReadOptions options{.header = true,
                                      .on_note = [](const std::string&) {},
                                      .groups = true,
                                      .columns = known.columns};
            return read_weighted<std::string>(folder + ("/" + known.file), options,
                                              {.weighting = weighting})
                .graph;
        };
        const auto counts = read(Weighting::count);
        const auto alike = read(Weighting::jaccard);
        CHECK(edge_count(at_least(counts, 3)) == 2 * known.sharing_three);
        CHECK(edge_count(at_least(alike, 0.5)) == 2 * known.half_alike);
        double sum = 0;
        for (const auto& [v, strength] : strengths(strongest(alike, 10))) sum += strength;
        CHECK(std::abs(sum - known.ten_best) < 1e-3);
        if (known.modularity > 0) CHECK(communities(counts).modularity > 0.99 * known.modularity);
    }
}
