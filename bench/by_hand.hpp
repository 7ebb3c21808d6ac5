#pragma once

#include "graph_kinds.hpp"

#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

// The plain loops that a user could write instead.

namespace bench {

/// The second of each pair, grouped by the first.
class Rows {
public:
    Rows(int n, const Pairs& pairs) : start_(n + 2, 0), listed_(pairs.size()) {
        for (const auto& [u, v] : pairs) ++start_[u + 2];
        std::partial_sum(start_.begin(), start_.end(), start_.begin());
        for (const auto& [u, v] : pairs) listed_[start_[u + 1]++] = v;
    }

    std::span<const int> operator[](int u) const {
        return {listed_.data() + start_[u], listed_.data() + start_[u + 1]};
    }

private:
    std::vector<int> start_;
    std::vector<int> listed_;
};

/// The components of the complement, by a search over the unvisited vertices.
inline long components_by_hand(int n, const Pairs& anti_edges) {
    const Rows listed(n, anti_edges);
    std::vector<int> order(n);  // The queue, then the unvisited vertices.
    std::iota(order.begin(), order.end(), 0);
    std::vector<int> listed_by(n, -1);
    long components = 0;
    for (int head = 0, tail = 0; tail < n; ++head) {
        if (head == tail) {
            ++components;
            ++tail;
        }
        const int u = order[head];
        for (const int v : listed[u]) listed_by[v] = u;
        for (int i = tail; i < n; ++i) {
            if (listed_by[order[i]] != u) std::swap(order[i], order[tail++]);
        }
    }
    return components;
}

/// The ordered pairs that share a group, by marking the members of each vertex's groups.
inline std::uint64_t count_by_marking(int n, const Groups& groups) {
    std::vector<std::vector<const std::vector<int>*>> groups_of(n);
    for (const auto& group : groups) {
        for (const int v : group) groups_of[v].push_back(&group);
    }
    std::vector<int> marked_by(n, -1);
    std::uint64_t count = 0;
    for (int u = 0; u < n; ++u) {
        marked_by[u] = u;
        for (const auto* group : groups_of[u]) {
            for (const int v : *group) {
                count += marked_by[v] != u ? 1 : 0;
                marked_by[v] = u;
            }
        }
    }
    return count;
}

/// The pairs joined by a path, by a search from each vertex.
inline std::uint64_t count_by_searching(int n, const Pairs& arcs) {
    const Rows successors(n, arcs);
    std::vector<int> marked_by(n, -1);
    std::vector<int> queue;
    std::uint64_t count = 0;
    for (int source = 0; source < n; ++source) {
        queue.assign(1, source);
        for (std::size_t next = 0; next < queue.size(); ++next) {
            for (const int v : successors[queue[next]]) {
                if (std::exchange(marked_by[v], source) != source) queue.push_back(v);
            }
        }
        count += queue.size() - 1;
    }
    return count;
}

}  // namespace bench
