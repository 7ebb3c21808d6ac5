#pragma once

#include "scale.hpp"

#include <alga/alga.hpp>

#include <doctest/doctest.h>

#include <cmath>
#include <map>
#include <random>
#include <set>

// A weighted graph as a dense matrix, with every operation written as its definition.

namespace dense {

using W = alga::Weighted<int>;
using Entry = std::optional<double>;
using Triples = std::vector<std::tuple<int, int, double>>;

struct Matrix {
    std::set<int> vertices;
    std::vector<std::vector<Entry>> cells;

    explicit Matrix(int n) : cells(n, std::vector<Entry>(n)) {}
    [[nodiscard]] int size() const { return static_cast<int>(cells.size()); }

    void add(int u, int v, double weight, alga::Combine combine = alga::Sum{}) {
        Entry& cell = cells[u][v];
        cell = cell ? std::visit([&](auto op) { return op(*cell, weight); }, combine) : weight;
        vertices.insert({u, v});
    }

    [[nodiscard]] Triples triples() const {
        Triples all;
        for (int u = 0; u < size(); ++u) {
            for (int v = 0; v < size(); ++v) {
                if (cells[u][v]) all.emplace_back(u, v, *cells[u][v]);
            }
        }
        return all;
    }

    [[nodiscard]] bool has_negative() const {
        return std::ranges::any_of(triples(), [](auto t) { return std::get<2>(t) < 0; });
    }
};

inline Triples triples_of(const W& w) {
    Triples all;
    for (const auto& triple : weighted_edge_list(w)) all.push_back(triple);
    return all;
}

inline bool is_near(double a, double b, double tolerance = 1e-9) {
    return std::abs(a - b) <= tolerance * (1 + std::abs(b));
}

inline bool agrees(const W& w, const Matrix& m) {
    const auto is_same = [](auto a, auto b) {
        return std::get<0>(a) == std::get<0>(b) && std::get<1>(a) == std::get<1>(b) &&
               is_near(std::get<2>(a), std::get<2>(b));
    };
    return std::ranges::equal(vertex_list(w), m.vertices) &&
           std::ranges::equal(triples_of(w), m.triples(), is_same);
}

/// `rows` are (member, group, value) without repeats.
inline Matrix projected(int n, const Triples& rows, alga::Weighting weighting,
                        const std::function<double(int)>& group_weight) {
    using enum alga::Weighting;
    std::map<int, std::map<int, double>> values;
    std::map<int, int> sizes;
    Matrix m(n);
    for (const auto& [member, group, value] : rows) {
        values[member][group] = value;
        ++sizes[group];
        m.vertices.insert(member);
    }
    for (const auto& [u, of_u] : values) {
        for (const auto& [v, of_v] : values) {
            bool meet = false;
            double dot = 0, uu = 0, vv = 0, least = 0, most = 0;
            for (const auto& [group, b] : of_v) {
                vv += group_weight(group) * b * b;
                if (!of_u.contains(group)) most += group_weight(group) * b;
            }
            for (const auto& [group, a] : of_u) {
                const double c = group_weight(group);
                const bool is_shared = of_v.contains(group);
                const double b = is_shared ? of_v.at(group) : 0;
                meet |= is_shared;
                if (is_shared) dot += c * a * b / (weighting == newman ? sizes[group] - 1 : 1);
                uu += c * a * a;
                least += c * std::min(a, b);
                most += c * std::max(a, b);
            }
            if (u == v || !meet) continue;
            m.add(u, v,
                  weighting == cosine    ? (uu * vv > 0 ? dot / std::sqrt(uu * vv) : 0)
                  : weighting == jaccard ? (most > 0 ? least / most : 0)
                                         : dot);
        }
    }
    return m;
}

struct Pair {
    W w;
    Matrix m;
};

/// Makes seeded random weighted graphs on some of 0 .. n-1, each together with its matrix.
class Maker {
public:
    Maker(unsigned seed, int n, bool is_signed) : random_(seed), n_(n), is_signed_(is_signed) {}

    int below(int bound) { return static_cast<int>(random_() % bound); }
    double weight() { return (below(12) - (is_signed_ ? 3 : 0)) / 4.0; }

    alga::Combine combine() {
        const alga::Combine all[] = {alga::Sum{}, alga::Sum{}, alga::Min{}, alga::Max{}};
        return all[below(4)];
    }

    Pair listed() {
        const alga::WeightedEdgeOptions options{below(2) == 0, combine()};
        Matrix m(n_);
        Triples triples;
        for (int i = below(3 * n_); i > 0; --i) {
            const auto [u, v, x] = triples.emplace_back(std::tuple{below(n_), below(n_), weight()});
            m.add(u, v, x, *options.combine);
            if (options.symmetric && u != v) m.add(v, u, x, *options.combine);
        }
        return {alga::from_weighted_edges(triples, options), m};
    }

