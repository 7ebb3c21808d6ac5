#pragma once

#include "key.hpp"

#include <alga/alga.hpp>

#include <pybind11/numpy.h>
#include <pybind11/stl.h>

#include <cstring>
#include <optional>
#include <ranges>
#include <type_traits>
#include <variant>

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

template <std::invocable Work>
auto without_gil(Work work) {
    const py::gil_scoped_release released;
    return work();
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
    [[nodiscard]] Graph<Key> keyed() const;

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
    py::object compute(Work work) const {
        return visit(
            [&](const auto& g) { return to_python(without_gil([&] { return work(g); })); });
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
        using Number = std::conditional_t<std::integral<T>, Integer, double>;
        py::array_t<Number> values(static_cast<py::ssize_t>(map.size()));
        std::ranges::copy(map | std::views::values, values.mutable_data());
        std::vector<V> vertices;
        for (const auto& entry : map) vertices.push_back(entry.first);
        if constexpr (std::same_as<V, Key>) {
            return py::make_tuple(vertices, values);
        } else {
            return py::make_tuple(py::array_t<Integer>(values.size(), vertices.data()), values);
        }
    }

    mutable unsigned edges_asked = 0;  ///< Up to a few. Guarded by the GIL.

private:
    Kind kind_ = Kind::end;
    Graph<Integer> integers_;
    Graph<Key> keys_;
};

/// Vertices of one kind, from a list or from an array of int32 or int64, which is borrowed.
class Column {
public:
    explicit Column(py::handle values);
    Column(const Column&) = delete;

    [[nodiscard]] Kind kind() const { return kind_; }
    [[nodiscard]] std::size_t size() const { return size_; }

    template <PythonVertex V>
    [[nodiscard]] decltype(auto) at(std::size_t i) const {
        if constexpr (std::same_as<V, Key>) {
            return (keys_[i]);
        } else {
            return is_narrow_ ? Integer{load<std::int32_t>(i)} : load<Integer>(i);
        }
    }

    template <PythonVertex V>
    [[nodiscard]] auto as(std::size_t begin = 0, std::size_t end = SIZE_MAX) const {
        return std::views::iota(begin, std::min(end, size_)) |
               std::views::transform([this](std::size_t i) -> V { return at<V>(i); });
    }

    /// Raises ValueError unless they are equally long.
    template <PythonVertex V, PythonVertex W = V>
    [[nodiscard]] auto paired_with(const Column& other) const {
        if (size_ != other.size_) throw py::value_error("the two columns differ in length");
        return std::views::iota(std::size_t{0}, size_) |
               std::views::transform([this, &other](std::size_t i) {
                   return std::pair<V, W>(at<V>(i), other.at<W>(i));
               });
    }

private:
    template <std::integral T>
    [[nodiscard]] T load(std::size_t i) const {
        T value;
        std::memcpy(&value, data_ + static_cast<std::ptrdiff_t>(i) * stride_, sizeof value);
        return value;
    }

    Kind kind_ = Kind::end;
    std::size_t size_ = 0;
    const char* data_ = nullptr;
    std::ptrdiff_t stride_ = sizeof(Integer);
    bool is_narrow_ = false;
    std::vector<Integer> integers_;
    std::vector<Key> keys_;
};

/// Makes a Handle of what `build<V>()` returns, without the GIL.
template <std::move_constructible Build>
[[nodiscard]] Handle build_as(Kind kind, Build build) {
    const py::gil_scoped_release released;
    return by_kind(kind,
                   [&]<PythonVertex V>() { return Handle(build.template operator()<V>(), kind); });
}

template <std::regular T>
using Array = py::array_t<T, py::array::c_style>;

/// For a function that is called once for each vertex, in ascending order.
template <std::regular T>
[[nodiscard]] auto in_turn(const Array<T>& values) {
    return [next = values.data(),
            end = values.data() + values.size()](const auto& /*vertex*/) mutable {
        if (next == end) throw InvalidArgument("there are fewer values than vertices");
        return *next++;
    };
}

[[nodiscard]] Construction construction_named(const std::string& name);

// Each adds its functions to the module.
void bind_builders(py::module_& module);
void bind_transforms(py::module_& module);
void bind_queries(py::module_& module);
void bind_algorithms(py::module_& module);
void bind_operators(py::module_& module);
void bind_files(py::module_& module);

}  // namespace alga::python
