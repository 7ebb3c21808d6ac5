#pragma once

#include <cstddef>
#include <functional>

namespace alga::detail {

/// How many threads are worth starting for `work` small steps: from 1 to `most`, or to
/// `thread_count()` if `most` is 0.
[[nodiscard]] unsigned threads_for(std::size_t work, unsigned most = 0);

/// Runs `task(0)` .. `task(count - 1)` at once and rethrows the first one's exception, if any.
/// A task for which no thread can be had runs on the caller's, so tasks must not wait on each
/// other. Nor may they use an Expression or drop a label: the caller may hold the store's lock.
void in_parallel(unsigned count, const std::function<void(unsigned)>& task);

/// Cuts 0 .. count-1 into a range for each thread that `work` steps are worth, and runs
/// `task(begin, end)` on each in the same way.
void in_ranges(std::size_t count, std::size_t work,
               const std::function<void(std::size_t, std::size_t)>& task);

/// Runs `task(thread, i)` for each i below `count`, on whichever of the threads is free first.
void in_turns(unsigned threads, std::size_t count,
              const std::function<void(unsigned, std::size_t)>& task);

}  // namespace alga::detail
