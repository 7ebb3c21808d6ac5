#pragma once

#include <alga/detail/cells.hpp>
#include <alga/detail/describe.hpp>
#include <alga/detail/expression.hpp>
#include <alga/detail/vertex_arg.hpp>
#include <alga/error.hpp>

#include <limits>
#include <memory>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

// From the user's vertices to the integers that the compiled library works on.

namespace alga::detail {

template <class S>
concept LabelSink = requires(S& sink, const void* labels) { sink.add(labels, 0, 0); };

/// Hands values to a sink some thousands at a time, so that it can lock and prefetch for them all.
template <Vertex V, LabelSink Sink>
class Batches {
public:
    explicit Batches(Sink& sink) : sink_(sink) {}

    template <class T>
        requires std::constructible_from<V, T>
    void push(T&& value) {
        batch_.push_back({to_vertex<V>(std::forward<T>(value))});
        if (batch_.size() == 4096) flush();
    }

    void flush() {
        sink_.add(batch_.data(), batch_.size(), sizeof(Slot));
        batch_.clear();
    }

private:
    /// Keeps vector<bool> from packing the values.
    struct Slot {
        V value;
    };

    Sink& sink_;
    std::vector<Slot> batch_;
};

template <Vertex V, LabelSink Sink, std::ranges::range R>
void push_all(Sink& sink, R& values) {
    Batches<V, Sink> batches(sink);
    for (auto&& value : values) batches.push(std::forward<decltype(value)>(value));
    batches.flush();
}

template <Vertex V, LabelSink Sink, PairRange R>
void push_endpoints(Sink& sink, R& pairs) {
    Batches<V, Sink> batches(sink);
    for (auto&& pair : pairs) {
        batches.push(std::get<0>(pair));
        batches.push(std::get<1>(pair));
    }
    batches.flush();
}

/// The nodes of `values`, in order, repeats included.
template <Vertex V, std::ranges::range R>
[[nodiscard]] Leaves intern(R&& values) {
    Leaves leaves(label_table<V>());
    push_all<V>(leaves, values);
    return leaves;
}

/// Distinct vertices in ascending order, and pairs of their ranks.
struct NumberedPairs {
    Leaves owner;
    Buffer<Id> leaves;
    Buffer<Cell> pairs;
};

/// Numbers labels as they arrive: first any vertices, then the endpoints of pairs.
class Numbering {
public:
    explicit Numbering(LabelTable& table);
    ~Numbering();

    void add(const void* labels, std::size_t count, std::size_t stride);

    /// What is added from now on is the first and second endpoint of each pair in turn.
    void begin_pairs();

    /// What is added from now on is vertices again.
    void end_pairs();

    /// The first pair that names a vertex which was not added before the pairs began.
    struct Stranger {
        const void* from = nullptr;
        const void* to = nullptr;
        const void* unknown = nullptr;
    };
    [[nodiscard]] Stranger first_stranger() const;

    [[nodiscard]] NumberedPairs finish();

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// On the vertices that the pairs name.
template <Vertex V, PairRange R>
[[nodiscard]] NumberedPairs number_pairs(R&& pairs) {
    Numbering numbering(label_table<V>());
    numbering.begin_pairs();
    push_endpoints<V>(numbering, pairs);
    return numbering.finish();
}

/// On `vertices`; a pair that names any other is an error.
template <Vertex V, std::ranges::range Vertices, PairRange R>
[[nodiscard]] NumberedPairs number_pairs(Vertices&& vertices, R&& pairs) {
    Numbering numbering(label_table<V>());
    push_all<V>(numbering, vertices);
    numbering.begin_pairs();
    push_endpoints<V>(numbering, pairs);
    if (const auto [from, to, unknown] = numbering.first_stranger(); unknown != nullptr) {
        throw UnknownVertex("the pair (" + describe(as<V>(from)) + ", " + describe(as<V>(to)) +
                            ") names vertex " + describe(as<V>(unknown)) +
                            ", which is not among the given vertices");
    }
    return numbering.finish();
}

/// Throws unless a graph on 0 .. count-1 can be built with labels of at most `largest`.
void check_vertex_count(std::uint64_t count, std::uint64_t largest);

/// On 0 .. count-1; a pair that names any other vertex is an error.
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
    Leaves owner = intern<V>(std::views::iota(std::size_t{0}, n));
    Buffer<Id> leaves(owner.ids().begin(), owner.ids().end());
    return {std::move(owner), std::move(leaves), std::move(cells)};
}

}  // namespace alga::detail
