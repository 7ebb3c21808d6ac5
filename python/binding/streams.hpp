#pragma once

#include "gil.hpp"

#include <alga/io/file.hpp>

#include <functional>
#include <optional>
#include <string>

// Turns Python's paths and file objects into what the library's readers and writers take.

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

}  // namespace alga::python
