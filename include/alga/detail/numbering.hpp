#pragma once

#include <alga/detail/cells.hpp>
#include <alga/detail/dag.hpp>

#include <limits>
#include <memory>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

// From the user's vertices to the integers that the compiled library works on.

namespace alga::detail {

/// Some values as their distinct labels, ascending, and the rank of each value in turn.
struct Numbered {
    LabelArray labels;
    Buffer<Id> ranks;

    [[nodiscard]] bool are_distinct() const { return labels.size() == ranks.size(); }
};

[[nodiscard]] Numbered ranked(const LabelArray& values);

/// Ranks values that arrive in batches, keeping one copy of each.
class ErasedNumbering {
public:
    explicit ErasedNumbering(LabelTable& table);
    ~ErasedNumbering();

    void add(const void* labels, std::size_t count);
    [[nodiscard]] Numbered finish();

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// Collects values to be ranked. It passes them to an ErasedNumbering some thousands at a time, so
/// that the cache misses of their lookups overlap.
template <Vertex V>
class Numbering {
public:
    template <class T>
        requires std::constructible_from<V, T>
    void push(T&& value) {
        if (batch_.size() == 4096) flush();
        batch_.push_back({to_vertex<V>(std::forward<T>(value))});
        ++count_;
    }

    template <std::ranges::range R>
    void push_all(R&& values) {
        for (auto&& value : elements(values)) push(std::forward<decltype(value)>(value));
    }

    template <PairRange R>
    void push_endpoints(R&& pairs) {
        for (auto&& pair : pairs) {
            push(std::get<0>(pair));
            push(std::get<1>(pair));
        }
    }

    [[nodiscard]] std::size_t count() const { return count_; }

    [[nodiscard]] Numbered finish() {
        if (count_ == batch_.size()) return ranked(LabelArray(std::move(batch_)));
        flush();
        return erased_->finish();
    }

private:
    void flush() {
        if (erased_ == nullptr) erased_ = std::make_unique<ErasedNumbering>(label_table<V>());
        erased_->add(batch_.data(), batch_.size());
        batch_.clear();
    }

    std::unique_ptr<ErasedNumbering> erased_;
    std::vector<Boxed<V>> batch_;
    std::size_t count_ = 0;
};

template <Vertex V, std::ranges::range R>
[[nodiscard]] Numbered number(R&& values) {
    Numbering<V> numbering;
    numbering.push_all(values);
    return numbering.finish();
}

/// Distinct vertices in ascending order, and pairs of their ranks.
struct NumberedPairs {
    LabelArray labels;
    Buffer<Cell> pairs;
};

/// The values from `begin` to `end` as the endpoints of pairs.
[[nodiscard]] NumberedPairs paired(Numbered values, std::size_t begin, std::size_t end);

/// The index of the first value that is not among the first `given`, or the number of values.
[[nodiscard]] std::size_t first_stranger(const Numbered& values, std::size_t given);

template <Vertex V>
[[nodiscard]] std::string describe_value(const Numbered& values, std::size_t index) {
    return describe(as<V>(values.labels[values.ranks[index]]));
}

/// Ranks the vertices that the pairs name, and returns the pairs as ranks.
template <Vertex V, PairRange R>
[[nodiscard]] NumberedPairs number_pairs(R&& pairs) {
    Numbering<V> numbering;
    numbering.push_endpoints(pairs);
    return paired(numbering.finish(), 0, numbering.count());
}

/// The same, but ranks `vertices`. A pair that names any other vertex is an error.
template <Vertex V, std::ranges::range Vertices, PairRange R>
[[nodiscard]] NumberedPairs number_pairs(Vertices&& vertices, R&& pairs) {
    Numbering<V> numbering;
    numbering.push_all(vertices);
    const std::size_t given = numbering.count();
    numbering.push_endpoints(pairs);
    Numbered values = numbering.finish();
    if (const std::size_t at = first_stranger(values, given); at < numbering.count()) {
        const std::size_t pair = at - (at - given) % 2;
        throw UnknownVertex("the pair (" + describe_value<V>(values, pair) + ", " +
                            describe_value<V>(values, pair + 1) + ") names vertex " +
                            describe_value<V>(values, at) +
                            ", which is not among the given vertices");
    }
    return paired(std::move(values), given, numbering.count());
}

/// Throws unless a graph on 0 .. count-1 can be built with labels of at most `largest`.
void check_vertex_count(std::uint64_t count, std::uint64_t largest);

/// The labels 0 .. count-1.
template <std::integral V>
[[nodiscard]] LabelArray first_labels(std::size_t count) {
    return make_labels<V>(std::views::iota(std::size_t{0}, count),
                          [](std::size_t i) { return static_cast<V>(i); });
}

/// Like `number_pairs` on the vertices 0 .. count-1. A pair that names any other is an error.
template <std::integral V, std::integral Count, IndexPairRange R>
[[nodiscard]] NumberedPairs number_pairs_below(Count count, R&& pairs) {
    if (std::cmp_less(count, 0)) {
        throw InvalidArgument("the number of vertices is negative: " + describe(count));
    }
    const auto n = static_cast<std::size_t>(count);
    check_vertex_count(n, std::numeric_limits<V>::max());
    Buffer<Cell> cells = collect_cells(pairs, n, n, [&](const auto& from, const auto& to) {
        throw UnknownVertex(
            "the pair (" + describe(from) + ", " + describe(to) + ") names vertex " +
            (is_below(from, n) ? describe(to) : describe(from)) + ", which is not among the " +
            describe(n) + " vertices numbered from 0");
    });
    return {first_labels<V>(n), std::move(cells)};
}

/// Vertices in groups: group i ends before value `ends[i]`.
struct Groups {
    Numbered members;
    Buffer<std::size_t> ends;
};

/// Collects Groups from `fill(numbering, end_group)`.
template <Vertex V, std::copy_constructible Fill>
[[nodiscard]] Groups collect_groups(Fill fill) {
    Numbering<V> numbering;
    Buffer<std::size_t> ends;
    fill(numbering, [&] { ends.push_back(numbering.count()); });
    return {numbering.finish(), std::move(ends)};
}

template <class R>
concept GroupRange = std::ranges::range<R> && VertexRange<std::ranges::range_value_t<R>>;

template <GroupRange R>
using MemberOf = VertexOf<std::ranges::range_value_t<R>>;

template <GroupRange R>
[[nodiscard]] Groups number_groups(R&& groups) {
    return collect_groups<MemberOf<R>>([&](auto& numbering, auto end_group) {
        for (auto&& group : groups) {
            numbering.push_all(group);
            end_group();
        }
    });
}

}  // namespace alga::detail
