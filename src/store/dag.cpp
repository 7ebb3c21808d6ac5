#include "detail/parallel.hpp"
#include "store/scan.hpp"
#include "store/store.hpp"
#include "store/walk.hpp"

#include <alga/detail/dag.hpp>

#include <algorithm>
#include <array>
#include <concepts>
#include <optional>
#include <utility>

namespace alga::detail {
namespace {

/// A walk of this many steps is over before a scan or a thread would have paid for itself.
constexpr std::size_t short_walk = 4096;

/// The indices of `ids` in ascending order of id, by radix sort when there are many.
Buffer<Id> order_by_id(std::span<const Id> ids) {
    Buffer<Id> order = first_ids(ids.size());
    if (ids.size() < 1024 || std::ranges::is_sorted(ids)) return order;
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

template <class Pass>
    requires std::same_as<Pass, Walk> || std::same_as<Pass, Scan>
std::shared_ptr<const Layout> layout_from(Pass pass) {
    auto layout = std::make_shared<Layout>();
    layout->order = std::same_as<Pass, Walk> ? StepOrder::canonical : StepOrder::any;
    const std::size_t n = pass.leaves().size();

    // Vertices are mostly interned in ascending order, and then this leaves nothing to sort.
    const Buffer<Id> by_id = order_by_id(pass.leaves());
    Buffer<const void*> labels(n);
    const LabelType& type = [&]() -> const LabelType& {
        const Store::Access store;
        for (std::size_t i = 0; i < n; ++i) labels[i] = store->label_of(pass.leaves()[by_id[i]]);
        return store->table_of(pass.leaves().front()).type();
    }();
    const Buffer<Id> order = ascending_order(type, labels);

    Buffer<Id> rank_of(n);
    layout->leaves.resize(n);
    layout->labels.resize(n);
    for (Id rank = 0; rank < n; ++rank) {
        const Id leaf = by_id[order[rank]];
        rank_of[leaf] = rank;
        layout->leaves[rank] = pass.leaves()[leaf];
        layout->labels[rank] = labels[order[rank]];
    }
    layout->program = std::move(pass).to_program(rank_of);
    return layout;
}

std::shared_ptr<const Layout> lay_out(Id root, StepOrder order) {
    if (root == empty_node) {
        auto layout = std::make_shared<Layout>();
        layout->program.outputs = {none};
        return layout;
    }
    const StoreView store = Store::Access()->view();
    if (order == StepOrder::any) {
        // A small part of a large store must not pay for a scan of it.
        const std::size_t small = std::max(short_walk, store.id_bound / 256);
        if (Walk walk(root, store, Walk::StopAt::vertices, small); walk.is_complete()) {
            return layout_from(std::move(walk));
        }
        if (Scan scan(root, store); scan.is_complete()) return layout_from(std::move(scan));
    }
    return layout_from(Walk(root, store, Walk::StopAt::vertices));
}

std::shared_ptr<const Layout> find_layout(Id root, StepOrder order) {
    auto layout = Store::Access()->cached_layout(root);
    return layout != nullptr && layout->serves(order) ? std::move(layout) : nullptr;
}

}  // namespace

Dag::Dag(Expression expression, std::shared_ptr<const Layout> layout)
    : expression_(std::move(expression)), layout_(std::move(layout)) {
    Store::Access()->cache_layout(expression_.id(), layout_);
}

Dag::Dag(Expression expression, StepOrder order)
    : expression_(std::move(expression)), layout_(find_layout(expression_.id(), order)) {
    if (layout_ != nullptr) return;
    layout_ = lay_out(expression_.id(), order);
    if (expression_.id() != empty_node) Store::Access()->cache_layout(expression_.id(), layout_);
}

std::pair<Dag, Dag> Dag::of_both(const Expression& g, const Expression& h) {
    const StoreView store = Store::Access()->view();
    const std::array roots{g.id(), h.id()};
    const auto needs_long_walk = [&](Id root) {
        return root != empty_node && find_layout(root, StepOrder::canonical) == nullptr &&
               !Walk(root, store, Walk::StopAt::vertices, short_walk).is_complete();
    };
    if (threads_for(store.size) == 1 || !std::ranges::all_of(roots, needs_long_walk)) {
        return {Dag(g), Dag(h)};
    }
    std::array<std::optional<Walk>, 2> walks;
    in_parallel(2, [&](unsigned i) { walks[i].emplace(roots[i], store, Walk::StopAt::vertices); });
    return {Dag(g, layout_from(std::move(*walks[0]))), Dag(h, layout_from(std::move(*walks[1])))};
}

Outline outline(const Expression& expression) {
    Outline result;
    result.program.outputs = {none};
    if (expression.id() == empty_node) return result;
    const StoreView store = Store::Access()->view();
    Walk walk(expression.id(), store, Walk::StopAt::edgeless);
    result.inputs.assign(walk.leaves().begin(), walk.leaves().end());
    result.program = std::move(walk).to_program(first_ids(result.inputs.size()));
    return result;
}

}  // namespace alga::detail
