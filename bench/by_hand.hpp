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

    void drop_repeats() {
        std::vector<int> listed_by(start_.size(), -1);
        int kept = 0;
        for (int u = 0, at = 0; u + 2 < std::ssize(start_); start_[++u] = kept) {
            for (; at < start_[u + 1]; ++at) {
                if (std::exchange(listed_by[listed_[at]], u) != u) listed_[kept++] = listed_[at];
            }
        }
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

inline Rows symmetric_lists(int n, const Pairs& pairs) {
    Pairs both;
    both.reserve(2 * pairs.size());
    for (const auto& [u, v] : pairs) {
        if (u == v) continue;
        both.emplace_back(u, v);
        both.emplace_back(v, u);
    }
    Rows lists(n, both);
    lists.drop_repeats();
    return lists;
}

inline std::vector<int> shortest_first(int n, const Rows& lists) {
    Pairs by_size(n);
    for (int v = 0; v < n; ++v) by_size[v] = {lists[v].size(), v};
    const Rows sorted(n, by_size);
    return {sorted[0].data(), sorted[0].data() + n};
}

/// Largest-first on the complement: a vertex joins a class that lies within its anti-edges.
inline std::size_t colours_by_hand(int n, const Pairs& anti_edges) {
    const auto lists = symmetric_lists(n, anti_edges);
    std::vector<int> colour(n, n);
    std::vector<int> size(n + 1);
    std::vector<int> met(n + 1);
    int count = 0;
    for (const int v : shortest_first(n, lists)) {
        int lowest = count;
        for (const int w : lists[v]) {
            if (++met[colour[w]] == size[colour[w]]) lowest = std::min(lowest, colour[w]);
        }
        for (const int w : lists[v]) met[colour[w]] = 0;
        ++size[colour[v] = lowest];
        count = std::max(count, lowest + 1);
    }
    return count;
}

/// A greedy clique of the complement.
inline std::size_t clique_by_hand(int n, const Pairs& anti_edges) {
    const auto lists = symmetric_lists(n, anti_edges);
    std::vector<bool> is_barred(n);
    std::size_t size = 0;
    for (const int v : shortest_first(n, lists)) {
        if (is_barred[v]) continue;
        ++size;
        for (const int w : lists[v]) is_barred[w] = true;
    }
    return size;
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
