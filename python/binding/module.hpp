#pragma once

#include "column.hpp"
#include "handle.hpp"

#include <variant>

// What the parts of the module share.

namespace alga::python {

/// Defines a function of one graph, which runs without the GIL.
template <std::copy_constructible Work>
void def_on_graph(py::module_& module, const char* name, Work work,
                  Expect expect = Expect::long_call) {
    module.def(name, [work, expect](const Handle& g) { return g.compute(work, expect); });
}

/// Defines a function of a graph and a column of its vertices, which runs without the GIL.
template <std::copy_constructible Work>
void def_on_vertices(py::module_& module, const char* name, Work work) {
    module.def(name, [work](const Handle& g, py::handle values) {
        const Column listed(values);
        return by_kind(common_kind(g.kind(), listed.kind()), [&]<PythonVertex V>() {
            return g.to_python(without_gil([&] { return work(g.as<V>(), listed.as<V>()); }));
        });
    });
}

[[nodiscard]] Construction construction_named(const std::string& name);

// Each adds its functions to the module.
void bind_builders(py::module_& module);
void bind_transforms(py::module_& module);
void bind_queries(py::module_& module);
void bind_algorithms(py::module_& module);
void bind_solvers(py::module_& module);
void bind_operators(py::module_& module);
void bind_files(py::module_& module);

}  // namespace alga::python
