#include "detail/parallel.hpp"

#include <alga/interrupt.hpp>
#include <alga/threads.hpp>

#include <algorithm>
#include <atomic>
#include <exception>
#include <thread>
#include <vector>

namespace alga::detail {

unsigned threads_for(std::size_t work, unsigned most) {
    constexpr std::size_t least_work_per_thread = 1 << 16;
    if (work < 2 * least_work_per_thread) return 1;
    if (most == 0) most = thread_count();
    return static_cast<unsigned>(std::min<std::size_t>(most, work / least_work_per_thread));
}

void in_parallel(unsigned count, const std::function<void(unsigned)>& task) {
    if (count == 1) return task(0);
    std::vector<std::exception_ptr> failures(count);
    // Only the calling thread has the user's InterruptChecks. Once its task has thrown, the other
    // tasks end at their next interruption point, and their exceptions are never seen.
    std::atomic<bool> is_abandoned = false;
    const auto run = [&](unsigned i) {
        try {
            const InterruptCheck check([&is_abandoned] {
                if (is_abandoned.load(std::memory_order_relaxed)) throw std::exception();
            });
            task(i);
        } catch (...) {
            failures[i] = std::current_exception();
            if (i == 0) is_abandoned = true;
        }
    };
    std::vector<std::thread> threads;
    threads.reserve(count);
    for (unsigned i = 1; i < count; ++i) {
        try {
            threads.emplace_back(run, i);
        } catch (const std::exception&) {
            run(i);
        }
    }
    if (count > 0) run(0);
    for (std::thread& thread : threads) thread.join();
    for (const std::exception_ptr& failure : failures) {
        if (failure) std::rethrow_exception(failure);
    }
}

void in_ranges(std::size_t count, std::size_t work,
               const std::function<void(std::size_t, std::size_t)>& task) {
    const unsigned threads = threads_for(work);
    if (threads == 1) return task(0, count);
    in_parallel(threads, [&](unsigned i) { task(count * i / threads, count * (i + 1) / threads); });
}

void in_turns(unsigned threads, std::size_t count,
              const std::function<void(unsigned, std::size_t)>& task) {
    std::atomic<std::size_t> next = 0;
    in_parallel(threads, [&](unsigned thread) {
        for (std::size_t i = next++; i < count; i = next++) task(thread, i);
    });
}

}  // namespace alga::detail
