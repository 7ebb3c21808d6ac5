#include "detail/parallel.hpp"

#include <algorithm>
#include <exception>
#include <thread>
#include <vector>

namespace alga::detail {

unsigned threads_for(std::size_t work, unsigned most) {
    constexpr std::size_t least_work_per_thread = 1 << 16;
    if (work < 2 * least_work_per_thread) return 1;
    if (most == 0) most = std::max(1U, std::thread::hardware_concurrency());
    return static_cast<unsigned>(std::min<std::size_t>(most, work / least_work_per_thread));
}

void in_parallel(unsigned count, const std::function<void(unsigned)>& task) {
    std::vector<std::exception_ptr> failures(count);
    const auto run = [&](unsigned i) {
        try {
            task(i);
        } catch (...) {
            failures[i] = std::current_exception();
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

}  // namespace alga::detail
