#pragma once

#include <alga/construct/from_complement.hpp>
#include <alga/graph/graph.hpp>
#include <alga/query/adjacency_map.hpp>

#include <map>
#include <ostream>
#include <random>
#include <set>
#include <utility>
#include <vector>

// A graph as two plain sets, which the library is checked against.

using Edge = std::pair<int, int>;
using Edges = std::vector<Edge>;
using G = alga::Graph<int>;

struct Model {
    std::set<int> vertices;
    std::set<Edge> edges;

    friend bool operator==(const Model&, const Model&) = default;

    friend Model operator+(Model a, const Model& b) {
        a.vertices.insert(b.vertices.begin(), b.vertices.end());
        a.edges.insert(b.edges.begin(), b.edges.end());
        return a;
    }

    friend Model operator*(const Model& a, const Model& b) {
        Model result = a + b;
        for (const int u : a.vertices) {
            for (const int v : b.vertices) result.edges.emplace(u, v);
        }
        return result;
    }

    friend std::ostream& operator<<(std::ostream& out, const Model& m) {
        for (const int v : m.vertices) out << v << ' ';
        for (const auto& [u, v] : m.edges) out << u << '>' << v << ' ';
        return out;
    }

    [[nodiscard]] bool has(int u, int v) const { return edges.contains({u, v}); }

    [[nodiscard]] std::vector<int> successors(int u) const {
        std::vector<int> result;
        for (const int v : vertices) {
            if (has(u, v)) result.push_back(v);
        }
        return result;
    }

    [[nodiscard]] Model transposed() const {
        Model result{vertices, {}};
        for (const auto& [u, v] : edges) result.edges.emplace(v, u);
        return result;
    }

    [[nodiscard]] Model complemented(bool self_loops = false) const {
        Model result{vertices, {}};
        for (const int u : vertices) {
            for (const int v : vertices) {
                if (!has(u, v) && (self_loops || u != v)) result.edges.emplace(u, v);
            }
        }
        return result;
    }

    [[nodiscard]] Model without(const Edges& removed) const {
        Model result = *this;
        for (const Edge& e : removed) result.edges.erase(e);
        return result;
    }

    [[nodiscard]] Model composed(const Model& next) const {
        Model result;
        for (const auto& [x, y] : edges) {
            for (const int z : next.successors(y)) {
                result.vertices.insert({x, z});
                result.edges.emplace(x, z);
            }
        }
        return result;
    }

    [[nodiscard]] Model transitively_closed() const {
        Model result = *this;
        for (const int u : vertices) {
            for (const auto& [v, distance] : distances(successors(u))) result.edges.emplace(u, v);
        }
        return result;
    }

    /// Each vertex becomes all of `images(vertex)`.
    template <class F>
    [[nodiscard]] Model substituted(F images) const {
        Model result;
        for (const int v : vertices) {
            for (const int w : images(v)) result.vertices.insert(w);
        }
        for (const auto& [u, v] : edges) {
            for (const int x : images(u)) {
                for (const int y : images(v)) result.edges.emplace(x, y);
            }
        }
        return result;
    }

    [[nodiscard]] std::map<int, std::uint64_t> distances(std::vector<int> queue) const {
        std::map<int, std::uint64_t> result;
        for (const int source : queue) result[source] = 0;
        for (std::size_t next = 0; next < queue.size(); ++next) {
            const int u = queue[next];
            for (const int v : successors(u)) {
                if (result.emplace(v, result[u] + 1).second) queue.push_back(v);
            }
        }
        return result;
    }
};

inline Model model_of(const G& g) {
    Model result;
    for (const auto& [u, successors] : alga::to_adjacency_map(g)) {
        result.vertices.insert(u);
        for (const int v : successors) result.edges.emplace(u, v);
    }
    return result;
}

/// The model of 0 .. n-1 with these edges.
inline Model model_of(int n, const Edges& edges) {
    Model result{{}, {edges.begin(), edges.end()}};
    for (int v = 0; v < n; ++v) result.vertices.insert(v);
    return result;
}

/// A graph and its model, built side by side.
struct Sample {
    G graph;
    Model model;
};

class Random {
public:
    explicit Random(std::uint64_t seed) : engine_(seed) {}

    int below(int bound) { return static_cast<int>(engine_() % static_cast<std::uint64_t>(bound)); }

    Edges pairs(int rows, int columns, std::int64_t count) {
        Edges result;
        for (; count > 0 && rows > 0 && columns > 0; --count) {
            const int row = below(rows);
            result.emplace_back(row, below(columns));
        }
        return result;
    }

    /// With shared subterms, repeated vertices, self-loops, empty parts and nearly complete parts.
    Sample sample(int most_vertices = 12) {
        const int n = 1 + below(most_vertices);
        const int connect_percent = 5 + below(50);
        std::vector<Sample> pool{{}};
        for (int steps = below(4 * n + 4); steps > 0; --steps) {
            const int kind = below(100);
            if (kind < 40) {
                const int v = below(n);
                pool.push_back({alga::vertex(v), {{v}, {}}});
            } else if (kind < 42) {
                const int size = below(n + 1);
                const Edges missing = pairs(size, size, below(2 * size + 1));
                pool.push_back(
                    {alga::from_complement(size, missing), model_of(size, missing).complemented()});
            } else {
                const Sample a = recent(pool);
                const Sample b = recent(pool);
                pool.push_back(below(100) < connect_percent
                                   ? Sample{a.graph * b.graph, a.model * b.model}
                                   : Sample{a.graph + b.graph, a.model + b.model});
            }
        }
        Sample result = pool.back();
        for (int parts = below(n); parts > 0; --parts) {
            const Sample& part = pool[below(static_cast<int>(pool.size()))];
            result = {part.graph + result.graph, part.model + result.model};
        }
        return result;
    }

private:
    const Sample& recent(const std::vector<Sample>& pool) {
        const int size = static_cast<int>(pool.size());
        return pool[size - 1 - below(1 + below(size))];
    }

    std::mt19937_64 engine_;
};

/// Calls `check` on every digraph on 0 .. n-1, self-loops included.
template <class Check>
void for_all_digraphs(int n, Check check) {
    for (unsigned bits = 0; bits < 1U << (n * n); ++bits) {
        Edges present;
        Edges missing;
        for (int i = 0; i < n * n; ++i) {
            (((bits >> i) & 1) != 0 ? present : missing).emplace_back(i / n, i % n);
        }
        check(
            Sample{alga::from_complement(n, missing, {.self_loops = true}), model_of(n, present)});
    }
}
