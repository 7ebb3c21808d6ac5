#include "term/dag_slot.hpp"

#include "store/store.hpp"
#include "term/term.hpp"

namespace alga::detail {

/// It is guarded by `shelf_mutex`.
struct DagSlot::Shelf {
    using Entries = std::list<Entry>;

    /// The caller destroys `removed` without the lock, since that runs the user's code.
    void remove(Entries::iterator entry, Entries& removed) {
        wires -= entry->dag.size();
        entry->slot->entry_.reset();
        removed.splice(removed.end(), recent, entry);
    }

    Entries recent;
    std::size_t wires = 0;
};

// Never destroyed: graphs in static variables may be dropped at any point of the exit.
DagSlot::Shelf& DagSlot::shelf() {
    alignas(Shelf) static std::byte room[sizeof(Shelf)];
    static auto* const shelf = ::new (room) Shelf;
    return *shelf;
}

std::atomic<std::size_t>& wires_in_programs() {
    static std::atomic<std::size_t> wires = 0;
    return wires;
}

DagSlot::~DagSlot() {
    if (!was_shelved_) return;
    Shelf::Entries removed;
    const std::lock_guard lock(shelf_mutex());
    if (entry_) shelf().remove(*entry_, removed);
}

std::optional<Dag> DagSlot::find() {
    if (const Dag* dag = small_.peek()) return *dag;
    if (!was_shelved_) return std::nullopt;
    const std::lock_guard lock(shelf_mutex());
    if (!entry_) return std::nullopt;
    shelf().recent.splice(shelf().recent.begin(), shelf().recent, *entry_);
    return (*entry_)->dag;
}

void DagSlot::shelve(const Dag& dag) {
    const std::size_t alive = Store::size_without_lock() + wires_in_programs();
    const std::size_t most = 3 * std::max<std::size_t>(alive, dag.size());
    Shelf::Entries removed{{this, dag}};
    const std::lock_guard lock(shelf_mutex());
    Shelf& all = shelf();
    if (entry_) return;
    all.recent.splice(all.recent.begin(), removed);
    all.wires += dag.size();
    entry_ = all.recent.begin();
    was_shelved_ = true;
    while (all.wires > most) all.remove(std::prev(all.recent.end()), removed);
}

Dag DagSlot::get(const std::function<Dag()>& make) {
    if (std::optional<Dag> dag = find()) return std::move(*dag);
    // The thread that is making it may be waiting for the store.
    std::unique_lock lock(making_, std::defer_lock);
    if (!Store::Access::is_held()) lock.lock();
    if (std::optional<Dag> dag = find()) return std::move(*dag);
    Dag dag = make();
    if (dag.size() <= small_size) return small_.offer(std::move(dag));
    shelve(dag);
    return dag;
}

}  // namespace alga::detail
