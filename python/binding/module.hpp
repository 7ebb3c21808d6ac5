#pragma once

#include "column.hpp"
#include "handle.hpp"

#include <variant>

// What the parts of the module share.

namespace alga::python {

/// Defines a function of one graph, which runs without the GIL.
template <std::semiregular Of = Handle, std::copy_constructible Work>
void def_on_graph(py::module_& module, const char* name, Work work,
                  Expect expect = Expect::long_call) {
    module.def(name, [work, expect](const Of& g) { return g.compute(work, expect); });
}

/// Calls `work(graph, vertices)` without the GIL, and makes a Python object of the result.
template <std::semiregular Of, std::move_constructible Work>
py::object compute_on_vertices(const Of& g, py::handle values, Work work) {
    const Column listed(values);
    return by_kind(common_kind(g.kind(), listed.kind()), [&]<PythonVertex V>() {
        return to_python(without_gil([&] { return work(g.template as<V>(), listed.as<V>()); }),
                         g.kind());
    });
}

/// Defines a function of a graph and a column of its vertices, which runs without the GIL.
template <std::semiregular Of = Handle, std::copy_constructible Work>
void def_on_vertices(py::module_& module, const char* name, Work work) {
    module.def(name, [work](const Of& g, py::handle values) {
        return compute_on_vertices(g, values, work);
    });
}

template <std::semiregular Of>
bool holds_vertex(const Of& g, py::handle value) {
    return by_kind(g.kind(), [&]<PythonVertex V>() {
        const std::optional<V> v = g.template candidate<V>(value);
        return v &&
               without_gil([&] { return has_vertex(g.template as<V>(), *v); }, Expect::brief_call);
    });
}

/// Returns PageRank on a Graph or a Weighted, which is personalised unless `shares` is None.
template <std::semiregular Of>
py::object rank_vertices(const Of& g, py::handle shares, double damping, double tolerance,
                         std::uint64_t max_iterations) {
    const PageRankOptions options{damping, tolerance, max_iterations};
    if (shares.is_none())
        return g.compute([&](const auto& graph) { return pagerank(graph, options); });
    return by_kind(g.kind(), [&]<PythonVertex V>() {
        std::vector<std::pair<V, double>> jumps;
        for (const auto& [v, share] : shares.cast<std::vector<std::pair<py::object, double>>>())
            jumps.emplace_back(g.template vertex<V>(v), share);
        return to_python(
            without_gil([&] { return personalised_pagerank(g.template as<V>(), jumps, options); }),
            g.kind());
    });
}

// Each throws InvalidArgument, listing the names, for one that it does not know.
[[nodiscard]] Construction construction_named(const std::string& name);
[[nodiscard]] Weighting weighting_named(const std::string& name);
[[nodiscard]] Combine combine_named(const std::string& name);
[[nodiscard]] std::optional<Combine> rule_named(const std::optional<std::string>& name);

// Each adds its functions to the module.
void bind_builders(py::module_& module);
void bind_transforms(py::module_& module);
void bind_queries(py::module_& module);
void bind_algorithms(py::module_& module);
void bind_solvers(py::module_& module);
void bind_operators(py::module_& module);
void bind_weighted_builders(py::module_& module);
void bind_weighted_queries(py::module_& module);
void bind_files(py::module_& module);

}  // namespace alga::python
