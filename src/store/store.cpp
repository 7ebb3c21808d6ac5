#include "store/store.hpp"

#include "detail/locks.hpp"

#include <alga/error.hpp>

#include <algorithm>
#include <array>
#include <atomic>
#include <string>
#include <string_view>
#include <utility>

namespace alga::detail {
namespace {

/// Shared libraries have their own type_info objects, so types are compared by name. But Clang
/// gives equal names to distinct types in unnamed namespaces and inside functions.
bool same_type(const std::type_info& a, const std::type_info& b) {
    if (&a == &b) return true;
    const std::string_view name = a.name();
    const auto has = [&](std::string_view part) { return name.find(part) != name.npos; };
    return a == b && !has("_GLOBAL__N") && !name.starts_with('Z') && !has("IZL") && !has("$_");
}

/// A short queue that delays each item for a few turns, so that its memory can be prefetched.
template <std::semiregular T>
class PrefetchQueue {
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

thread_local unsigned store_lock_depth = 0;
std::atomic<std::size_t> last_store_size = 0;

struct TableEntry {
    std::uint32_t tag;
    Id id;
};

}  // namespace

Store::Access::Access() {
    std::unique_lock lock(store_mutex(), std::defer_lock);
    if (store_lock_depth == 0) lock.lock();
    // Never destroyed: graphs in static variables may be dropped at any point of the exit.
    static constinit Store* store = nullptr;
    if (store == nullptr) store = new Store;
    store_ = store;
    ++store_lock_depth;
    lock.release();
}

Store::Access::~Access() {
    last_store_size.store(store_->size(), std::memory_order_relaxed);
    if (--store_lock_depth == 0) store_mutex().unlock();
}

std::size_t Store::size_without_lock() { return last_store_size; }

bool Store::Access::is_held() { return store_lock_depth > 0; }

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

void Store::throw_out_of_ids() const {
    throw TooLarge("out of node ids: all graphs together can hold " + std::to_string(limit_) +
                   " nodes; drop the graphs that are no longer needed");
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
    const NodeKey key = NodeKey::inner(left, right, connect);
    Id id = find(key);
    if (id == none) {
        id = make(key);
        retain(left);
        retain(right);
    }
    retain(id);
    return id;
}

/// Returns whether that was the node's last reference.
inline bool Store::drop_reference(Id id) noexcept {
    Id& references = nodes_[id].references;
    if (references < immortal) --references;
    return references == 0;
}

void Store::release(Id id) noexcept {
    if (!drop_reference(id)) return;
    free_from(id);
    by_key_.shrink();
    destroy_dead_vertices();
}

/// Frees a node and all that only it kept alive. The dead nodes themselves form the work list, so
/// this needs neither stack nor heap. Dead vertices are left for `destroy_dead_vertices`.
void Store::free_from(Id id) noexcept {
    Id dying = none;
    const auto condemn = [&](Id dead) {
        Node& node = nodes_[dead];
        if (node.key.is_vertex()) {
            table_of(dead).unlink(node.key.slot());
            node.references = std::exchange(dead_vertices_, dead);
        } else {
            node.references = std::exchange(dying, dead);
        }
    };
    PrefetchQueue<Id> to_drop;
    PrefetchQueue<TableEntry> to_erase;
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
        if (dead != natural_id(key)) {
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

}  // namespace alga::detail
