#pragma once

#include <alga/detail/dag.hpp>
#include <alga/graph/vertex.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <utility>
#include <vector>

namespace alga {

/// Maps vertices to values. It is a range of (vertex, value) pairs in ascending order of vertex.
template <Vertex V, std::move_constructible T>
class VertexMap {
public:
    using value_type = std::pair<V, T>;
    using const_iterator = typename std::vector<value_type>::const_iterator;
    using iterator = const_iterator;

    VertexMap() = default;

    /// Only the library calls this constructor, with entries that are ascending already.
    explicit VertexMap(std::vector<value_type> entries) : entries_(std::move(entries)) {}

    [[nodiscard]] iterator begin() const { return entries_.begin(); }
    [[nodiscard]] iterator end() const { return entries_.end(); }
    [[nodiscard]] std::size_t size() const { return entries_.size(); }
    [[nodiscard]] bool empty() const { return entries_.empty(); }

    /// Returns an iterator to the entry of `wanted`, or `end()` if it has none, in O(log n) time.
    [[nodiscard]] iterator find(detail::VertexArg<V> wanted) const {
        if (!detail::fits<V>(wanted)) return end();
        const V& v = wanted;
        const auto at = std::partition_point(
            begin(), end(), [&](const value_type& entry) { return entry.first < v; });
        return at != end() && at->first == v ? at : end();
    }
    [[nodiscard]] bool contains(detail::VertexArg<V> v) const { return find(v) != end(); }

    /// Returns the value of `v`, in O(log n) time. Throws UnknownVertex if `v` has none.
    [[nodiscard]] const T& at(detail::VertexArg<V> v) const& {
        const auto found = find(v);
        if (found == end())
            throw UnknownVertex("vertex " + detail::describe<V>(v) + " is not in the map");
        return found->second;
    }

    /// Returns a copy of the value of `v`, so that `to_adjacency_map(g).at(v)` does not dangle.
    [[nodiscard]] T at(detail::VertexArg<V> v) const&& { return at(v); }

    friend bool operator==(const VertexMap& a, const VertexMap& b)
        requires std::equality_comparable<T>
    {
        return a.entries_ == b.entries_;
    }

private:
    std::vector<value_type> entries_;
};

namespace detail {

/// `value_of(rank)` for each of the ascending labels.
template <Vertex V, std::invocable<Id> F>
[[nodiscard]] auto tabulate(const LabelArray& labels, F value_of) {
    using T = std::invoke_result_t<F&, Id>;
    std::vector<std::pair<V, T>> entries;
    entries.reserve(labels.size());
    for (Id rank = 0; rank < labels.size(); ++rank) {
        entries.emplace_back(as<V>(labels[rank]), value_of(rank));
    }
    return VertexMap<V, T>(std::move(entries));
}

template <Vertex V, std::invocable<Id> F>
[[nodiscard]] auto tabulate(const Dag& dag, F value_of) {
    return tabulate<V>(dag.label_array(), std::move(value_of));
}

}  // namespace detail

}  // namespace alga
