#include "module.hpp"

#include <chrono>

namespace alga::python {
namespace {

template <PythonVertex V>
auto as_tuples(const std::vector<Visit<V>>& visits) {
    std::vector<std::tuple<V, std::optional<V>, std::uint64_t>> tuples;
    tuples.reserve(visits.size());
    for (const auto& [v, parent, depth] : visits) tuples.emplace_back(v, parent, depth);
    return tuples;
}

template <PythonVertex V>
auto as_tuple(Colouring<V> found) {
    return std::pair(std::move(found.classes), found.lower_bound);
}

template <PythonVertex V>
auto as_tuple(VertexSet<V> found) {
    return std::pair(std::move(found.vertices), found.upper_bound);
}

template <std::copy_constructible Work>
void def_on_vertices(py::module_& module, const char* name, Work work) {
    module.def(name, [work](const Handle& g, py::handle values) {
        const Column listed(values);
        return by_kind(common_kind(g.kind(), listed.kind()), [&]<PythonVertex V>() {
            return g.to_python(without_gil([&] { return work(g.as<V>(), listed.as<V>()); }));
        });
    });
}

/// Looks for Ctrl-C and asks `should_stop` twenty times a second, since each takes the GIL.
template <std::copy_constructible Work>
void def_search(py::module_& module, const char* name, Work work) {
    using Clock = std::chrono::steady_clock;
    module.def(
        name, [work](const Handle& g, std::optional<std::uint64_t> effort, std::uint64_t seed,
                     std::optional<double> seconds, py::handle should_stop) {
            SearchOptions options{.effort = effort, .seed = seed};
            if (seconds) options.time_limit.emplace(*seconds);
            options.should_stop = [should_stop, next = Clock::time_point()]() mutable {
                if (Clock::now() < next) return false;
                next = Clock::now() + std::chrono::milliseconds(50);
                const py::gil_scoped_acquire held;
                if (PyErr_CheckSignals() != 0) throw py::error_already_set();
                return !should_stop.is_none() && py::bool_(should_stop());
            };
            return g.compute([&](const auto& graph) { return as_tuple(work(graph, options)); });
        });
}

template <Duration T>
py::object critical(const Handle& g, const Array<T>& durations) {
    return g.visit([&](const auto& graph) -> py::object {
        const auto duration_of = in_turn(durations);
        const auto found = without_gil([&] { return critical_path(graph, duration_of); });
        return py::make_tuple(found.path, found.length, Handle::to_python(found.starts));
    });
}

/// For a graph on 0 .. n-1.
Array<std::int32_t> distance_matrix(const Handle& g) {
    const auto matrix = without_gil([&] { return all_pairs_distances(g.as<Integer>()); });
    const auto n = static_cast<py::ssize_t>(matrix.size());
    Array<std::int32_t> result({n, n});
    without_gil([&, out = result.mutable_data()] {
        for (py::ssize_t u = 0; u < n; ++u) {
            for (py::ssize_t v = 0; v < n; ++v)
                out[u * n + v] = static_cast<std::int32_t>(matrix.at(u, v).value_or(-1));
        }
    });
    return result;
}

/// Guarded by the GIL.
struct Queue {
    Handle graph;
    std::variant<ReadyQueue<Integer>, ReadyQueue<Key>> tasks;
};

void bind_queue(py::module_& module) {
    const auto make = [](const Handle& g) {
        const py::gil_scoped_release released;
        return g.visit([&](const auto& graph) {
            return std::make_unique<Queue>(Queue{g, ReadyQueue(graph)});
        });
    };
    py::class_<Queue>(module, "Queue")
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
            Array<Integer> edges({std::ssize(sparse.edges), py::ssize_t{2}});
            for (Integer* out = edges.mutable_data(); const auto& [from, to] : sparse.edges) {
                *out++ = from;
                *out++ = to;
            }
            return py::make_tuple(sparse.vertices, sparse.helper_count, edges);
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
    module.def("critical_path", critical<Integer>, py::arg("g"), py::arg("durations").noconvert());
    module.def("critical_path", critical<double>);
    module.def("pagerank",
               [](const Handle& g, double damping, double tolerance, std::uint64_t max_iterations) {
                   return g.compute([&](const auto& graph) {
                       return pagerank(graph, {damping, tolerance, max_iterations});
                   });
               });
    def_on_vertices(module, "greedy_colouring", [](const auto& g, const auto& order) {
        return as_tuple(greedy_colouring(g, order));
    });
    def_on_graph(module, "largest_first_colouring",
                 [](const auto& g) { return as_tuple(largest_first_colouring(g)); });
    def_on_graph(module, "dsatur_colouring",
                 [](const auto& g) { return as_tuple(dsatur_colouring(g)); });
    def_search(module, "colouring",
               [](const auto& g, const auto& options) { return colouring(g, options); });
    def_search(module, "clique_cover",
               [](const auto& g, const auto& options) { return clique_cover(g, options); });
    def_search(module, "large_clique",
               [](const auto& g, const auto& options) { return large_clique(g, options); });
    def_search(module, "large_independent_set", [](const auto& g, const auto& options) {
        return large_independent_set(g, options);
    });
}

}  // namespace alga::python