    alga::Graph<int> plain() {
        using namespace alga;
        std::vector<std::pair<int, int>> pairs(below(2 * n_));
        for (auto& pair : pairs) pair = {below(n_), below(n_)};
        const std::vector<int> names = subset(90);
        std::vector<std::pair<int, int>> spans(names.size());
        for (auto& [begin, end] : spans) {
            begin = below(40);
            end = begin + below(20);
        }
        const std::vector<std::vector<int>> groups{subset(50), subset(30), subset(70), subset(9)};
        switch (below(8)) {
            case 0:
                return from_edges(pairs);
            case 1:
                return from_complement(n_, pairs, {.symmetric = below(2) == 0});
            case 2:
                return from_groups(groups);
            case 3:
                return from_intervals(names, spans);
            case 4:
                return biclique(groups[0], groups[2]) + biclique(groups[1], groups[0]);
            case 5:
                return complement(from_groups(groups));
            case 6:
                return remove_edges(from_groups(groups) + from_intervals(names, spans), pairs) +
                       edge(below(n_), 0);
            default:
                return transitive_closure(from_edges(pairs));
        }
    }

    Pair block() {
        const alga::Graph<int> g = plain();
        const double x = weight();
        Matrix m(n_);
        for (const int v : vertex_list(g)) m.vertices.insert(v);
        for (const auto& [u, v] : edge_list(g)) m.add(u, v, x);
        return {weighted(g, x), m};
    }

    /// The groups' sizes follow a power law.
    Triples memberships(int groups, bool has_values, bool may_be_negative) {
        Triples rows;
        for (int group = 0; group < groups; ++group) {
            for (const int v : subset(2 + 70 / (group + 1))) {
                const double value = has_values ? weight() * 1.1 : 1;
                rows.emplace_back(v, group, may_be_negative ? value : std::abs(value));
            }
        }
        std::ranges::shuffle(rows, random_);
        return rows;
    }

    Pair projection() {
        const auto weighting = static_cast<alga::Weighting>(below(4));
        const Triples rows =
            memberships(below(12), below(2) == 0, weighting != alga::Weighting::jaccard);
        const auto group_weight = [step = below(2) * 0.3](int group) {
            return step == 0 ? 1 : group % 4 * step;
        };
        const auto of_group = [&](int group, std::uint64_t) { return group_weight(group); };
        return {alga::projection(rows, weighting, {.group_weight = of_group}),
                projected(n_, rows, weighting, group_weight)};
    }

    Pair any(int depth) {
        if (depth == 0) {
            const int kind = below(4);
            return kind == 0 ? listed() : kind == 1 ? projection() : block();
        }
        const Pair a = any(depth - 1);
        Matrix m(n_);
        const alga::Combine rule = combine();
        const int kind = below(7);
        if (kind < 3) {
            const Pair b = any(below(depth));
            m = a.m;
            m.vertices.insert(b.m.vertices.begin(), b.m.vertices.end());
            for (const auto& [u, v, x] : b.m.triples()) m.add(u, v, x, rule);
            return {overlay(a.w, b.w, rule), m};
        }
        std::vector<int> image(n_);
        std::iota(image.begin(), image.end(), 0);
        if (kind == 3) std::ranges::shuffle(image, random_);
        for (int i = kind == 3 ? below(2) * below(n_) : 0; i > 0; --i) image[below(n_)] = below(n_);
        for (int i = kind == 4 ? below(n_ / 2) : 0; i > 0; --i) image[below(n_)] = -1;
        const double factor = kind == 5 ? weight() : 1;
        for (const int v : a.m.vertices) {
            if (image[v] >= 0) m.vertices.insert(image[v]);
        }
        for (auto [u, v, x] : a.m.triples()) {
            if (kind == 6) std::swap(u, v);
            if (image[u] >= 0 && image[v] >= 0) m.add(image[u], image[v], factor * x, rule);
        }
        const auto rename = [&](int v) { return image[v]; };
        const auto keep = [&](int v) { return image[v] >= 0; };
        return {kind == 3   ? map(a.w, rename, rule)
                : kind == 4 ? induce(a.w, keep)
                : kind == 5 ? factor * a.w
                            : transpose(a.w),
                m};
    }

private:
    std::vector<int> subset(int percent) {
        std::vector<int> members;
        for (int v = 0; v < n_; ++v) {
            if (below(100) < percent) members.push_back(v);
        }
        return members;
    }

    std::mt19937 random_;
    int n_;
    bool is_signed_;
};

/// Blocks on more than 32 vertices are cut and smaller ones listed, so both sizes come up.
inline void for_random_graphs(int count, const std::function<void(const Pair&, Maker&)>& check,
                              bool may_be_signed = true) {
    for (int seed = 0; seed < scaled(count); ++seed) {
        CAPTURE(seed);
        Maker maker(seed, seed % 2 == 0 ? 9 : 56, may_be_signed && seed % 3 == 0);
        check(maker.any(seed / 2 % 4), maker);
    }
}

}  // namespace dense
