#include "store/store.hpp"

#include <alga/detail/expression.hpp>

#include <algorithm>
#include <array>

namespace alga::detail {

LabelTable& register_label_type(const LabelType& type) {
    return Store::Access()->register_type(type);
}

void Expression::retain(Id id) noexcept { Store::Access()->retain(id); }

void Expression::release(Id id) noexcept { Store::Access()->release(id); }

Expression make_vertex(LabelTable& table, const void* label) {
    const std::uint32_t tag = table.tag_of(label);
    return Expression::adopt(Store::Access()->intern_vertex(table, label, tag));
}

Expression make_edge(LabelTable& table, const void* from, const void* to) {
    const std::uint32_t from_tag = table.tag_of(from);
    const std::uint32_t to_tag = table.tag_of(to);
    const Store::Access store;
    table.prefetch(to_tag);
    const auto left = Expression::adopt(store->intern_vertex(table, from, from_tag));
    const auto right = Expression::adopt(store->intern_vertex(table, to, to_tag));
    return Expression::adopt(store->intern_node(left.id(), right.id(), connect_tag));
}

Expression make_node(const Expression& left, const Expression& right, bool connect) {
    if (left.id() == empty_node) return right;
    if (right.id() == empty_node) return left;
    return Expression::adopt(Store::Access()->intern_node(left.id(), right.id(), connect));
}

Expression build(const Program& program, std::span<const Id> inputs) {
    return Expression::adopt(Store::Access()->intern_program(program, inputs));
}

Leaves::~Leaves() {
    if (ids_.empty()) return;
    const Store::Access store;
    for (const Id id : ids_) store->release(id);
}

void Leaves::add(const void* labels, std::size_t count, std::size_t stride) {
    if (ids_.capacity() < ids_.size() + count) ids_.reserve(2 * ids_.size() + count);
    const auto label = [&](std::size_t i) {
        return static_cast<const std::byte*>(labels) + i * stride;
    };
    const Store::Access store;
    std::array<std::uint32_t, 32> tags{};
    for (std::size_t start = 0; start < count; start += tags.size()) {
        const std::size_t group = std::min(tags.size(), count - start);
        for (std::size_t i = 0; i < group; ++i) {
            tags[i] = table_->tag_of(label(start + i));
            table_->prefetch(tags[i]);
        }
        for (std::size_t i = 0; i < group; ++i) {
            ids_.push_back(store->intern_vertex(*table_, label(start + i), tags[i]));
        }
    }
}

void Leaves::add(Id node) {
    ids_.push_back(node);
    Store::Access()->retain(node);
}

std::size_t live_nodes() { return Store::Access()->size(); }

std::size_t set_node_limit(std::size_t limit) { return Store::Access()->set_limit(limit); }

}  // namespace alga::detail
