#pragma once

#include "array.hpp"
#include "gil.hpp"
#include "kind.hpp"

#include <alga/alga.hpp>

#include <pybind11/stl.h>

#include <optional>
#include <ranges>
#include <type_traits>

namespace alga::python {

/// Copies vertices into an array if they are integers, and otherwise into a list.
template <std::ranges::sized_range Vertices>
[[nodiscard]] py::object column_of(const Vertices& vertices) {
    if constexpr (std::same_as<std::ranges::range_value_t<Vertices>, Key>) {
        py::list list;
        for (const Key& v : vertices) list.append(to_object(v));
        return list;
    } else {
        return array_of<Integer>(vertices);
    }
}

/// A graph of either type.
class Handle {
public:
    Handle() = default;
    Handle(Graph<Integer> g)
        : kind_(is_empty(g) ? Kind::end : Kind::integer), integers_(std::move(g)) {}
    Handle(Graph<Key> g, Kind kind) : kind_(is_empty(g) ? Kind::end : kind), keys_(std::move(g)) {}
    Handle(Graph<Integer> g, Kind /*kind*/) : Handle(std::move(g)) {}
    Handle(const Handle&) = default;
    Handle& operator=(const Handle&) = default;

    [[nodiscard]] Kind kind() const { return kind_; }

    /// Empty if it is of the other type.
    template <PythonVertex V>
    [[nodiscard]] const Graph<V>& as() const {
        if constexpr (std::same_as<V, Key>) {
            return keys_;
        } else {
            return integers_;
        }
    }

    /// With integers made keys too.
    [[nodiscard]] Graph<Key> keyed() const {
        return kind_ == Kind::integer ? map(integers_, [](Integer v) { return Key::of(v); })
                                      : keys_;
    }

    /// Nothing if the value could be a vertex, but not of this graph's kind or range.
    template <PythonVertex V>
    [[nodiscard]] std::optional<V> candidate(py::handle value) const {
        try {
            if (tag_of(value) != kind_) return std::nullopt;
            if constexpr (std::same_as<V, Key>) {
                return to_key(value);
            } else {
                return to_integer(value);
            }
        } catch (const std::overflow_error&) {
            return std::nullopt;
        }
    }

    /// Throws UnknownVertex instead.
    template <PythonVertex V>
    [[nodiscard]] V vertex(py::handle value) const {
        if (std::optional<V> v = candidate<V>(value)) return std::move(*v);
        throw UnknownVertex("vertex " + py::repr(value).cast<std::string>() +
                            " is not in the graph");
    }

    /// Calls `work(graph)`.
    template <std::move_constructible Work>
    auto visit(Work work) const {
        return by_kind(kind_, [&]<PythonVertex V>() { return work(as<V>()); });
    }

    /// The same without the GIL, and with the result made a Python object.
    template <std::move_constructible Work>
    py::object compute(Work work, Expect expect = Expect::long_call) const {
        return visit(
            [&](const auto& g) { return to_python(without_gil([&] { return work(g); }, expect)); });
    }

    template <PythonVertex V>
    [[nodiscard]] py::object to_python(Graph<V> g) const {
        return py::cast(Handle(std::move(g), kind_));
    }

    template <std::move_constructible T>
    [[nodiscard]] static py::object to_python(const T& value) {
        return py::cast(value);
    }

    /// The vertices, as an array if they are integers, and an array of the values.
    template <PythonVertex V, std::regular T>
    [[nodiscard]] static py::object to_python(const VertexMap<V, T>& map) {
        using Value = std::conditional_t<std::integral<T>, Integer, double>;
        return py::make_tuple(column_of(map | std::views::keys),
                              array_of<Value>(map | std::views::values));
    }

    mutable unsigned edges_asked = 0;  ///< Up to a few. Guarded by the GIL.

private:
    Kind kind_ = Kind::end;
    Graph<Integer> integers_;
    Graph<Key> keys_;
};

/// Makes a Handle of what `build<V>()` returns, without the GIL.
template <std::move_constructible Build>
[[nodiscard]] Handle build_as(Kind kind, Build build, Expect expect = Expect::long_call) {
    const LibraryCall released(expect);
    return by_kind(kind,
                   [&]<PythonVertex V>() { return Handle(build.template operator()<V>(), kind); });
}

}  // namespace alga::python
