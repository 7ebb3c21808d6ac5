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

/// The default type of the pairs that follow some vertices. If those could be pairs themselves, it
/// is no range, so that the `{}` of f(pairs, {}) stays the options.
template <VertexRange Vertices>
using PairsAfter = std::conditional_t<EdgeRange<Vertices>, void, ListOfPairs<VertexOf<Vertices>>>;

/// A vertex that is not taken for a pair when it comes first.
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
