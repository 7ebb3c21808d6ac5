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

/// Goes up by one in each child of `fork`, which makes the parent's MakingLocks count as free.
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
    static constinit std::atomic<std::uint32_t> threads = 0;
    static constinit thread_local std::uint32_t thread = 0;
    if (thread == 0) thread = ++threads;
    const std::uint64_t own = std::uint64_t{generation} << 32 | thread;
    for (int wait = 1;;) {
        std::uint64_t holder = holder_.load(std::memory_order_relaxed);
        const bool is_free = holder == own || holder >> 32 != own >> 32;
        if (is_free && holder_.compare_exchange_strong(holder, own)) return;
        interruption_point();
        std::this_thread::sleep_for(std::chrono::microseconds(wait));
        wait = std::min(2 * wait, 1000);
    }
}

}  // namespace alga::detail
