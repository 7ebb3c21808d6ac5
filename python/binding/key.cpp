#include "key.hpp"

#include <alga/error.hpp>

#include <cmath>
#include <iomanip>

namespace alga::python {
namespace {

constexpr std::uint64_t sign_bit = std::uint64_t{1} << 63;
constexpr std::size_t not_a_key = std::string_view::npos;

/// Where the value that starts at `at` ends.
std::size_t end_of_value(std::string_view bytes, std::size_t at) {
    for (int depth = 0; at < bytes.size();) {
        const auto tag = static_cast<Key::Tag>(bytes[at++]);
        if (tag == Key::Tag::integer) {
            at += 8;
        } else if (tag == Key::Tag::text) {
            while ((at = bytes.find('\0', at)) != not_a_key &&
                   bytes.substr(++at).starts_with('\xFF'))
                ++at;
        } else if (tag == Key::Tag::tuple ? ++depth > most_nesting
                                          : tag != Key::Tag::end || --depth < 0) {
            break;
        }
        if (depth == 0) return at <= bytes.size() ? at : not_a_key;
    }
    return not_a_key;
}

Key to_key_within(py::handle value, int room) {
    const Key::Tag tag = tag_of(value);
    if (tag == Key::Tag::integer) return Key::of(to_integer(value));
    if (tag == Key::Tag::text) {
        const auto bytes = py::reinterpret_steal<py::bytes>(
            PyUnicode_AsEncodedString(value.ptr(), "utf-8", "surrogateescape"));
        if (!bytes) throw py::error_already_set();
        return Key::of(std::string_view(bytes));
    }
    if (room == 0) throw py::type_error("a vertex has tuples more than 32 deep; flatten it");
    std::vector<Key> parts;
    for (const py::handle part : value) parts.push_back(to_key_within(part, room - 1));
    return Key::of(parts);
}

}  // namespace

Key Key::of(std::int64_t integer) {
    Key key{{static_cast<char>(Tag::integer)}};
    for (int shift = 56; shift >= 0; shift -= 8) {
        key.bytes += static_cast<char>((static_cast<std::uint64_t>(integer) ^ sign_bit) >> shift);
    }
    return key;
}

Key Key::of(std::string_view text) {
    Key key{{static_cast<char>(Tag::text)}};
    for (const char c : text) {
        key.bytes += c;
        if (c == '\0') key.bytes += '\xFF';
    }
    key.bytes += '\0';
    return key;
}

Key Key::of(std::span<const Key> parts) {
    std::string bytes{static_cast<char>(Tag::tuple)};
    for (const Key& part : parts) bytes += part.bytes;
    return from_bytes(bytes + static_cast<char>(Tag::end));
}

Key Key::from_bytes(std::string bytes) {
    if (end_of_value(bytes, 0) != bytes.size())
        throw InvalidArgument("a vertex is damaged, or has tuples more than 32 deep");
    return {std::move(bytes)};
}

std::int64_t Key::integer() const {
    std::uint64_t bits = 0;
    for (const char c : std::string_view(bytes).substr(1))
        bits = bits << 8 | static_cast<unsigned char>(c);
    return static_cast<std::int64_t>(bits ^ sign_bit);
}

std::string Key::text() const {
    std::string text;
    for (std::size_t i = 1; i + 1 < bytes.size(); i += bytes[i] == '\0' ? 2 : 1) text += bytes[i];
    return text;
}

std::vector<Key> Key::parts() const {
    std::vector<Key> parts;
    for (std::size_t at = 1; at + 1 < bytes.size(); at += parts.back().bytes.size()) {
        parts.push_back({bytes.substr(at, end_of_value(bytes, at) - at)});
    }
    return parts;
}

std::ostream& operator<<(std::ostream& out, const Key& key) {
    if (key.tag() == Key::Tag::integer) return out << key.integer();
    if (key.tag() == Key::Tag::text) return out << std::quoted(key.text());
    const std::vector<Key> parts = key.parts();
    out << '(';
    for (std::size_t i = 0; i < parts.size(); ++i) out << (i == 0 ? "" : ", ") << parts[i];
    return out << (parts.size() == 1 ? ",)" : ")");
}

Key::Tag tag_of(py::handle value) {
    PyObject* const object = value.ptr();
    if (PyLong_CheckExact(object)) return Key::Tag::integer;
    if (PyUnicode_Check(object)) return Key::Tag::text;
    if (PyTuple_Check(object)) return Key::Tag::tuple;
    const std::string type = Py_TYPE(object)->tp_name;
    if (PyIndex_Check(object) != 0 && !PyBool_Check(object) && !type.starts_with("numpy.bool"))
        return Key::Tag::integer;
    if (value.is_none() || type.ends_with("NAType") || type.ends_with("NaTType") ||
        (PyFloat_Check(object) && std::isnan(PyFloat_AS_DOUBLE(object)))) {
        throw py::type_error("a vertex is missing, and is " + py::str(value).cast<std::string>() +
                             "; drop such rows, or fill them in");
    }
    throw py::type_error("a vertex is an int, a str or a tuple of those, not a " + type +
                         "; convert it with int(), str() or tuple(), or number the vertices");
}

std::int64_t to_integer(py::handle value) {
    int overflow = 0;
    const long long integer = PyLong_AsLongLongAndOverflow(value.ptr(), &overflow);
    if (overflow != 0)
        throw std::overflow_error(
            "an integer vertex must fit in 64 bits with a sign; convert the vertices with str()");
    if (integer == -1 && PyErr_Occurred() != nullptr) throw py::error_already_set();
    return integer;
}

Key to_key(py::handle value) { return to_key_within(value, most_nesting); }

py::object to_object(const Key& key) {
    if (key.tag() == Key::Tag::integer) return py::int_(key.integer());
    if (key.tag() == Key::Tag::text) {
        const std::string text = key.text();
        PyObject* const object = PyUnicode_DecodeUTF8(
            text.data(), static_cast<Py_ssize_t>(text.size()), "surrogateescape");
        if (object == nullptr) throw py::error_already_set();
        return py::reinterpret_steal<py::object>(object);
    }
    const std::vector<Key> parts = key.parts();
    py::tuple tuple(parts.size());
    for (std::size_t i = 0; i < parts.size(); ++i) tuple[i] = to_object(parts[i]);
    return tuple;
}

}  // namespace alga::python
