#include "module.hpp"

#include <alga/memory.hpp>

// alga._core, on which the package in python/alga is written. It is not public.

namespace alga::python {
namespace {

void raise_as(const char* name, const std::exception& error) {
    const py::object type = py::module_::import("alga._errors").attr(name);
    PyErr_SetObject(type.ptr(), to_object(Key::of(error.what())).ptr());
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): pybind11 fixes the signature.
void translate(std::exception_ptr thrown) {
    try {
        if (thrown) std::rethrow_exception(thrown);
    } catch (const Interrupted&) {
        if (PyErr_CheckSignals() == 0) PyErr_SetNone(PyExc_KeyboardInterrupt);
    } catch (const UnknownVertex& error) {
        raise_as("UnknownVertex", error);
    } catch (const NotAcyclic& error) {
        raise_as("NotAcyclic", error);
    } catch (const NotBipartite& error) {
        raise_as("NotBipartite", error);
    } catch (const InvalidArgument& error) {
        raise_as("InvalidArgument", error);
    } catch (const TooLarge& error) {
        raise_as("TooLarge", error);
    } catch (const FileError& error) {
        const py::object raised =
            call(py::module_::import("alga._errors").attr("file_error"), Key::of(error.what()),
                 error.code().value(), Key::of(error.path()));
        PyErr_SetObject(py::type::handle_of(raised).ptr(), raised.ptr());
    } catch (const ParseError& error) {
        raise_as("ParseError", error);
    } catch (const Error& error) {
        raise_as("Error", error);
    }
}

void bind_all(py::module_& module) {
    py::register_local_exception_translator(translate);
    prepare_for_ctrl_c();
    py::class_<Handle, Owner<Handle>>(module, "Handle").def(py::init<>());
    py::class_<WeightedHandle, Owner<WeightedHandle>>(module, "WeightedHandle").def(py::init<>());
    module.attr("version") = ALGA_VERSION;
    module.attr("default_seed") = default_seed;
    module.def("thread_count", thread_count);
    module.def("thread_count_warning", thread_count_warning);
    module.def("set_thread_count", set_thread_count);
    module.def("require_memory", require_memory);
    bind_builders(module);
    bind_transforms(module);
    bind_queries(module);
    bind_algorithms(module);
    bind_solvers(module);
    bind_operators(module);
    bind_weighted_builders(module);
    bind_weighted_queries(module);
    bind_files(module);
}

}  // namespace

}  // namespace alga::python

PYBIND11_MODULE(_core, module) { alga::python::bind_all(module); }
