#pragma once

#include <cstddef>
#include <functional>

namespace alga::detail {

/// How many threads are worth starting for `work` small steps: from 1 to `most`, or to the number
/// of cores if `most` is 0.
[[nodiscard]] unsigned threads_for(std::size_t work, unsigned most = 0);

/// Runs `task(0)` .. `task(count - 1)` at once and rethrows the first one's exception, if any.
/// A task for which no thread can be had runs on the caller's, so tasks must not wait on each
/// other. Nor may they copy or drop a graph or a Dag: the caller may hold the store's lock.
void in_parallel(unsigned count, const std::function<void(unsigned)>& task);

}  // namespace alga::detail
