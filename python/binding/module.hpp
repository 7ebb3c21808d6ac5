#pragma once

#include "column.hpp"
#include "handle.hpp"

#include <variant>

// What the parts of the module share.

namespace alga::python {

/// Defines a function of one graph, which runs without the GIL.
template <std::copy_constructible Work>
void def_on_graph(py::module_& module, const char* name, Work work) {
    module.def(name, [work](const Handle& g) { return g.compute(work); });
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
