#pragma once

#include "detail/id_table.hpp"
#include "detail/slab.hpp"
#include "labels/label_table.hpp"
#include "store/node.hpp"
#include "store/nodes.hpp"

#include <algorithm>
#include <deque>
#include <span>

namespace alga::detail {

/// All nodes of all graphs, each stored once and counted by reference.
///
/// Most nodes are made straight after their later operand and get the next id, where a lookup
/// tries first. Only the others, about one in six of a dense graph, go into the hash table.
class Store {
public:
    /// The store, locked for as long as this lives. The lock is recursive because copying or
    /// destroying a vertex runs the user's code, and a vertex may itself hold a graph.
    class Access {
    public:
        Access();
        Access(const Access&) = delete;
        Access& operator=(const Access&) = delete;
        ~Access();
        Store* operator->() const { return store_; }

        /// Whether this thread has the lock. If so it must not wait for another thread, which may
        /// need it.
        [[nodiscard]] static bool is_held();

    private:
        Store* store_;
    };

    LabelTable& register_type(const LabelType& type);
    [[nodiscard]] LabelTable& table_of(Id vertex) { return tables_[nodes_[vertex].key.table()]; }
    [[nodiscard]] const void* label_of(Id vertex) {
        return table_of(vertex).label(nodes_[vertex].key.slot());
    }

    // These three count one reference for the caller.
    Id intern_vertex(LabelTable& table, const void* label, std::uint32_t tag);
    Id intern_node(Id left, Id right, bool connect);
    Interned intern_program(const Program& program, std::span<const Id> inputs);

    void retain(Id id, std::uint64_t count = 1) noexcept {
        Id& references = nodes_[id].references;
        references = static_cast<Id>(std::min<std::uint64_t>(references + count, immortal));
    }
    void release(Id id) noexcept;

    [[nodiscard]] StoreView view() const { return {nodes_, slab_.bound(), size()}; }
    [[nodiscard]] std::size_t size() const { return slab_.size() - 1; }

    /// The size when the lock was last given up.
    [[nodiscard]] static std::size_t size_without_lock();

    std::size_t set_limit(std::size_t limit);

private:
    /// A count that gets this high stays there: the node is kept for good, not freed too early.
    static constexpr Id immortal = none;

    Store();

    class BulkBuild;

    /// The id just after the later operand's. A node that got this id is left out of `by_key_`.
    [[nodiscard]] static Id natural_id(NodeKey key) {
        return std::max(key.left(), key.right()) + 1;
    }

    [[nodiscard]] Id find(NodeKey key) const {
        if (const Id id = natural_id(key); slab_.in_use(id) && nodes_[id].key == key) return id;
        return by_key_.find(key.tag(), [&](Id id) { return nodes_[id].key == key; });
    }

    /// Adds a node that nothing refers to yet. The caller counts its references to its operands.
    [[gnu::always_inline]] Id make(NodeKey key) {
        by_key_.make_room();
        const Id id = take_id();
        if (id != natural_id(key)) by_key_.insert(key.tag(), id);
        nodes_[id] = {key, 0};
        return id;
    }

    Id take_id() {
        if (size() >= limit_) throw_out_of_ids();
        return slab_.take();
    }
    [[noreturn]] void throw_out_of_ids() const;

    bool drop_reference(Id id) noexcept;
    void free_from(Id id) noexcept;
    void destroy_dead_vertices() noexcept;

    Slab slab_;
    NodeArray nodes_;
    IdTable by_key_;
    std::deque<LabelTable> tables_;
    std::size_t limit_ = id_limit - 1;
    Id dead_vertices_ = none;
    bool destroying_ = false;
};

}  // namespace alga::detail
