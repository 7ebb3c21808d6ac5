#pragma once

#include "gil.hpp"

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <ranges>
#include <span>
#include <string>
#include <type_traits>

// NumPy's arrays, by Python's buffer protocol. <pybind11/numpy.h> reads NumPy's own structs, and
// before pybind11 2.12 it misreads those of NumPy 2 in silence. This way suits every version.

namespace alga::python {

template <class T>
concept Number = std::is_arithmetic_v<T>;

/// A type as NumPy spells it, such as "i8".
template <Number T>
[[nodiscard]] std::string type_code() {
    const char kind = std::same_as<T, bool>    ? 'b'
                      : std::floating_point<T> ? 'f'
                      : std::is_signed_v<T>    ? 'i'
                                               : 'u';
    return {kind, static_cast<char>('0' + sizeof(T))};
}

/// The memory of an array of any type and layout. Making and destroying one needs the GIL.
class ArrayMemory {
public:
    explicit ArrayMemory(py::handle array, bool is_written = false);

    /// Makes a new array, and leaves its entries unset.
    ArrayMemory(std::initializer_list<std::size_t> shape, const std::string& type);

    /// The type as NumPy spells it, or "" unless it is a plain number in this machine's byte order.
    [[nodiscard]] std::string type() const;

    /// Raises TypeError unless the entries are of that type, aligned, and in C's order.
    void require_plain(const std::string& wanted) const;

    [[nodiscard]] const py::object& object() const { return object_; }
    [[nodiscard]] const py::buffer_info& layout() const { return layout_; }

private:
    py::object object_;
    py::buffer_info layout_;
};

/// An array in C's order, to be read if T is const, and otherwise to be written.
template <Number T>
class Array {
public:
    explicit Array(py::handle array) : memory_(array, !std::is_const_v<T>) {
        memory_.require_plain(type_code<std::remove_const_t<T>>());
    }
    Array(std::initializer_list<std::size_t> shape) : memory_(shape, type_code<T>()) {}

    [[nodiscard]] T* data() const { return static_cast<T*>(memory_.layout().ptr); }
    [[nodiscard]] std::size_t size() const { return memory_.layout().size; }
    [[nodiscard]] std::span<T> values() const { return {data(), size()}; }
    [[nodiscard]] std::size_t length(std::size_t axis) const {
        return memory_.layout().shape.at(axis);
    }
    [[nodiscard]] py::object object() const { return memory_.object(); }

private:
    ArrayMemory memory_;
};

/// Copies a range into a new array of one dimension.
template <Number T, std::ranges::sized_range Values>
[[nodiscard]] py::object array_of(const Values& values) {
    const Array<T> array{std::ranges::size(values)};
    for (T* out = array.data(); const auto& value : values) *out++ = static_cast<T>(value);
    return array.object();
}

/// Copies a range of pairs of integers into a new array of the shape (m, 2).
template <std::ranges::sized_range Pairs>
[[nodiscard]] py::object array_of_pairs(const Pairs& pairs) {
    const Array<std::int64_t> array{std::ranges::size(pairs), 2};
    for (std::int64_t* out = array.data(); const auto& [first, second] : pairs) {
        *out++ = static_cast<std::int64_t>(first);
        *out++ = static_cast<std::int64_t>(second);
    }
    return array.object();
}

}  // namespace alga::python
