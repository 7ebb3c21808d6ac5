#pragma once

#include "gil.hpp"

#include <alga/io/read_options.hpp>
#include <alga/io/write.hpp>

namespace alga::python {

// Each takes the keyword arguments that it knows from `given`, and ignores the rest.
[[nodiscard]] ReadOptions read_options(const py::dict& given, py::handle on_note);
[[nodiscard]] WriteOptions write_options(const py::dict& given, py::handle on_note);

}  // namespace alga::python
