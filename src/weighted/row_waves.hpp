#pragma once

#include "weighted/part.hpp"

#include <functional>
#include <string>

namespace alga::detail {

using RowProgress = std::function<void(std::uint64_t done, std::uint64_t total)>;

/// The rows `begin` .. `end` - 1, which are chunk number `index` of their wave.
struct RowChunk {
    unsigned thread;
    unsigned index;
    Id begin;
    Id end;
};

inline constexpr unsigned chunks_per_thread = 8;

/// Runs `task` on chunks that together hold the rows 0 .. count-1. A *wave* is the chunks of some
/// milliseconds. After each, the calling thread may be interrupted, and calls `after_wave` with the
/// number of chunks that it had and of rows that are done.
void in_row_waves(Id count, std::size_t threads, const std::function<void(RowChunk)>& task,
                  const std::function<void(unsigned chunks, Id done)>& after_wave = {});

/// Says which rows of a matrix of `size` rows to write out, and how.
struct RowListing {
    Id size;
    std::function<WeightedRowReader()> make_reader;
    unsigned threads = 1;
    /// What to tell the user if the rows do not fit in memory.
    std::string cure;
    /// Ascending. The other rows stay empty. Null stands for all rows.
    const Buffer<Id>* rows = nullptr;
    RowProgress on_progress{};
};

/// Throws TooLarge as soon as a sample of the rows, or the rows so far, show that they cannot fit.
[[nodiscard]] ValuedLists list_weighted_rows(const RowListing& listing);

}  // namespace alga::detail
