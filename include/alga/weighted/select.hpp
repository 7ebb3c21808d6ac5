#pragma once

#include <alga/weighted/weighted.hpp>

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

// `at_least` and `strongest` are exact, and their memory is linear in the input and the result. On
// a projection they are similarity joins, which skip most pairs. They do not expand listed edges or
// blocks, and on anything else they read every row. They use `thread_count()` threads.

namespace alga {

template <Vertex V>
struct SelectOptions {
    /// Only edges from these vertices are selected, so that several workers can share a job. The
    /// results for a partition of the vertices add up to the whole.
    std::optional<std::vector<V>> rows{};
    /// This is told now and then, on the calling thread, how many rows are done. It may throw.
    std::function<void(std::uint64_t done, std::uint64_t total)> on_progress{};
};

namespace detail {

/// Which edges of a row to keep: the `most` heaviest of those that weigh at least `least`.
struct Selection {
    std::optional<double> least{};
    std::optional<std::uint64_t> most{};
    std::optional<Buffer<Id>> rows{};
    std::function<void(std::uint64_t, std::uint64_t)> on_progress{};
};

[[nodiscard]] Weights select_weights(const Weights& w, Selection selection);

template <Vertex V>
[[nodiscard]] Weighted<V> select_edges(const Weights& w, Selection selection,
                                       const SelectOptions<V>& options) {
    selection.on_progress = options.on_progress;
    if (options.rows) {
        selection.rows.emplace();
        for (const V& v : *options.rows) selection.rows->push_back(known_rank<V>(w, v));
    }
    return Weighted<V>(select_weights(w, std::move(selection)));
}

}  // namespace detail

/// Keeps all vertices, and exactly the edges whose `weight` is at least `threshold`. Throws
/// TooLarge, after a sample of the rows, if the result would not fit in memory.
///
///     at_least(at_least(w, s), t) == at_least(w, max(s, t))
template <Vertex V>
[[nodiscard]] Weighted<V> at_least(const Weighted<V>& w, double threshold,
                                   const SelectOptions<V>& options = {}) {
    return detail::select_edges(weights_of(w), {.least = threshold}, options);
}

/// Keeps all vertices, and each vertex's `count` heaviest outgoing edges. Among equal weights the
/// smaller successor goes first. The result is in general not symmetric.
///
///     strongest(strongest(w, j), k) == strongest(w, min(j, k))
template <Vertex V, std::integral Count>
[[nodiscard]] Weighted<V> strongest(const Weighted<V>& w, Count count,
                                    const SelectOptions<V>& options = {}) {
    if (std::cmp_less(count, 0)) {
        throw InvalidArgument("the number of edges to keep must be at least 0, not " +
                              detail::describe(count));
    }
    return detail::select_edges(weights_of(w), {.most = static_cast<std::uint64_t>(count)},
                                options);
}

}  // namespace alga
