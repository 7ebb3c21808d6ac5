#pragma once

#include "model.hpp"

#include <alga/solve/colouring.hpp>

#include <bit>
#include <numeric>

using Rules = alga::ColourConstraints<int>;
using Classes = std::vector<std::vector<int>>;

/// Adjacency without direction or self-loops, on 0 .. n-1.
struct Plain {
    explicit Plain(const G& g) : n(static_cast<int>(vertex_count(g))), cells(std::size_t(n) * n) {
        for (const auto& [u, v] : edge_list(g)) cells[u * n + v] = cells[v * n + u] = u != v;
    }

    [[nodiscard]] bool meet(int u, int v) const { return cells[u * n + v]; }

    [[nodiscard]] bool all_pairs(const std::vector<int>& set, bool adjacent) const {
        return std::ranges::all_of(set, [&](int u) {
            return std::ranges::all_of(set,
                                       [&](int v) { return u == v || meet(u, v) == adjacent; });
        });
    }

    [[nodiscard]] bool is_partition(const Classes& classes, bool adjacent) const {
        std::multiset<int> all;
        for (const auto& part : classes) {
            if (part.empty() || !all_pairs(part, adjacent)) return false;
            all.insert(part.begin(), part.end());
        }
        return std::ranges::equal(all, std::views::iota(0, n));
    }

    void put_first_fit(int v, Classes& classes) const {
        auto part = std::ranges::find_if(classes, [&](const auto& members) {
            return std::ranges::none_of(members, [&](int u) { return meet(u, v); });
        });
        if (part == classes.end()) part = classes.emplace(part);
        part->insert(std::ranges::lower_bound(*part, v), v);
    }

    [[nodiscard]] Classes greedy(const std::vector<int>& order) const {
        Classes classes;
        for (const int v : order) put_first_fit(v, classes);
        return classes;
    }

    [[nodiscard]] std::vector<int> greedy(const std::vector<int>& order, const Rules& rules) const {
        std::vector<int> colour_of(n, -1);
        for (const auto& [v, colour] : rules.preset) colour_of[v] = static_cast<int>(colour);
        for (const int v : order) {
            if (colour_of[v] >= 0) continue;
            std::set<int> taken;
            for (int u = 0; u < n; ++u) taken.insert(meet(u, v) ? colour_of[u] : -1);
            for (colour_of[v] = 0; taken.contains(colour_of[v]) || !allows(rules, v, colour_of[v]);)
                ++colour_of[v];
        }
        return colour_of;
    }

    [[nodiscard]] std::uint64_t triangles() const {
        std::uint64_t count = 0;
        for (int u = 0; u < n; ++u) {
            for (int v = 0; v < u; ++v) {
                for (int w = 0; w < v && meet(u, v); ++w) count += meet(u, w) && meet(v, w) ? 1 : 0;
            }
        }
        return count;
    }

    [[nodiscard]] std::vector<int> largest_first() const {
        std::vector<int> order(n);
        std::iota(order.begin(), order.end(), 0);
        std::vector<long> degree(n);
        for (const int v : order)
            degree[v] = std::ranges::count_if(order, [&](int u) { return meet(u, v); });
        std::ranges::stable_sort(order, std::greater{}, [&](int v) { return degree[v]; });
        return order;
    }

    [[nodiscard]] Classes dsatur() const {
        Classes classes;
        std::vector<std::set<std::size_t>> seen(n);
        for (std::vector<int> left = largest_first(); !left.empty();) {
            const int v = std::ranges::max(left, {}, [&](int u) { return seen[u].size(); });
            std::erase(left, v);
            put_first_fit(v, classes);
            std::size_t colour = 0;
            while (!std::ranges::binary_search(classes[colour], v)) ++colour;
            for (const int u : left) {
                if (meet(u, v)) seen[u].insert(colour);
            }
        }
        return classes;
    }

    /// By trying every subset.
    [[nodiscard]] std::size_t largest_set(bool adjacent) const {
        std::vector<bool> fits(std::size_t{1} << n, true);
        int largest = 0;
        for (unsigned set = 1; set < fits.size(); ++set) {
            const int v = std::countr_zero(set);
            fits[set] = fits[set & (set - 1)];
            for (int u = v + 1; u < n; ++u)
                fits[set] = fits[set] && ((set >> u & 1) == 0 || meet(u, v) == adjacent);
            if (fits[set]) largest = std::max(largest, std::popcount(set));
        }
        return largest;
    }

    [[nodiscard]] static bool allows(const Rules& rules, int v, std::uint64_t colour) {
        const auto rule = std::pair(v, colour);
        return std::ranges::count(rules.forbidden, rule) == 0 &&
               std::ranges::none_of(rules.preset,
                                    [&](auto p) { return p.first == v && p != rule; });
    }

    [[nodiscard]] bool obeys(Classes classes, const Rules& rules) const {
        for (std::size_t c = 0; c < classes.size(); ++c) {
            if (!std::ranges::all_of(classes[c], [&](int v) { return allows(rules, v, c); }))
                return false;
        }
        std::erase(classes, std::vector<int>());
        return is_partition(classes, false);
    }

    /// Whether the vertices from `v` on can be added to the classes, by trying every way.
    [[nodiscard]] bool can_extend(Classes classes, const Rules& rules, int v = 0) const {
        for (std::size_t c = 0; c < classes.size() && v < n; ++c) {
            if (!allows(rules, v, c) ||
                std::ranges::any_of(classes[c], [&](int u) { return meet(u, v); }))
                continue;
            classes[c].push_back(v);
            if (can_extend(classes, rules, v + 1)) return true;
            classes[c].pop_back();
        }
        return v == n;
    }

    /// Some presets that do not conflict, and many forbidden colours.
    [[nodiscard]] Rules random_rules(Random& random, int colours) const {
        Rules rules;
        Classes preset(colours);
        for (int v = 0; v < n; ++v) {
            const int c = random.below(colours);
            if (random.below(5) == 0 &&
                std::ranges::none_of(preset[c], [&](int u) { return meet(u, v); })) {
                preset[c].push_back(v);
                rules.preset.emplace_back(v, c);
            } else {
                for (int i = random.below(4); i > 0; --i)
                    rules.forbidden.emplace_back(v, random.below(colours));
            }
        }
        return rules;
    }

    int n;
    std::vector<char> cells;
};
