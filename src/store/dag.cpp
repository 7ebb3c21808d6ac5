#include "store/store.hpp"

#include <alga/detail/dag.hpp>

#include <algorithm>
#include <tuple>

namespace alga::detail {
namespace {

/// What a walk knows of a node: 0 if unseen, else twice (its number + 1), plus one for a leaf.
/// Leaves and steps are numbered apart, since the number of leaves is known only at the end.
using Mark = Id;
Mark leaf_mark(std::size_t number) { return static_cast<Mark>(2 * number + 3); }
Mark step_mark(std::size_t number) { return static_cast<Mark>(2 * number + 2); }
bool is_leaf(Mark mark) { return (mark & 1) != 0; }
Id number_of(Mark mark) { return mark / 2 - 1; }

/// Costs the size of the graph, however large the store.
class SparseMarks {
public:
    [[nodiscard]] Mark get(Id id) const {
        const Id mark = table_.find(IdTable::tag_of(id));
        return mark == none ? 0 : mark;
    }
    void set(Id id, Mark mark) { table_.insert(IdTable::tag_of(id), mark); }
    void prefetch(Id /*id*/) const {}

private:
    IdTable table_;
};

/// Costs the size of the store, and is several times faster per node.
class DenseMarks {
public:
    explicit DenseMarks(std::size_t bound) : marks_(bound, 0) {}
    [[nodiscard]] Mark get(Id id) const { return marks_[id]; }
    void set(Id id, Mark mark) { marks_[id] = mark; }
    void prefetch(Id id) const { detail::prefetch(&marks_[id]); }

private:
    Buffer<Mark> marks_;
};

/// The steps' operands and the root are marks.
struct Walk {
    Buffer<Id> leaves;
    Buffer<Step> steps;
    Mark root = 0;
};

enum class StopAt { vertices, edgeless };

template <class M>
concept Marks = requires(M marks, Id id) { marks.set(id, marks.get(id)); };

/// Fills `walk` depth first. Gives up, and returns false, after `budget` inner nodes.
template <Marks M>
bool try_walk(NodeArray nodes, Id root, StopAt stop, M marks, std::size_t budget, Walk& walk) {
    struct Frame {
        Id id;
        Id right;
        Mark left;
        bool connect;
    };
    Buffer<Frame> stack;
    for (Id id = root;;) {
        Mark mark = marks.get(id);
        while (mark == 0) {
            const NodeKey key = nodes[id].key;
            if (stop == StopAt::vertices ? key.is_vertex() : !key.has_edges()) {
                mark = leaf_mark(walk.leaves.size());
                walk.leaves.push_back(id);
                marks.set(id, mark);
                break;
            }
            if (budget-- == 0) return false;
            marks.prefetch(key.right());
            stack.push_back({id, key.right(), 0, key.is_connect()});
            id = key.left();
            mark = marks.get(id);
        }
        for (;; stack.pop_back()) {
            if (stack.empty()) {
                walk.root = mark;
                return true;
            }
            Frame& frame = stack.back();
            if (frame.left == 0) {
                frame.left = mark;
                id = frame.right;
                mark = marks.get(id);
                if (mark == 0) break;
            }
            walk.steps.emplace_back(frame.left, mark, frame.connect);
            mark = step_mark(walk.steps.size() - 1);
            marks.set(frame.id, mark);
        }
    }
}

Walk walk_from(Id root, StopAt stop) {
    const auto [nodes, bound, live] = [] {
        const Store::Access store;
        return std::tuple(store->nodes(), store->id_bound(), store->size());
    }();
    if (Walk walk; try_walk(nodes, root, stop, SparseMarks(), bound / 128, walk)) return walk;
    Walk walk;
    walk.steps.reserve(live);
    try_walk(nodes, root, stop, DenseMarks(bound), SIZE_MAX, walk);
    if (walk.steps.size() < live / 4) walk.steps.shrink_to_fit();
    return walk;
}

/// Turns marks into wires, with leaf i as input `input_of[i]`.
Program to_program(Walk& walk, std::span<const Id> input_of) {
    Program program(input_of.size());
    const auto wire = [&](Mark mark) {
        const Id as_leaf = input_of[is_leaf(mark) ? number_of(mark) : 0];
        return is_leaf(mark) ? as_leaf : program.inputs + number_of(mark);
    };
    program.steps = std::move(walk.steps);
    for (Step& s : program.steps) s = Step(wire(s.left()), wire(s.right()), s.tagged());
    program.outputs = {wire(walk.root)};
    return program;
}

/// The indices of `ids` in ascending order of id, by radix sort when there are many.
Buffer<Id> order_by_id(std::span<const Id> ids) {
    Buffer<Id> order = first_ids(ids.size());
    if (ids.size() < 1024) return order;
    Buffer<Id> next(ids.size());
    for (const unsigned shift : {0, 10, 20}) {
        const auto digit = [&](Id i) { return (ids[i] >> shift) % 1024; };
        Buffer<Id> start(1025, 0);
        for (Id i = 0; i < ids.size(); ++i) ++start[digit(i) + 1];
        for (std::size_t d = 1; d < start.size(); ++d) start[d] += start[d - 1];
        for (const Id i : order) next[start[digit(i)]++] = i;
        order.swap(next);
    }
    return order;
}

std::shared_ptr<const Layout> lay_out(Id root) {
    auto layout = std::make_shared<Layout>();
    if (root == empty_node) {
        layout->program.outputs = {none};
        return layout;
    }
    Walk walk = walk_from(root, StopAt::vertices);
    const std::size_t n = walk.leaves.size();

    // Vertices are mostly interned in ascending order, and then this leaves nothing to sort.
    const Buffer<Id> by_id = order_by_id(walk.leaves);
    Buffer<const void*> labels(n);
    const LabelType& type = [&]() -> const LabelType& {
        const Store::Access store;
        for (std::size_t i = 0; i < n; ++i) labels[i] = store->label_of(walk.leaves[by_id[i]]);
        return store->table_of(walk.leaves.front()).type();
    }();
    const Buffer<Id> order = ascending_order(type, labels);

    Buffer<Id> rank_of(n);
    layout->leaves.resize(n);
    layout->labels.resize(n);
    for (Id rank = 0; rank < n; ++rank) {
        const Id leaf = by_id[order[rank]];
        rank_of[leaf] = rank;
        layout->leaves[rank] = walk.leaves[leaf];
        layout->labels[rank] = labels[order[rank]];
    }
    layout->program = to_program(walk, rank_of);
    return layout;
}

}  // namespace

Dag::Dag(Expression expression)
    : expression_(std::move(expression)),
      layout_(Store::Access()->cached_layout(expression_.id())) {
    if (layout_ != nullptr) return;
    layout_ = lay_out(expression_.id());
    if (expression_.id() != empty_node) Store::Access()->cache_layout(expression_.id(), layout_);
}

Outline outline(const Expression& expression) {
    Outline result;
    result.program.outputs = {none};
    if (expression.id() == empty_node) return result;
    Walk walk = walk_from(expression.id(), StopAt::edgeless);
    result.program = to_program(walk, first_ids(walk.leaves.size()));
    result.inputs = std::move(walk.leaves);
    return result;
}

}  // namespace alga::detail
