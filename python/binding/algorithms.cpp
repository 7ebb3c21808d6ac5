#include "module.hpp"

namespace alga::python {
namespace {

template <PythonVertex V>
auto as_tuples(const std::vector<Visit<V>>& visits) {
    std::vector<std::tuple<V, std::optional<V>, std::uint64_t>> tuples;
    tuples.reserve(visits.size());
    for (const auto& [v, parent, depth] : visits) tuples.emplace_back(v, parent, depth);
    return tuples;
}

template <Duration T>
py::object critical(const Handle& g, py::handle values) {
    const Array<const T> durations(values);
    return g.visit([&](const auto& graph) -> py::object {
        const auto duration_of = in_turn(durations);
        const auto found = without_gil([&] { return critical_path(graph, duration_of); });
        return py::make_tuple(found.path, found.length, to_python(found.starts, g.kind()));
    });
}

/// For a graph on 0 .. n-1.
py::object distance_matrix(const Handle& g) {
    const auto matrix = without_gil([&] { return all_pairs_distances(g.as<Integer>()); });
    const std::size_t n = matrix.size();
    const Array<std::int32_t> result{n, n};
    for (std::size_t first = 0; first < n; first += 256) {  // Ctrl-C acts between these calls.
        without_gil([&, out = result.data()] {
            for (std::size_t u = first; u < std::min(n, first + 256); ++u) {
                for (std::size_t v = 0; v < n; ++v)
                    out[u * n + v] = static_cast<std::int32_t>(matrix.at(u, v).value_or(-1));
            }
        });
    }
    return result.object();
}

/// Guarded by the GIL.
struct Queue {
    Handle graph;
    std::variant<ReadyQueue<Integer>, ReadyQueue<Key>> tasks;
};

void bind_queue(py::module_& module) {
    const auto make = [](const Handle& g) {
        const LibraryCall released;
        return g.visit([&](const auto& graph) { return new Queue{g, ReadyQueue(graph)}; });
    };
    py::class_<Queue, Owner<Queue>>(module, "Queue")
        .def(py::init(make))
        .def("take",
             [](Queue& q) {
                 return std::visit([](auto& tasks) { return py::cast(tasks.take()); }, q.tasks);
             })
        .def("take_all",
             [](Queue& q) {
                 return std::visit([](auto& tasks) { return py::cast(tasks.take_all()); }, q.tasks);
             })
        .def("remaining",
             [](Queue& q) {
                 return std::visit([](auto& tasks) { return tasks.remaining(); }, q.tasks);
             })
        .def("mark_done", [](Queue& q, py::handle task) {
            std::visit([&]<PythonVertex V>(
                           ReadyQueue<V>& tasks) { tasks.mark_done(q.graph.vertex<V>(task)); },
                       q.tasks);
        });
}

void bind_searches(py::module_& module) {
    def_on_vertices(module, "distances",
                    [](const auto& g, const auto& from) { return distances(g, from); });
    def_on_vertices(module, "reachable",
                    [](const auto& g, const auto& from) { return reachable(g, from); });
    def_on_vertices(module, "descendants",
                    [](const auto& g, const auto& from) { return descendants(g, from); });
    def_on_vertices(module, "breadth_first_forest", [](const auto& g, const auto& from) {
        return as_tuples(breadth_first_forest(g, from));
    });
    def_on_vertices(module, "depth_first_forest", [](const auto& g, const auto& from) {
        return as_tuples(depth_first_forest(g, from));
    });
    def_on_vertices(module, "shortest_path", [](const auto& g, const auto& ends) {
        return shortest_path(g, ends[0], ends[1]);
    });
    def_on_graph(module, "connected_components",
                 [](const auto& g) { return connected_components(g); });
    def_on_graph(module, "strongly_connected_components",
                 [](const auto& g) { return strongly_connected_components(g); });
    def_on_graph(module, "condensation", [](const auto& g) {
        auto [components, graph] = condensation(g);
        return std::pair(std::move(components),
                         Handle(map(graph, [](std::size_t i) { return static_cast<Integer>(i); })));
    });
    def_on_graph(module, "topological_sort", [](const auto& g) {
        auto [order, cycle] = topological_sort(g);
        return std::pair(std::move(order), std::move(cycle));
    });
    def_on_graph(module, "two_colouring", [](const auto& g) {
        auto [left, right, odd_cycle] = two_colouring(g);
        return std::tuple(std::move(left), std::move(right), std::move(odd_cycle));
    });
    module.def("sparsify", [](const Handle& g) {
        return g.visit([](const auto& graph) -> py::object {
            const auto sparse = without_gil([&] { return sparsify(graph); });
            return py::make_tuple(sparse.vertices, sparse.helper_count,
                                  array_of_pairs(sparse.edges));
        });
    });
    module.def("all_pairs_distances", distance_matrix);
}

}  // namespace

void bind_algorithms(py::module_& module) {
    bind_searches(module);
    bind_queue(module);
    def_on_graph(module, "triangle_count", [](const auto& g) { return triangle_count(g); });
    def_on_graph(module, "levels", [](const auto& g) { return levels(g); });
    def_on_graph(module, "maximum_matching", [](const auto& g) {
        auto [pairs, cover] = maximum_matching(g);
        return std::pair(std::move(pairs), std::move(cover));
    });
    module.def("critical_path", [](const Handle& g, py::handle durations) {
        const bool is_whole = ArrayMemory(durations).type() == type_code<Integer>();
        return is_whole ? critical<Integer>(g, durations) : critical<double>(g, durations);
    });
    module.def("pagerank", rank_vertices<Handle>);
}

}  // namespace alga::python
