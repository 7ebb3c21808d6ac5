#include "detail/locks.hpp"

#include <alga/interrupt.hpp>

#include <pthread.h>

#include <algorithm>
#include <chrono>
#include <thread>

namespace alga::detail {
namespace {

/// Never destroyed: graphs in static variables may be dropped at any point of the exit.
constinit union ProcessLocks {
    constexpr ProcessLocks() : mutexes() {}
    ~ProcessLocks() {}
    std::mutex mutexes[2];
} process_locks;

/// One more in each child of `fork`.
constinit std::atomic<std::uint32_t> generation = 1;

void lock_before_fork() {
    for (std::mutex& mutex : process_locks.mutexes) mutex.lock();
}

void unlock_after_fork() {
    for (std::mutex& mutex : process_locks.mutexes) mutex.unlock();
}

[[maybe_unused]] const int fork_handlers = pthread_atfork(lock_before_fork, unlock_after_fork, [] {
    ++generation;
    unlock_after_fork();
});

}  // namespace

std::mutex& store_mutex() { return process_locks.mutexes[0]; }
std::mutex& shelf_mutex() { return process_locks.mutexes[1]; }

void MakingLock::lock() {
    const std::uint32_t now = generation;
    for (int wait = 1; holder_.exchange(now, std::memory_order_acquire) == now;) {
        interruption_point();
        std::this_thread::sleep_for(std::chrono::microseconds(wait));
        wait = std::min(2 * wait, 1000);
    }
}

}  // namespace alga::detail
