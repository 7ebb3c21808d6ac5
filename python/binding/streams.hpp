#pragma once

#include "gil.hpp"

#include <alga/io/file.hpp>

#include <pybind11/stl.h>

#include <functional>
#include <optional>
#include <string>

// Python's files, options and notes, as the library's readers and writers take them.

namespace alga::python {

/// Calls `read` without the GIL: on `content` if there is any, and otherwise on the named file.
void read_with(const std::string& name, std::optional<std::string> content,
               const std::function<void(const Source&)>& read);

/// Does as `read_with`, and returns the result of `read`.
template <std::invocable<const Source&> Read>
auto read_from(const std::string& name, std::optional<std::string> content, Read read) {
    std::invoke_result_t<Read, const Source&> result;
    read_with(name, std::move(content), [&](const Source& source) { result = read(source); });
    return result;
}

/// Calls `write` without the GIL. `file` is the bytes of a path, or else a function that is given
/// the output piece by piece.
void write_to(py::handle file, const std::function<void(const Target&)>& write);

/// Calls `write` without the GIL, and returns its output.
[[nodiscard]] py::bytes bytes_written_by(const std::function<void(const Target&)>& write);

[[nodiscard]] NoteHandler notes_to(py::handle on_note);

/// Copies an option to `place`, unless it is absent or None.
template <std::copyable T>
void take(const py::dict& options, const char* name, T& place) {
    if (!options.contains(name) || options[name].is_none()) return;
    try {
        place = options[name].cast<T>();
    } catch (const py::cast_error&) {
        throw py::type_error("the option " + std::string(name) + " cannot be " +
                             py::repr(options[name]).cast<std::string>());
    }
}

}  // namespace alga::python
