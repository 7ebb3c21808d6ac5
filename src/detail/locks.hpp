#pragma once

#include <atomic>
#include <cstdint>
#include <mutex>

// Locks that a child of `fork` never finds held by a thread that it does not have.

namespace alga::detail {

// `fork` waits for both of these, so the child gets what they guard in one piece. A thread that
// needs both takes the store's first.
[[nodiscard]] std::mutex& store_mutex();
[[nodiscard]] std::mutex& shelf_mutex();

/// Keeps two threads from making the same thing at once. It guards no data, so in a child of `fork`
/// it is simply free again. Waiting for it can be interrupted.
class MakingLock {
public:
    void lock();
    void unlock() noexcept { holder_.store(0, std::memory_order_release); }

private:
    std::atomic<std::uint32_t> holder_ = 0;  ///< The generation of the process that holds it.
};

}  // namespace alga::detail
