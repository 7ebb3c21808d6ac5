#include "module.hpp"

#include <chrono>

namespace alga::python {
namespace {

template <PythonVertex V>
auto as_tuple(Colouring<V> found) {
    return std::pair(std::move(found.classes), found.lower_bound);
}

template <PythonVertex V>
auto as_tuple(VertexSet<V> found) {
    return std::pair(std::move(found.vertices), found.upper_bound);
}

/// The effort, seed, time limit, `should_stop`, target and `on_progress`, as the package gives
/// them.
using GivenSearch = std::tuple<std::optional<std::uint64_t>, std::uint64_t, std::optional<double>,
                               py::object, std::optional<std::uint64_t>, py::object>;

/// The search runs Python's signal handlers and asks `should_stop` twenty times a second, and no
/// more often because each takes the GIL.
SearchOptions search_options(const GivenSearch& given) {
    using Clock = std::chrono::steady_clock;
    const auto& [effort, seed, seconds, should_stop, target, on_progress] = given;
    SearchOptions options{.effort = effort, .seed = seed, .target = target};
    if (seconds) options.time_limit.emplace(*seconds);
    options.should_stop = [ask = py::handle(should_stop), next = Clock::time_point()]() mutable {
        if (Clock::now() < next) return false;
        next = Clock::now() + std::chrono::milliseconds(50);
        const HeldGil held;
        run_signal_handlers();
        return !ask.is_none() && py::bool_(call(ask));
    };
    if (!on_progress.is_none()) {
        options.on_progress = [tell = py::handle(on_progress)](const SearchProgress& progress) {
            const HeldGil held;
            call(tell, progress.size, progress.bound);
        };
    }
    return options;
}

template <std::copy_constructible Work>
void def_search(py::module_& module, const char* name, Work work) {
    module.def(name, [work](const Handle& g, const GivenSearch& given) {
        const SearchOptions options = search_options(given);
        return g.compute([&](const auto& graph) { return as_tuple(work(graph, options)); });
    });
}

using GivenColours = std::vector<std::pair<py::object, std::uint64_t>>;

py::object colour(const Handle& g, const GivenSearch& given, const GivenColours& preset,
                  const GivenColours& forbidden) {
    const SearchOptions options = search_options(given);
    return g.visit([&]<PythonVertex V>(const Graph<V>& graph) {
        ColourConstraints<V> rules;
        for (const auto& [v, c] : preset) rules.preset.emplace_back(g.vertex<V>(v), c);
        for (const auto& [v, c] : forbidden) rules.forbidden.emplace_back(g.vertex<V>(v), c);
        const bool is_free = preset.empty() && forbidden.empty();
        return py::cast(without_gil([&] {
            return as_tuple(is_free ? colouring(graph, options) : colouring(graph, rules, options));
        }));
    });
}

}  // namespace

void bind_solvers(py::module_& module) {
    def_on_vertices(module, "greedy_colouring", [](const auto& g, const auto& order) {
        return as_tuple(greedy_colouring(g, order));
    });
    def_on_graph(module, "largest_first_colouring",
                 [](const auto& g) { return as_tuple(largest_first_colouring(g)); });
    def_on_graph(module, "dsatur_colouring",
                 [](const auto& g) { return as_tuple(dsatur_colouring(g)); });
    module.def("colouring", colour);
    def_search(module, "clique_cover",
               [](const auto& g, const auto& options) { return clique_cover(g, options); });
    def_search(module, "large_clique",
               [](const auto& g, const auto& options) { return large_clique(g, options); });
    def_search(module, "large_independent_set", [](const auto& g, const auto& options) {
        return large_independent_set(g, options);
    });
}

}  // namespace alga::python
