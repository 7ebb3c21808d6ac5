#pragma once

#include <atomic>
#include <cstdint>
#include <mutex>

// Locks that a child of `fork` never finds held by a thread that it does not have.

namespace alga::detail {

// The first guards the node store, and the second the cache of Dags in term/dag_slot.cpp. `fork`
// waits for both, so the child gets what they guard in a consistent state. A thread that needs both
// takes the store's first.
[[nodiscard]] std::mutex& store_mutex();
[[nodiscard]] std::mutex& shelf_mutex();

/// Keeps two threads from making the same thing at once. It guards no data, so in a child of `fork`
/// it is simply free again. Waiting for it can be interrupted. A thread that holds it may take it
/// again, as happens if a search's `should_stop` asks the graph for what is being made.
class MakingLock {
public:
    void lock();
    void unlock() noexcept { holder_.store(0, std::memory_order_release); }

private:
    /// The generation of the process that holds it, and then the number of the thread.
    std::atomic<std::uint64_t> holder_ = 0;
};

}  // namespace alga::detail
