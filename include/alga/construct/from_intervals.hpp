#pragma once

#include <alga/detail/braces.hpp>
#include <alga/detail/numbering.hpp>
#include <alga/graph/graph.hpp>

#include <algorithm>
#include <concepts>
#include <initializer_list>
#include <limits>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

namespace alga {

/// Any range of (begin, end) pairs of a type with `<` and `==`; it is read once.
template <class R>
concept IntervalRange = detail::PairRange<R> && std::copyable<detail::EndpointOf<R>> &&
                        requires(const detail::EndpointOf<R>& a) {
                            { a < a } -> std::convertible_to<bool>;
                            { a == a } -> std::convertible_to<bool>;
                        };

namespace detail {

/// The intervals in order of begin, the empty ones last. The one at position p meets those after it
/// up to position `reach[p]`.
struct SortedIntervals {
    Buffer<Id> index_at;
    Buffer<Id> reach;
};

/// `name(i)` tells interval i in a message.
template <IntervalRange R, std::invocable<std::size_t> Name>
[[nodiscard]] SortedIntervals sort_intervals(R& intervals, Name name) {
    using T = EndpointOf<R>;
    struct Interval {
        T begin;
        T end;
        Id index;
    };
    std::vector<Interval> proper;
    Buffer<Id> empty;
    for (auto&& pair : intervals) {
        const auto index = static_cast<Id>(proper.size() + empty.size());
        if (index >= id_limit) Program::throw_too_many_wires();
        Interval it{T(std::get<0>(pair)), T(std::get<1>(pair)), index};
        if (it.begin < it.end) {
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
    std::stable_sort(proper.begin(), proper.end(),
                     [](const Interval& a, const Interval& b) { return a.begin < b.begin; });
    SortedIntervals sorted;
    for (auto it = proper.begin(); it != proper.end(); ++it) {
        const auto beyond = std::partition_point(
            it, proper.end(), [&](const Interval& later) { return later.begin < it->end; });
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

/// A vertex for each half-open interval [begin, end), numbered from 0, and edges both ways between
/// any two that meet. An empty interval meets nothing, and an end may be infinite. Regular, and
/// O(n alpha(n)) nodes however many meet: at most 16n at n = 10^6. O(n log n) time.
/// Throws InvalidArgument, naming the interval, if it is reversed or has a NaN.
template <IntervalRange R>
[[nodiscard]] Graph<int> from_intervals(R&& intervals) {
    const auto sorted = detail::sort_intervals(
        intervals, [](std::size_t i) { return "interval " + std::to_string(i); });
    const std::size_t n = sorted.reach.size();
    return Graph<int>(
        detail::from_intervals({detail::first_labels<int>(n), detail::first_ids(n)}, sorted));
}

/// The same with one of `vertices` for each interval in turn. Throws InvalidArgument if they repeat
/// or their numbers differ.
template <VertexRange Vertices, IntervalRange R>
[[nodiscard]] Graph<detail::VertexOf<Vertices>> from_intervals(Vertices&& vertices, R&& intervals) {
    using V = detail::VertexOf<Vertices>;
    const detail::Numbered names = detail::number<V>(vertices);
    if (!names.are_distinct()) {
        throw InvalidArgument("vertex " + detail::describe_value<V>(names, first_repeat(names)) +
                              " is given for two intervals; give each its own, and merge them "
                              "afterwards with map");
    }
    const auto sorted = detail::sort_intervals(intervals, [&](std::size_t i) {
        return i < names.ranks.size() ? "the interval of " + detail::describe_value<V>(names, i)
                                      : "interval " + std::to_string(i);
    });
    return Graph<V>(detail::from_intervals(names, sorted));
}

// The same for lists in braces: from_intervals({"a", "b"}, {{0, 2}, {1, 3}}).

template <std::copyable T>
[[nodiscard]] auto from_intervals(std::initializer_list<std::initializer_list<T>> intervals) {
    return from_intervals(detail::pairs_of(intervals));
}

template <VertexRange Vertices, std::copyable T>
[[nodiscard]] auto from_intervals(Vertices&& vertices,
                                  std::initializer_list<std::initializer_list<T>> intervals) {
    return from_intervals(vertices, detail::pairs_of(intervals));
}

template <detail::VertexLike V, std::copyable T>
[[nodiscard]] auto from_intervals(std::initializer_list<V> vertices,
                                  std::initializer_list<std::initializer_list<T>> intervals) {
    return from_intervals(std::span(vertices), detail::pairs_of(intervals));
}

template <detail::VertexLike V, IntervalRange R>
[[nodiscard]] auto from_intervals(std::initializer_list<V> vertices, R&& intervals) {
    return from_intervals(std::span(vertices), intervals);
}

}  // namespace alga
