#include "algorithm/breadth_first.hpp"

#include <algorithm>

namespace alga::detail {

void BreadthFirst::search(std::span<const Id> sources, Id goal) {
    std::size_t next = forest_.order.size();
    for (const Id source : sources) {
        if (passed_[source]) continue;
        passed_[source] = true;
        forest_.add(source, none);
    }
    while (next < forest_.order.size() && !forest_.is_complete()) {
        if (goal != none && forest_.has(goal)) return;
        expand(forest_.order[next++]);
    }
}

void BreadthFirst::expand(Id vertex) {
    const std::size_t first_child = forest_.order.size();
    for (stack_.push_back(vertex); !stack_.empty();) {
        const Id state = stack_.back();
        stack_.pop_back();
        graph_.for_each_target(state, [&](Id target) {
            if (passed_[target]) return;
            passed_[target] = true;
            if (graph_.is_vertex(target)) {
                forest_.add(target, vertex);
            } else {
                stack_.push_back(target);
            }
        });
    }
    sort_children(vertex, first_child);
}

/// Most of a dense graph are children of one vertex, and a scan finds those in order sooner.
void BreadthFirst::sort_children(Id vertex, std::size_t first) {
    Buffer<Id>& order = forest_.order;
    if (order.size() - first < graph_.vertex_count() / 16) {
        return std::sort(order.begin() + first, order.end());
    }
    for (Id v = 0; first < order.size(); ++v) {
        if (forest_.parent[v] == vertex) order[first++] = v;
    }
}

Buffer<Id> BreadthFirst::path_to(Id vertex) const {
    Buffer<Id> path;
    for (Id v = vertex; v != none; v = forest_.parent[v]) path.push_back(v);
    std::ranges::reverse(path);
    return path;
}

SearchForest breadth_first(const Dag& dag, std::span<const Id> sources) {
    const SwitchingGraph graph(dag.program());
    BreadthFirst search(graph);
    search.search(sources);
    return std::move(search.forest());
}

Buffer<Id> descendants(const Dag& dag, std::span<const Id> sources) {
    const SwitchingGraph graph(dag.program());
    std::vector<bool> is_reached(graph.state_count());
    std::vector<bool> is_source(graph.state_count());
    Buffer<Id> queue;
    for (const Id source : sources) {
        if (!is_source[source]) queue.push_back(source);
        is_source[source] = true;
    }
    for (std::size_t next = 0; next < queue.size(); ++next) {
        graph.for_each_target(queue[next], [&](Id target) {
            if (!is_reached[target] && !is_source[target]) queue.push_back(target);
            is_reached[target] = true;
        });
    }
    Buffer<Id> found;
    for (Id v = 0; v < graph.vertex_count(); ++v) {
        if (is_reached[v]) found.push_back(v);
    }
    return found;
}

Buffer<Id> shortest_path(const Dag& dag, Id from, Id to) {
    const SwitchingGraph graph(dag.program());
    BreadthFirst search(graph);
    search.search({&from, 1}, to);
    return search.forest().has(to) ? search.path_to(to) : Buffer<Id>();
}

}  // namespace alga::detail
