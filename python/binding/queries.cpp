#include "module.hpp"

namespace alga::python {
namespace {

template <std::copy_constructible Work>
void def_vertex_query(py::module_& module, const char* name, Work work) {
    module.def(name, [work](const Handle& g, py::handle value) {
        return g.visit([&]<PythonVertex V>(const Graph<V>& graph) {
            const V v = g.vertex<V>(value);
            return py::cast(without_gil([&] { return work(graph, v); }, Expect::brief_call));
        });
    });
}

/// Graphs of two kinds have no vertex in common.
template <std::copy_constructible Work>
void def_relation(py::module_& module, const char* name, Work work) {
    module.def(name, [work](const Handle& g, const Handle& h) {
        if (g.kind() != h.kind() && g.kind() != Kind::end && h.kind() != Kind::end) return false;
        const LibraryCall released;
        return by_kind(std::max(g.kind(), h.kind()),
                       [&]<PythonVertex V>() { return work(g.as<V>(), h.as<V>()); });
    });
}

/// Only the first few questions can take long, and letting go of the GIL costs more than the rest.
constexpr unsigned slow_questions = 8;

bool has_edge_between(const Handle& g, py::handle from, py::handle to) {
    return g.visit([&]<PythonVertex V>(const Graph<V>& graph) {
        const std::optional<V> u = g.candidate<V>(from);
        const std::optional<V> v = g.candidate<V>(to);
        if (!u || !v) return false;
        if (g.edges_asked > slow_questions) return has_edge(graph, *u, *v);
        ++g.edges_asked;
        return without_gil([&] { return has_edge(graph, *u, *v); }, Expect::brief_call);
    });
}

/// pybind11 takes longer to pass a call on than `has_edge` takes to answer, so Python calls this
/// directly. It leaves the first questions, and all errors, to `bound`, which pybind11 made.
PyObject* has_edge_directly(PyObject* bound, PyObject* const* arguments, Py_ssize_t count) {
    try {
        const Handle* const g =
            count == 3 ? py::handle(arguments[0]).cast<const Handle*>() : nullptr;
        if (g != nullptr && g->edges_asked > slow_questions && PyLong_CheckExact(arguments[1]) &&
            PyLong_CheckExact(arguments[2])) {
            return py::bool_(has_edge_between(*g, arguments[1], arguments[2])).release().ptr();
        }
    } catch (...) {
        // `bound` meets the same error, and turns it into Python's.
    }
    return PyObject_Vectorcall(bound, arguments, count, nullptr);
}

/// The edges or anti-edges of a graph on integers, some at a time.
class EdgeReader {
public:
    EdgeReader(const Handle& g, bool anti_edges)
        : list_(anti_edges ? anti_edge_list(g.as<Integer>()) : edge_list(g.as<Integer>())),
          next_(list_.begin()) {}

    /// Fills the rows of `pairs` from the top, and returns how many.
    std::size_t read(py::handle array) {
        const Array<Integer> pairs(array);
        Integer* const out = pairs.data();
        const std::size_t most = pairs.size() / 2;
        const LibraryCall released;
        std::size_t count = 0;
        for (const auto end = list_.end(); count < most && next_ != end; ++next_, ++count) {
            std::tie(out[2 * count], out[2 * count + 1]) = *next_;
        }
        return count;
    }

private:
    EdgeList<Integer> list_;
    std::ranges::iterator_t<EdgeList<Integer>> next_;
};

}  // namespace

void bind_queries(py::module_& module) {
    module.def("is_empty", [](const Handle& g) { return g.kind() == Kind::end; });
    module.def("has_integers", [](const Handle& g) { return g.kind() <= Kind::integer; });
    def_on_graph(
        module, "vertex_count", [](const auto& g) { return vertex_count(g); }, Expect::brief_call);
    def_on_graph(module, "edge_count", [](const auto& g) { return edge_count(g); });
    def_on_graph(module, "node_count", [](const auto& g) { return node_count(g); });
    def_on_graph(module, "leaf_count", [](const auto& g) { return leaf_count(g); });
    def_on_graph(module, "self_loop_count", [](const auto& g) { return self_loop_count(g); });
    def_on_graph(module, "is_symmetric", [](const auto& g) { return is_symmetric(g); });
    def_on_graph(module, "undirected_edge_count",
                 [](const auto& g) { return undirected_edge_count(g); });
    def_on_graph(module, "vertex_list", [](const auto& g) { return vertex_list(g); });
    def_on_graph(module, "out_degrees", [](const auto& g) { return out_degrees(g); });
    def_on_graph(module, "in_degrees", [](const auto& g) { return in_degrees(g); });
    def_on_graph(module, "to_string", [](const auto& g) { return Key::of(to_string(g)); });
    def_on_graph(module, "hash",
                 []<PythonVertex V>(const Graph<V>& g) { return std::hash<Graph<V>>{}(g); });
    def_vertex_query(module, "successors",
                     [](const auto& g, const auto& v) { return successors(g, v); });
    def_vertex_query(module, "predecessors",
                     [](const auto& g, const auto& v) { return predecessors(g, v); });
    def_vertex_query(module, "non_successors",
                     [](const auto& g, const auto& v) { return non_successors(g, v); });
    def_vertex_query(module, "non_predecessors",
                     [](const auto& g, const auto& v) { return non_predecessors(g, v); });
    def_vertex_query(module, "out_degree",
                     [](const auto& g, const auto& v) { return out_degree(g, v); });
    def_vertex_query(module, "in_degree",
                     [](const auto& g, const auto& v) { return in_degree(g, v); });
    def_relation(module, "equal", [](const auto& g, const auto& h) { return g == h; });
    def_relation(module, "identical", [](const auto& g, const auto& h) { return identical(g, h); });
    def_relation(module, "is_subgraph_of",
                 [](const auto& g, const auto& h) { return is_subgraph_of(g, h); });
    module.def("less", [](const Handle& g, const Handle& h) {
        const Kind kind = common_kind(g.kind(), h.kind());
        const LibraryCall released;
        return by_kind(kind, [&]<PythonVertex V>() { return g.as<V>() < h.as<V>(); });
    });
    module.def("has_vertex", holds_vertex<Handle>);
    const py::cpp_function bound(has_edge_between, py::name("has_edge"));
    static const auto signature = bound.attr("__doc__").cast<std::string>();
    static PyMethodDef direct{
        "has_edge", reinterpret_cast<PyCFunction>(reinterpret_cast<void (*)()>(has_edge_directly)),
        METH_FASTCALL, signature.c_str()};
    module.attr("has_edge") =
        py::reinterpret_steal<py::object>(PyCFunction_New(&direct, bound.ptr()));
    py::class_<EdgeReader, Owner<EdgeReader>>(module, "EdgeReader")
        .def(py::init([](const Handle& g, bool anti_edges) {
            return without_gil([&] { return new EdgeReader(g, anti_edges); });
        }))
        .def("read", &EdgeReader::read);
}

}  // namespace alga::python
