#include "store/store.hpp"
#include "store/walk.hpp"

#include <alga/detail/dag.hpp>

#include <utility>

namespace alga::detail {
namespace {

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
    Walk walk(root, Walk::StopAt::vertices);
    const std::size_t n = walk.leaves().size();

    // Vertices are mostly interned in ascending order, and then this leaves nothing to sort.
    const Buffer<Id> by_id = order_by_id(walk.leaves());
    Buffer<const void*> labels(n);
    const LabelType& type = [&]() -> const LabelType& {
        const Store::Access store;
        for (std::size_t i = 0; i < n; ++i) labels[i] = store->label_of(walk.leaves()[by_id[i]]);
        return store->table_of(walk.leaves().front()).type();
    }();
    const Buffer<Id> order = ascending_order(type, labels);

    Buffer<Id> rank_of(n);
    layout->leaves.resize(n);
    layout->labels.resize(n);
    for (Id rank = 0; rank < n; ++rank) {
        const Id leaf = by_id[order[rank]];
        rank_of[leaf] = rank;
        layout->leaves[rank] = walk.leaves()[leaf];
        layout->labels[rank] = labels[order[rank]];
    }
    layout->program = std::move(walk).to_program(rank_of);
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
    Walk walk(expression.id(), Walk::StopAt::edgeless);
    result.inputs.assign(walk.leaves().begin(), walk.leaves().end());
    result.program = std::move(walk).to_program(first_ids(result.inputs.size()));
    return result;
}

}  // namespace alga::detail
