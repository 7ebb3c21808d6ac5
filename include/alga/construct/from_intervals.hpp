#pragma once

#include <alga/detail/braces.hpp>
#include <alga/detail/numbering.hpp>
#include <alga/graph/graph.hpp>

#include <algorithm>
#include <concepts>
#include <initializer_list>
#include <limits>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

namespace alga {

/// Matches any range of (begin, end) pairs of a type with `<` and `==`. It is read only once.
template <class R>
concept IntervalRange = detail::PairRange<R> && std::copyable<detail::EndpointOf<R>> &&
                        requires(const detail::EndpointOf<R>& a) {
                            { a < a } -> std::convertible_to<bool>;
                            { a == a } -> std::convertible_to<bool>;
                        };

/// Holds a key for each interval in turn, such as its room or its chromosome. It converts from any
/// range of values that could be vertices, and keeps only which of them are equal.
class IntervalKeys {
public:
    IntervalKeys() = default;

    template <VertexRange Keys>
    IntervalKeys(const Keys& keys) : numbers_(detail::number<detail::VertexOf<Keys>>(keys).ranks) {}

    template <detail::VertexLike Key>
    IntervalKeys(std::initializer_list<Key> keys) : IntervalKeys(std::span(keys)) {}

    /// Returns equal numbers for equal keys, or an empty optional if no keys were given.
    [[nodiscard]] const auto& numbers() const { return numbers_; }

private:
    std::optional<detail::Buffer<detail::Id>> numbers_;
};

struct IntervalOptions {
    /// If keys are given, only intervals with equal keys meet.
    IntervalKeys within{};
    /// If this is set, an interval holds both its ends, so [1, 2] meets [2, 3] and [2, 2].
    bool closed = false;
};

namespace detail {

/// The intervals in order of key and then of begin, the empty ones last. The one at position p
/// meets those after it up to position `reach[p]`.
struct SortedIntervals {
    Buffer<Id> index_at;
    Buffer<Id> reach;
};

/// `name(i)` describes interval i for an error message.
template <IntervalRange R, std::invocable<std::size_t> Name>
[[nodiscard]] SortedIntervals sort_intervals(R& intervals, Name name,
                                             const IntervalOptions& options = {}) {
    using T = EndpointOf<R>;
    struct Interval {
        T begin;
        T end;
        Id index;
        Id key;
    };
    const auto& keys = options.within.numbers();
    std::vector<Interval> proper;
    Buffer<Id> empty;
    for (auto&& pair : intervals) {
        const auto index = static_cast<Id>(proper.size() + empty.size());
        if (index >= id_limit) Program::throw_too_many_wires();
        const Id key = keys && index < keys->size() ? (*keys)[index] : 0;
        Interval it{T(std::get<0>(pair)), T(std::get<1>(pair)), index, key};
        if (it.begin < it.end || (options.closed && it.begin == it.end)) {
            proper.push_back(std::move(it));
        } else if (it.begin == it.end) {
            empty.push_back(index);
        } else {
            throw InvalidArgument(name(index) + ", (" + describe(it.begin) + ", " +
                                  describe(it.end) + "), " +
                                  (it.end < it.begin ? "ends before it begins; swap its ends"
                                                     : "has an end that is not a number; for an "
                                                       "unbounded one, use an infinity"));
        }
    }
    if (const std::size_t count = proper.size() + empty.size(); keys && keys->size() != count) {
        throw InvalidArgument("within has " + describe(keys->size()) + " keys for " +
                              describe(count) + " intervals; give one key for each");
    }
    std::stable_sort(
        proper.begin(), proper.end(), [](const Interval& a, const Interval& b) -> bool {
            return a.key != b.key ? a.key < b.key : static_cast<bool>(a.begin < b.begin);
        });
    SortedIntervals sorted;
    for (auto it = proper.begin(); it != proper.end(); ++it) {
        const auto beyond = std::partition_point(it, proper.end(), [&](const Interval& later) {
            return later.key == it->key &&
                   (later.begin < it->end || (options.closed && later.begin == it->end));
        });
        sorted.index_at.push_back(it->index);
        sorted.reach.push_back(static_cast<Id>(beyond - proper.begin()));
    }
    for (const Id index : empty) {
        sorted.index_at.push_back(index);
        sorted.reach.push_back(static_cast<Id>(sorted.index_at.size()));
    }
    return sorted;
}

/// Interval i is value i of `vertices`, which are distinct.
[[nodiscard]] Dag from_intervals(const Numbered& vertices, const SortedIntervals& intervals);

/// The index of the first value that repeats an earlier one. There must be one.
[[nodiscard]] std::size_t first_repeat(const Numbered& values);

}  // namespace detail

/// Makes a vertex for each interval, numbered from 0, with edges both ways between any two that
/// meet. An interval [begin, end) is half-open unless `options.closed` is set, so an empty one
/// meets nothing. An end may be infinite. This takes O(n log n) time and O(n alpha(n)) nodes
/// however many meet, which is at most 16n at n = 10^6. Throws InvalidArgument, naming the
/// interval, if one is reversed or has a NaN.
///
///     from_intervals(bookings, {.within = rooms, .closed = true})
template <IntervalRange R>
[[nodiscard]] Graph<int> from_intervals(R&& intervals, const IntervalOptions& options = {}) {
    const auto sorted = detail::sort_intervals(
        intervals, [](std::size_t i) { return "interval " + std::to_string(i); }, options);
    const std::size_t n = sorted.reach.size();
    return Graph<int>(
        detail::from_intervals({detail::first_labels<int>(n), detail::first_ids(n)}, sorted));
}

/// Makes the graph of intervals that meet, with one of `vertices` for each interval in turn, in
/// O(n log n) time. Throws InvalidArgument if the vertices repeat or their number differs.
template <VertexRange Vertices, IntervalRange R>
[[nodiscard]] Graph<detail::VertexOf<Vertices>> from_intervals(
    Vertices&& vertices, R&& intervals, const IntervalOptions& options = {}) {
    using V = detail::VertexOf<Vertices>;
    const detail::Numbered names = detail::number<V>(vertices);
    if (!names.are_distinct()) {
        throw InvalidArgument("vertex " + detail::describe_value<V>(names, first_repeat(names)) +
                              " is given for two intervals; give each its own, and merge them "
                              "afterwards with map");
    }
    const auto sorted = detail::sort_intervals(
        intervals,
        [&](std::size_t i) {
            return i < names.ranks.size() ? "the interval of " + detail::describe_value<V>(names, i)
                                          : "interval " + std::to_string(i);
        },
        options);
    return Graph<V>(detail::from_intervals(names, sorted));
}

// These overloads take lists in braces, as in `from_intervals({"a", "b"}, {{0, 2}, {1, 3}})`.

template <std::copyable T>
[[nodiscard]] auto from_intervals(std::initializer_list<std::initializer_list<T>> intervals,
                                  const IntervalOptions& options = {}) {
    return from_intervals(detail::pairs_of(intervals), options);
}

template <VertexRange Vertices, std::copyable T>
[[nodiscard]] auto from_intervals(Vertices&& vertices,
                                  std::initializer_list<std::initializer_list<T>> intervals,
                                  const IntervalOptions& options = {}) {
    return from_intervals(vertices, detail::pairs_of(intervals), options);
}

template <detail::VertexLike V, std::copyable T>
[[nodiscard]] auto from_intervals(std::initializer_list<V> vertices,
                                  std::initializer_list<std::initializer_list<T>> intervals,
                                  const IntervalOptions& options = {}) {
    return from_intervals(std::span(vertices), detail::pairs_of(intervals), options);
}

template <detail::VertexLike V, IntervalRange R>
[[nodiscard]] auto from_intervals(std::initializer_list<V> vertices, R&& intervals,
                                  const IntervalOptions& options = {}) {
    return from_intervals(std::span(vertices), intervals, options);
}

}  // namespace alga
