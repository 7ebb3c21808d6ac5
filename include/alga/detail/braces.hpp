#pragma once

#include <alga/error.hpp>
#include <alga/graph/vertex.hpp>

#include <initializer_list>
#include <string>
#include <utility>
#include <vector>

// No template deduces a pair from {1, 2}, so {{1, 2}, {3, 4}} arrives as a list of lists.

namespace alga::detail {

template <std::destructible V>
using ListOfPairs = std::initializer_list<std::pair<V, V>>;

/// The default type of a parameter of pairs that follows a parameter of vertices. If the vertices
/// could be pairs themselves, it is void, so that the `{}` in f(pairs, {}) is read as the options.
template <VertexRange Vertices>
using PairsAfter = std::conditional_t<EdgeRange<Vertices>, void, ListOfPairs<VertexOf<Vertices>>>;

/// A vertex type that cannot be mistaken for an edge when it is a function's first argument.
template <class V>
concept SingleVertex = VertexLike<V> && !Pair<V>;

template <std::copy_constructible T>
[[nodiscard]] std::vector<std::pair<T, T>> pairs_of(
    std::initializer_list<std::initializer_list<T>> lists) {
    std::vector<std::pair<T, T>> pairs;
    for (const std::initializer_list<T>& list : lists) {
        if (list.size() != 2) {
            throw InvalidArgument("pair " + std::to_string(pairs.size()) + " has " +
                                  std::to_string(list.size()) + " values; give it two");
        }
        pairs.emplace_back(list.begin()[0], list.begin()[1]);
    }
    return pairs;
}

}  // namespace alga::detail
