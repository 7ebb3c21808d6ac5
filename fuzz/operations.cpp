// Reads the input as a sequence of graph operations on a few registers, and checks each result
// against the set-of-edges model.

#include "answers.hpp"
#include "forms.hpp"

#include <alga/alga.hpp>

#include <fuzzer/FuzzedDataProvider.h>

#include <array>

namespace {

constexpr int vertex_bound = 20;

Model on_vertices(const Model& a, const Model& b) {
    return a.substituted(
        [&](int v) { return b.vertices.contains(v) ? std::vector{v} : std::vector<int>(); });
}

Model without_edges_of(const Model& a, const Model& b) {
    return a.without({b.edges.begin(), b.edges.end()});
}

/// On the first elements of the rows.
template <std::predicate<Edge, Edge> Meet>
Model related(const Edges& rows, Meet meet) {
    Model result;
    for (const Edge& x : rows) {
        result.vertices.insert(x.first);
        for (const Edge& y : rows) {
            if (x.first != y.first && meet(x, y)) result.edges.emplace(x.first, y.first);
        }
    }
    return result;
}

class Machine {
public:
    Machine(const std::uint8_t* data, std::size_t size) : input_(data, size) {}

    void run() {
        for (int step = 0; step < 40 && input_.remaining_bytes() > 0; ++step) {
            const Sample a = any_register();
            const Sample b = any_register();
            const Sample result = apply(a, b);
            // Unchecked results stay in the form that they were born in.
            const int checks = below(8);
            if (checks < 4) check(result, b);
            if (checks == 3 || checks == 4) check_answers(result);
            any_register() = result;
        }
    }

private:
    int below(int bound) { return input_.ConsumeIntegralInRange(0, bound - 1); }
    Sample& any_register() { return registers_[below(static_cast<int>(registers_.size()))]; }

    Edges pairs(int n) {
        Edges result(below(24));
        for (auto& [u, v] : result) {
            u = below(n);
            v = below(n);
        }
        return result;
    }

    Sample apply(const Sample& a, const Sample& b) {
        const int u = below(vertex_bound);
        const int v = below(vertex_bound);
        const auto with = [&](const std::vector<int>& images) {
            return a.model.substituted([&](int x) { return x == u ? images : std::vector{x}; });
        };
        switch (below(29)) {
            case 0:
                return {alga::vertex(u), {{u}, {}}};
            case 1:
                return {a.graph + b.graph, a.model + b.model};
            case 2:
                return {a.graph * b.graph, a.model * b.model};
            case 3: {
                const Edges missing = pairs(u + 1);
                const alga::ComplementOptions options{false, v % 2 == 0,
                                                      static_cast<alga::Construction>(v / 5), 0};
                return {alga::from_complement(u + 1, missing, options),
                        model_of(u + 1, missing).complemented(options.self_loops)};
            }
            case 4: {
                const Edges present = pairs(u + 1);
                return {alga::from_edges(u + 1, present), model_of(u + 1, present)};
            }
            case 5:
                return {transpose(a.graph), a.model.transposed()};
            case 6:
                return {remove_vertex(a.graph, u), with({})};
            case 7:
                return {replace_vertex(a.graph, u, v), with({v})};
            case 8:
                return {split_vertex(a.graph, u, {u, v}), with({u, v})};
            case 9: {
                const Edges removed = pairs(u + 1);
                return {remove_edges(a.graph, removed), a.model.without(removed)};
            }
            case 10:
                return {complement(a.graph), a.model.complemented()};
            case 11:
                return {compose(a.graph, b.graph), a.model.composed(b.model)};
            case 12:
                return {transitive_closure(a.graph), a.model.transitively_closed()};
            case 13:
                return {a.graph + alga::edge(u, v), a.model + Model{{u, v}, {{u, v}}}};
            case 14:
                return {remove_edge(a.graph, u, v), a.model.without({{u, v}})};
            case 15: {
                if (a.model.vertices.contains(u) || !a.model.vertices.contains(v)) return a;
                const Model x{{u}, {}};
                return {join_vertex(a.graph, u, {v}, {}),
                        (x * a.model + a.model * x).without({{u, v}})};
            }
            case 16:
                return {subgraph(a.graph, b.model.vertices), on_vertices(a.model, b.model)};
            case 17:
                return {difference(a.graph, b.graph), without_edges_of(a.model, b.model)};
            case 18:
                return {intersection(a.graph, b.graph),
                        without_edges_of(on_vertices(a.model, b.model),
                                         without_edges_of(a.model, b.model))};
            case 19: {
                const Edges rows = pairs(u + 1);
                return {alga::from_memberships(rows),
                        related(rows, [](Edge x, Edge y) { return x.second == y.second; })};
            }
            case 20:
                return {stored(a.graph), a.model};
            case 21:
                return {reloaded(a.graph), a.model};
            case 22:
                return {by_plain_algebra(a.graph), a.model};
            case 23: {
                Edges spans = pairs(u + 1);
                Edges rows;
                for (auto& [begin, end] : spans) {
                    if (end < begin) std::swap(begin, end);
                }
                spans.resize(std::min<std::size_t>(spans.size(), vertex_bound));
                for (int i = 0; i < std::ssize(spans); ++i) rows.emplace_back(i, i);
                const auto meet = [&](Edge x, Edge y) {
                    return std::max(spans[x.first].first, spans[y.first].first) <
                           std::min(spans[x.first].second, spans[y.first].second);
                };
                return {alga::from_intervals(spans), related(rows, meet)};
            }
            case 24: {
                const Model all = Model{a.model.vertices, {}} * Model{b.model.vertices, {}};
                Edges missing = pairs(u + 1);
                std::erase_if(missing, [&](Edge e) { return !all.edges.contains(e); });
                return {alga::biclique_except(a.model.vertices, b.model.vertices, missing),
                        all.without(missing)};
            }
            case 25: {
                const auto turn = [&](int x) { return (7 * x + u) % vertex_bound; };
                return {map(a.graph, turn),
                        a.model.substituted([&](int x) { return std::vector{turn(x)}; })};
            }
            case 26:
                return {symmetric_closure(a.graph), a.model + a.model.transposed()};
            case 27: {
                Model looped = a.model;
                for (const int x : a.model.vertices) looped.edges.emplace(x, x);
                return {reflexive_closure(a.graph), looped};
            }
            default:
                return {simplify(a.graph), a.model};
        }
    }

    static void check(const Sample& s, const Sample& other) {
        require(rows_agree(s.graph, s.model));
        require(model_of(s.graph) == s.model);
        require(edge_count(s.graph) == s.model.edges.size());
        require((s.graph == other.graph) == (s.model == other.model));
        require(std::is_eq(s.graph <=> other.graph) == (s.model == other.model));
        require(is_subgraph_of(s.graph, other.graph) == (s.model + other.model == other.model));
        require(strongly_connected_components(s.graph).size() >=
                connected_components(s.graph).size());
        if (s.model.vertices.empty()) return;
        const int source = *s.model.vertices.begin();
        const auto found = distances(s.graph, source);
        require(std::map(found.begin(), found.end()) == s.model.distances({source}));
        const auto forest = depth_first_forest(s.graph, source);
        require(forest.size() == found.size());
        require(forest == depth_first_forest(stored(s.graph), source));
    }

    FuzzedDataProvider input_;
    std::array<Sample, 4> registers_;
};

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    Machine(data, size).run();
    require(alga::detail::live_nodes() == 0);
    return 0;
}
