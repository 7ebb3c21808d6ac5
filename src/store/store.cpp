#include "store/store.hpp"

#include <alga/error.hpp>

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <utility>

namespace alga::detail {
namespace {

bool follows_an_operand(Id id, NodeKey key) {
    return id == key.left() + 1 || id == key.right() + 1;
}

/// Shared libraries have their own type_info objects, so types are compared by name. But Clang
/// gives equal names to distinct types in unnamed namespaces and inside functions.
bool same_type(const std::type_info& a, const std::type_info& b) {
    if (&a == &b) return true;
    const std::string_view name = a.name();
    const auto has = [&](std::string_view part) { return name.find(part) != name.npos; };
    return a == b && !has("_GLOBAL__N") && !name.starts_with('Z') && !has("IZL") && !has("$_");
}

/// Holds work back for a few turns, while its memory is fetched.
template <std::semiregular T>
class Delay {
public:
    [[nodiscard]] bool is_empty() const { return pushed_ == popped_; }
    [[nodiscard]] bool is_full() const { return pushed_ - popped_ == items_.size(); }
    void push(T item) { items_[pushed_++ % items_.size()] = item; }
    T pop() { return items_[popped_++ % items_.size()]; }

private:
    std::array<T, 32> items_;
    std::size_t pushed_ = 0;
    std::size_t popped_ = 0;
};

struct TableEntry {
    std::uint32_t tag;
    Id id;
};

}  // namespace

// Never destroyed: graphs in static variables may be dropped at any point of the exit.
Store::Access::Access()
    : store_([]() -> Store& {
          static auto* const store = new Store;
          return *store;
      }()),
      lock_(store_.mutex_) {}

Store::Store()
    : slab_(sizeof(Node), alignof(Node), NodeArray::chunk_bits), nodes_(slab_.pin_chunk_list()) {
    nodes_[slab_.take()] = {};  // Reserves empty_node.
}

LabelTable& Store::register_type(const LabelType& type) {
    for (LabelTable& table : tables_) {
        if (same_type(*table.type().identity, *type.identity)) return table;
    }
    return tables_.emplace_back(type, static_cast<Id>(tables_.size()));
}

std::size_t Store::set_limit(std::size_t limit) {
    return std::exchange(limit_, std::min<std::size_t>(limit, id_limit - 1));
}

inline Id Store::take_id() {
    if (size() >= limit_) [[unlikely]] {
        throw TooLarge("out of node ids: all graphs together can hold " + std::to_string(limit_) +
                       " nodes; drop the graphs that are no longer needed");
    }
    return slab_.take();
}

inline NodeKey Store::key_of(Id left, Id right, bool connect) const {
    const bool left_has_edges = nodes_[left].key.has_edges();
    const bool right_has_edges = nodes_[right].key.has_edges();
    return NodeKey::inner(left, right, connect, left_has_edges || right_has_edges);
}

inline Id Store::find(NodeKey key) const {
    for (const Id next : {key.left() + 1, key.right() + 1}) {
        if (slab_.in_use(next) && nodes_[next].key == key) return next;
    }
    return by_key_.find(key.tag(), [&](Id id) { return nodes_[id].key == key; });
}

/// Adds a node that nothing refers to yet.
[[gnu::always_inline]] inline Id Store::make(NodeKey key) {
    by_key_.make_room();
    const Id id = take_id();
    if (!follows_an_operand(id, key)) by_key_.insert(key.tag(), id);
    nodes_[id] = {key, 0};
    retain(key.left());
    retain(key.right());
    return id;
}

Id Store::intern_vertex(LabelTable& table, const void* label, std::uint32_t tag) {
    Id id = table.find(label, tag);
    if (id == none) {
        id = take_id();
        nodes_[id] = {};
        try {
            nodes_[id].key = NodeKey::vertex(table.index(), table.insert(label, tag, id));
        } catch (...) {
            slab_.give_back(id);
            throw;
        }
    }
    retain(id);
    return id;
}

Id Store::intern_node(Id left, Id right, bool connect) {
    const NodeKey key = key_of(left, right, connect);
    Id id = find(key);
    if (id == none) id = make(key);
    retain(id);
    return id;
}

Id Store::intern_program(const Program& program, std::span<const Id> inputs) {
    const Id output = program.outputs.front();
    if (output == none) return empty_node;
    const Id first = program.inputs;
    const Id end = program.wires();
    const Step* const steps = program.steps.data();
    Buffer<Id> ids(end);
    std::copy_n(inputs.begin(), first, ids.begin());

    // Cache misses are the whole cost. A step's operands are fetched in two stages before it.
    constexpr Id lookahead = 24;
    const auto fetch_ahead = [&](Id wire) {
        if (wire + 2 * lookahead >= end) return;
        const Step far = steps[wire - first + 2 * lookahead];
        prefetch(&ids[far.left()]);
        prefetch(&ids[far.right()]);
        const Step near = steps[wire - first + lookahead];
        const Id left = ids[std::min(near.left(), wire - 1)];
        const Id right = ids[std::min(near.right(), wire - 1)];
        prefetch(&nodes_[left]);
        prefetch(&nodes_[right]);
        const std::uint32_t tag = NodeKey::inner(left, right, is_connect(near), false).tag();
        by_key_.prefetch(std::max(near.left(), near.right()) < wire ? tag : 0);
    };

    Id newest = none;  // Has no parent yet, so a step on it needs no lookup.
    Id wire = first;
    try {
        for (; wire < end; ++wire) {
            fetch_ahead(wire);
            const Step step = steps[wire - first];
            const Id left = ids[step.left()];
            const Id right = ids[step.right()];
            if (left == empty_node || right == empty_node) {
                ids[wire] = left | right;
                continue;
            }
            const NodeKey key = key_of(left, right, is_connect(step));
            Id id = left == newest || right == newest ? none : find(key);
            if (id == none) id = newest = make(key);
            ids[wire] = id;
        }
    } catch (...) {
        while (wire-- > first) {
            const Id id = ids[wire];
            if (id != empty_node && slab_.in_use(id) && nodes_[id].references == 0) free_from(id);
        }
        by_key_.shrink();
        throw;
    }
    if (ids[output] != empty_node) retain(ids[output]);
    return ids[output];
}

/// Returns whether that was the last one.
inline bool Store::drop_reference(Id id) noexcept {
    Id& references = nodes_[id].references;
    if (references < immortal) references -= one_reference;
    return references < one_reference;
}

void Store::release(Id id) noexcept {
    if (!drop_reference(id)) return;
    free_from(id);
    by_key_.shrink();
    layouts_.trim(size());
    destroy_dead_vertices();
}

/// Frees a node and all that only it kept alive. The dead nodes themselves form the work list, so
/// this needs neither stack nor heap. Vertices are only set aside.
void Store::free_from(Id id) noexcept {
    Id dying = none;
    const auto condemn = [&](Id dead) {
        Node& node = nodes_[dead];
        if ((node.references & has_layout) != 0) layouts_.erase(dead);
        if (node.key.is_vertex()) {
            table_of(dead).unlink(node.key.slot());
            node.references = std::exchange(dead_vertices_, dead);
        } else {
            node.references = std::exchange(dying, dead);
        }
    };
    Delay<Id> to_drop;
    Delay<TableEntry> to_erase;
    const auto erase_one = [&] {
        const TableEntry entry = to_erase.pop();
        by_key_.erase(entry.tag, entry.id);
    };
    const auto drop = [&](Id operand) {
        if (drop_reference(operand)) condemn(operand);
    };
    for (condemn(id); dying != none || !to_drop.is_empty();) {
        if (dying == none || to_drop.is_full()) {
            drop(to_drop.pop());
            continue;
        }
        const Id dead = dying;
        const NodeKey key = nodes_[dead].key;
        dying = nodes_[dead].references;
        if (!follows_an_operand(dead, key)) {
            if (to_erase.is_full()) erase_one();
            by_key_.prefetch(key.tag());
            to_erase.push({key.tag(), dead});
        }
        slab_.give_back(dead);
        prefetch(&nodes_[key.right()]);
        to_drop.push(key.right());
        drop(key.left());
    }
    while (!to_erase.is_empty()) erase_one();
}

/// A vertex's destructor may drop further graphs. Their vertices join the list that the outermost
/// call is working through.
void Store::destroy_dead_vertices() noexcept {
    if (std::exchange(destroying_, true)) return;
    while (dead_vertices_ != none) {
        const Id dead = dead_vertices_;
        const Node node = nodes_[dead];
        dead_vertices_ = node.references;
        slab_.give_back(dead);
        tables_[node.key.table()].destroy(node.key.slot());
    }
    destroying_ = false;
}

void Store::cache_layout(Id root, std::shared_ptr<const Layout> layout) {
    layouts_.insert(root, std::move(layout));
    nodes_[root].references |= has_layout;
    layouts_.trim(size());
}

}  // namespace alga::detail
