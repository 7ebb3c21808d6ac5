#include "algorithm/breadth_first.hpp"

#include "structure/kinds.hpp"
#include "structure/layers/blocks.hpp"
#include "structure/layers/opaque.hpp"
#include "structure/layers/ranges.hpp"
#include "structure/row_circuit.hpp"

#include <alga/interrupt.hpp>

#include <algorithm>

namespace alga::detail {
namespace {

/// Sorts the children of `vertex`, which are `forest.order` from `first` on. In a dense graph most
/// vertices have the same parent, and then a scan of all vertices is faster than a sort.
void sort_children(SearchForest& forest, Id vertex, std::size_t first) {
    Buffer<Id>& order = forest.order;
    if (order.size() - first < forest.parent.size() / 16) {
        return std::sort(order.begin() + first, order.end());
    }
    for (Id v = 0; first < order.size(); ++v) {
        if (forest.parent[v] == vertex) order[first++] = v;
    }
}

/// `expand(forest, u)` adds the children of `u`, in ascending order.
template <std::invocable<SearchForest&, Id> Expand>
SearchForest grow_forest(Id n, std::span<const Id> sources, Id goal, Expand expand) {
    SearchForest forest(n);
    for (const Id source : sources) {
        if (!forest.has(source)) forest.add(source, none);
    }
    for (std::size_t next = 0; next < forest.order.size() && !forest.is_complete(); ++next) {
        if (goal != none && forest.has(goal)) break;
        expand(forest, forest.order[next]);
    }
    return forest;
}

/// Searches a structure of listed edges and at most one layer of blocks. A block is read only once,
/// since that finds all its targets.
SearchForest search_blocks(const Structure& structure, std::span<const Id> sources, Id goal) {
    const Blocks* const blocks = structure.only<Blocks>();
    std::vector<bool> is_crossed(blocks != nullptr ? blocks->block_count() : 0);
    return grow_forest(structure.vertex_count(), sources, goal, [&](SearchForest& forest, Id u) {
        const std::size_t first_child = forest.order.size();
        const auto meet = [&](std::span<const Id> successors) {
            for (const Id v : successors) {
                if (!forest.has(v)) forest.add(v, u);
            }
        };
        meet(structure.flips().line(u));
        if (blocks == nullptr) return;
        for (const Id block : blocks->near(Direction::successors).blocks_with(u)) {
            if (!is_crossed[block]) meet(blocks->members(Direction::predecessors)[block]);
            is_crossed[block] = true;
        }
        sort_children(forest, u, first_child);
    });
}

/// Searches a complement with `a` anti-edges. Each row is compared with the vertices not yet
/// found. Each of those is then found or is an anti-edge of the row, so the total is O(n + a).
SearchForest search_anti_edges(const Structure& structure, std::span<const Id> sources, Id goal) {
    Buffer<Id> waiting = first_ids(structure.vertex_count());
    return grow_forest(structure.vertex_count(), sources, goal, [&](SearchForest& forest, Id u) {
        const std::span<const Id> line = structure.flips().line(u);
        auto missing = line.begin();
        std::size_t kept = 0;
        for (const Id v : waiting) {
            while (missing != line.end() && *missing < v) ++missing;
            if (missing != line.end() && *missing == v && !forest.has(v)) {
                waiting[kept++] = v;
            } else if (!forest.has(v)) {
                forest.add(v, u);
            }
        }
        waiting.resize(kept);
    });
}

/// Reads each row as bits, in O(n^2 / 64) at worst.
SearchForest search_bit_rows(const Structure& structure, std::span<const Id> sources, Id goal) {
    Buffer<Word> met(words_for(structure.vertex_count()), 0);
    Buffer<Word> row;
    return grow_forest(structure.vertex_count(), sources, goal, [&](SearchForest& forest, Id u) {
        interruption_point();
        structure.row_bits(u, Direction::successors, row);
        for (std::size_t i = 0; i < row.size(); ++i) {
            for_each_bit(i, row[i] & ~met[i], [&](Id v) {
                if (!forest.has(v)) forest.add(v, u);
            });
            met[i] |= row[i];
        }
    });
}

/// Searches the structure if it is known and simple, and otherwise the expression. May stop once it
/// has `goal`.
SearchForest search_until(const Dag& dag, std::span<const Id> sources, Id goal) {
    if (is_searched_by_rows(dag)) return search_bit_rows(dag.structure(), sources, goal);
    if (dag.source() != Dag::Source::program) {
        const Structure& structure = dag.structure();
        const bool is_listed = structure.layers().empty();
        if (structure.is_complemented()) {
            if (is_listed) return search_anti_edges(structure, sources, goal);
        } else if ((is_listed || structure.only<Blocks>()) && structure.removed().count() == 0) {
            return search_blocks(structure, sources, goal);
        }
    }
    const SwitchingGraph graph(dag.program());
    BreadthFirst search(graph);
    search.search(sources, goal);
    return std::move(search.forest());
}

Buffer<Id> path_in_forest(const SearchForest& forest, Id vertex) {
    Buffer<Id> path;
    for (Id v = vertex; v != none; v = forest.parent[v]) path.push_back(v);
    std::ranges::reverse(path);
    return path;
}

}  // namespace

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
    sort_children(forest_, vertex, first_child);
}

Buffer<Id> BreadthFirst::path_to(Id vertex) const { return path_in_forest(forest_, vertex); }

bool is_searched_by_rows(const Dag& dag) {
    if (!dag.avoids_program()) return false;
    const Structure& structure = dag.structure();
    return structure.only<Ranges>() == nullptr && !has_opaque(structure.layers()) &&
           !Kinds(dag.vertex_count(), few_kinds(structure)).split(structure.layers());
}

SearchForest breadth_first(const Dag& dag, std::span<const Id> sources) {
    return search_until(dag, sources, none);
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
    const SearchForest forest = search_until(dag, {&from, 1}, to);
    return forest.has(to) ? path_in_forest(forest, to) : Buffer<Id>();
}

}  // namespace alga::detail
