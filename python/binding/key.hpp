#pragma once

#include <pybind11/pybind11.h>

#include <cstdint>
#include <ostream>
#include <span>
#include <string>
#include <vector>

namespace alga::python {

namespace py = pybind11;

/// A string, an integer or a tuple of such, as bytes that sort as Python sorts the values, with
/// integers before strings before tuples. Pickles store these bytes: see docs/python.md.
struct Key {
    enum class Tag : char { end = 0, integer = 1, text = 2, tuple = 3 };

    [[nodiscard]] static Key of(std::int64_t integer);
    [[nodiscard]] static Key of(std::string_view text);
    [[nodiscard]] static Key of(std::span<const Key> parts);

    /// Throws InvalidArgument unless they are those of one value.
    [[nodiscard]] static Key from_bytes(std::string bytes);

    [[nodiscard]] Tag tag() const { return static_cast<Tag>(bytes.front()); }

    // Each is for its own tag.
    [[nodiscard]] std::int64_t integer() const;
    [[nodiscard]] std::string text() const;
    [[nodiscard]] std::vector<Key> parts() const;

    friend auto operator<=>(const Key&, const Key&) = default;
    friend std::ostream& operator<<(std::ostream& out, const Key& key);

    std::string bytes;
};

/// Tuples may lie this deep in one another, which bounds every recursion on them.
inline constexpr int most_nesting = 32;

/// Raises TypeError for a value that is no vertex, and OverflowError for a huge integer.
[[nodiscard]] Key to_key(py::handle value);
[[nodiscard]] std::int64_t to_integer(py::handle value);
[[nodiscard]] Key::Tag tag_of(py::handle value);

[[nodiscard]] py::object to_object(const Key& key);

}  // namespace alga::python

template <>
struct std::hash<alga::python::Key> {
    std::size_t operator()(const alga::python::Key& key) const {
        return std::hash<std::string>{}(key.bytes);
    }
};

template <>
struct pybind11::detail::type_caster<alga::python::Key> {
    static constexpr auto name = const_name("Vertex");

    static handle cast(const alga::python::Key& key, return_value_policy /*policy*/,
                       handle /*parent*/) {
        return alga::python::to_object(key).release();
    }
};
