#include "store/nodes.hpp"

#include "labels/ranking.hpp"
#include "store/store.hpp"
#include "store/walk.hpp"

#include <alga/detail/expression.hpp>

namespace alga::detail {

LabelTable& register_label_type(const LabelType& type) {
    return Store::Access()->register_type(type);
}

HeldNodes::~HeldNodes() {
    if (ids_.empty()) return;
    const Store::Access store;
    for (const Id id : ids_) {
        if (id != empty_node) store->release(id);
    }
}

Interned intern(const LabelArray& labels, const Program& program) {
    const Store::Access store;
    LabelTable& table = labels.table();
    HeldNodes leaves(labels.size());
    table.for_each_tagged(labels[0], labels.size(), [&](const void* label, std::uint32_t tag) {
        leaves.adopt(store->intern_vertex(table, label, tag));
    });
    return store->intern_program(program, leaves.ids());
}

CopiedOut copy_out(Id root) {
    const StoreView view = Store::Access()->view();
    Walk walk(root, view);
    Buffer<const void*> labels;
    labels.reserve(walk.leaves().size());
    LabelTable& table = [&]() -> LabelTable& {
        const Store::Access store;
        for (const Id leaf : walk.leaves()) labels.push_back(store->label_of(leaf));
        return store->table_of(walk.leaves().front());
    }();
    Numbered vertices = ranked(table, labels);
    return {std::move(vertices.labels), std::move(walk).to_program(vertices.ranks)};
}

std::size_t live_nodes() { return Store::Access()->size(); }

std::size_t set_node_limit(std::size_t limit) { return Store::Access()->set_limit(limit); }

}  // namespace alga::detail
