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

/// The vertices become an array if they are integers, and the values become an array.
template <PythonVertex V, Number T>
[[nodiscard]] py::object to_python(const VertexMap<V, T>& map, Kind /*kind*/) {
    using Value = std::conditional_t<std::integral<T>, Integer, double>;
    return py::make_tuple(column_of(map | std::views::keys),
                          array_of<Value>(map | std::views::values));
}

template <PythonVertex V>
[[nodiscard]] py::object to_python(const Graph<V>& g, Kind kind);

template <PythonVertex V>
[[nodiscard]] py::object to_python(const Weighted<V>& w, Kind kind);

template <std::move_constructible T>
[[nodiscard]] py::object to_python(const T& value, Kind /*kind*/) {
    return py::cast(value);
}

/// Holds a Graph or a Weighted on either type of vertex.
template <class OnIntegers, class OnKeys>
    requires std::semiregular<OnIntegers> && std::semiregular<OnKeys>
class AnyVertices {
public:
    AnyVertices() = default;
    AnyVertices(const OnIntegers& g, Kind kind = Kind::integer)
        : kind_(kind_of(g, kind)), integers_(g) {}
    AnyVertices(const OnKeys& g, Kind kind) : kind_(kind_of(g, kind)), keys_(g) {}

    [[nodiscard]] Kind kind() const { return kind_; }

    /// Returns the graph, or an empty one if its vertices are of the other type.
    template <PythonVertex V>
    [[nodiscard]] const auto& as() const {
        if constexpr (std::same_as<V, Key>) {
            return keys_;
        } else {
            return integers_;
        }
    }

    /// Returns nothing if the value could be a vertex, but not of this graph's kind or range.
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

    /// Throws UnknownVertex where `candidate` gives nothing.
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

    /// Calls `work(graph)` without the GIL, and makes a Python object of the result.
    template <std::move_constructible Work>
    py::object compute(Work work, Expect expect = Expect::long_call) const {
        return visit([&](const auto& g) {
            return to_python(without_gil([&] { return work(g); }, expect), kind_);
        });
    }

    mutable unsigned edges_asked = 0;  ///< It counts only the first few. The GIL guards it.

private:
    template <PythonVertex V>
    static Kind kind_of(const Graph<V>& g, Kind kind) {
        return is_empty(g) ? Kind::end : kind;
    }

    /// A Weighted would sort its vertices to count them, so its maker must know if there are none.
    template <PythonVertex V>
    static Kind kind_of(const Weighted<V>& /*w*/, Kind kind) {
        return kind;
    }

    Kind kind_ = Kind::end;
    OnIntegers integers_;
    OnKeys keys_;
};

/// pybind11 hashes this type's name in every call, so it is a class with a short name of its own.
struct Handle : AnyVertices<Graph<Integer>, Graph<Key>> {
    using AnyVertices::AnyVertices;
};
using WeightedHandle = AnyVertices<Weighted<Integer>, Weighted<Key>>;

template <PythonVertex V>
py::object to_python(const Graph<V>& g, Kind kind) {
    return py::cast(Handle(g, kind));
}

template <PythonVertex V>
py::object to_python(const Weighted<V>& w, Kind kind) {
    return py::cast(WeightedHandle(w, kind));
}

/// Returns the graph with keys for its vertices, even if they are integers.
[[nodiscard]] inline Graph<Key> keyed(const Handle& g) {
    return g.kind() == Kind::integer ? map(g.as<Integer>(), [](Integer v) { return Key::of(v); })
                                     : g.as<Key>();
}

/// Makes a handle of what `build<V>()` returns, without the GIL.
template <std::semiregular Made = Handle, std::move_constructible Build>
[[nodiscard]] Made build_as(Kind kind, Build build, Expect expect = Expect::long_call) {
    const LibraryCall released(expect);
    return by_kind(kind,
                   [&]<PythonVertex V>() { return Made(build.template operator()<V>(), kind); });
}

}  // namespace alga::python
