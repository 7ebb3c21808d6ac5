#pragma once

#include "key.hpp"

#include <concepts>

// Python's vertices as two C++ types: integers as they are, and all others as keys.

namespace alga::python {

using Integer = std::int64_t;

/// What all vertices of a graph or a list are; `end` if there are none.
using Kind = Key::Tag;

/// Raises TypeError if they differ.
[[nodiscard]] Kind common_kind(Kind a, Kind b);

template <class T>
concept PythonVertex = std::same_as<T, Integer> || std::same_as<T, Key>;

/// Calls `work<V>()` with the vertex type of that kind.
template <std::move_constructible Work>
auto by_kind(Kind kind, Work work) {
    if (kind == Kind::text || kind == Kind::tuple) return work.template operator()<Key>();
    return work.template operator()<Integer>();
}

}  // namespace alga::python
