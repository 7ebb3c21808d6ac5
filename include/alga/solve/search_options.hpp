#pragma once

#include <alga/circuit/construction.hpp>

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>

namespace alga {

/// Reports how far a search has come.
struct SearchProgress {
    /// This is the `size()` of the best answer so far, which counts its classes or its vertices.
    std::uint64_t size = 0;

    /// No answer can be better than this: a colouring's `lower_bound`, or a set's `upper_bound`.
    std::uint64_t bound = 0;
};

/// Says how hard a heuristic search tries. A search ends sooner if its answer is proved best. With
/// the same effort and seed it gives the same answer on any number of threads, unless the time
/// limit or `should_stop` ends it.
struct SearchOptions {
    /// This sets how long to keep improving the first answer. 10^9 is about a second of one core.
    /// If it is unset, the search uses all of `time_limit`. If both are unset, it takes a few
    /// seconds, or less on a graph of under 200 vertices.
    std::optional<std::uint64_t> effort{};

    /// Another seed makes other random choices, and so may find a better or a worse answer.
    std::uint64_t seed = default_seed;

    /// The search returns its best answer within a fraction of a second after this time.
    std::optional<std::chrono::duration<double>> time_limit{};

    /// The search returns its best answer soon after this returns true. It is asked on the calling
    /// thread many times a second, and may also throw.
    std::function<bool()> should_stop{};

    /// The search ends as soon as it has an answer this good, with at most this many classes or at
    /// least this many vertices, or as soon as its bound shows that there is none.
    std::optional<std::uint64_t> target{};

    /// This is called on the calling thread with the first answer's size, and again whenever the
    /// size or the bound improves. It may throw.
    std::function<void(const SearchProgress&)> on_progress{};
};

}  // namespace alga
