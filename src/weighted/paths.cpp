#include "weighted/block_part.hpp"
#include "weighted/cut_apart.hpp"
#include "weighted/new_successors.hpp"

#include <alga/interrupt.hpp>
#include <alga/weighted/paths.hpp>
#include <alga/weighted/transform.hpp>

#include <cmath>

namespace alga::detail {
namespace {

/// Gives the edges out of each vertex as a search settles it. In a disjoint graph, it gives only
/// the first edge of each block into each vertex. That is enough: a later one has the same weight,
/// and starts at a vertex that is no nearer.
class SettlingEdges {
public:
    explicit SettlingEdges(const Weights& w) : w_(disjoint_form(w)) {
        if (w_ == nullptr) {
            w_ = w;
            whole_rows_ = w->row_reader();
            return;
        }
        for (const WeightLayer& layer : w_->layers) {
            layers_.push_back(layer.as<BlockPart>() != nullptr ? new_successors(layer.part->edges())
                                                               : layer.part->row_reader());
        }
    }

    /// Calls `visit(to, weight)`, and returns about how many steps that took.
    template <std::invocable<Id, double> Visit>
    std::size_t for_each(Id from, Visit visit) {
        if (whole_rows_) {
            whole_rows_(from, row_);
            for (const auto [to, weight] : row_) visit(to, weight);
            return row_.size();
        }
        std::size_t steps = 0;
        for (const auto [index, local] : w_->frame().seats[from]) {
            const std::span<const Id> ranks = w_->frame().ranks[index];
            layers_[index](local, row_);
            for (const auto [to, weight] : row_) {
                visit(ranks[to], rounded_product(w_->layers[index].scale, weight));
            }
            steps += row_.size() + 256;
        }
        return steps;
    }

private:
    Weights w_;
    WeightedRowReader whole_rows_;
    std::vector<WeightedRowReader> layers_;
    WeightedRow row_;
};

/// Dijkstra's and Prim's searches, which differ only in the key that an edge gives its end.
class LightestFirst {
public:
    explicit LightestFirst(Id n)
        : tree{std::vector<bool>(n), Buffer<Id>(n, none), Buffer<double>(n, HUGE_VAL)},
          place_(n, none) {}

    LightestTree tree;

    void offer(Id to, double key, Id parent) {
        if (tree.is_reached[to] || (place_[to] != none && key >= tree.length[to])) return;
        tree.length[to] = key;
        tree.parent[to] = parent;
        if (place_[to] == none) {
            place_[to] = static_cast<Id>(heap_.size());
            heap_.emplace_back();
        }
        Id at = place_[to];
        const Entry entry{key, to};
        for (; at > 0 && entry < heap_[(at - 1) / 2]; at = (at - 1) / 2)
            put(at, heap_[(at - 1) / 2]);
        put(at, entry);
    }

    /// Settles the vertex with the least key, and of those the least rank. Returns `none` at the
    /// end.
    Id settle() {
        if (heap_.empty()) return none;
        const Id lightest = heap_[0].second;
        const Entry last = heap_.back();
        heap_.pop_back();
        Id at = 0;
        for (Id child = 1; child < heap_.size(); child = 2 * at + 1) {
            if (child + 1 < heap_.size() && heap_[child + 1] < heap_[child]) ++child;
            if (last < heap_[child]) break;
            put(std::exchange(at, child), heap_[child]);
        }
        if (!heap_.empty()) put(at, last);
        tree.is_reached[lightest] = true;
        return lightest;
    }

    void count_steps(std::size_t steps) {
        steps_ += steps + 16;
        if (steps_ < 1 << 18) return;
        steps_ = 0;
        interruption_point();
    }

private:
    using Entry = std::pair<double, Id>;

    void put(Id at, Entry entry) {
        heap_[at] = entry;
        place_[entry.second] = at;
    }

    std::vector<Entry> heap_;
    Buffer<Id> place_;
    std::size_t steps_ = 0;
};

}  // namespace

LightestTree lightest_paths(const Weights& w, std::span<const Id> sources, Id target) {
    SettlingEdges edges(without_negative_weights(w, "a shortest path"));
    LightestFirst search(w->size());
    for (const Id source : sources) search.offer(source, 0, none);
    for (Id from = search.settle(); from != none; from = search.settle()) {
        const double length = search.tree.length[from];
        if (std::isinf(length)) {
            throw InvalidArgument("a path is too long to add up; scale the weights down");
        }
        if (from == target) break;
        search.count_steps(edges.for_each(
            from, [&](Id to, double step) { search.offer(to, length + step, from); }));
    }
    return std::move(search.tree);
}

Weights lightest_forest(const Weights& w) {
    const Id n = w->size();
    std::vector<SettlingEdges> directions;
    directions.reserve(2);
    directions.emplace_back(w);
    if (!w->is_known_symmetric()) {
        const Weights disjoint = disjoint_form(w);
        directions.emplace_back(transpose_weights(disjoint != nullptr ? disjoint : w));
    }
    LightestFirst search(n);
    Buffer<Cell> cells;
    Buffer<double> weights;
    for (Id root = 0; root < n; ++root) {
        search.offer(root, 0, none);
        for (Id from = search.settle(); from != none; from = search.settle()) {
            if (const Id parent = search.tree.parent[from]; parent != none) {
                cells.insert(cells.end(), {{parent, from}, {from, parent}});
                weights.resize(cells.size(), search.tree.length[from]);
            }
            for (SettlingEdges& edges : directions) {
                search.count_steps(edges.for_each(
                    from, [&](Id to, double step) { search.offer(to, step, from); }));
            }
        }
    }
    return listed_state(lists_of_cells(n, n, std::move(cells), std::move(weights), nullptr), true,
                        labels_of(w), w->spell);
}

}  // namespace alga::detail
