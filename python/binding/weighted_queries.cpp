#include "module.hpp"

// The functions that ask a Weighted something.

namespace alga::python {
namespace {

py::object weight_of_edge(const WeightedHandle& w, py::handle from, py::handle to) {
    return w.visit([&]<PythonVertex V>(const Weighted<V>& graph) -> py::object {
        const std::optional<V> u = w.candidate<V>(from);
        const std::optional<V> v = w.candidate<V>(to);
        if (!u || !v) return py::none();
        return py::cast(without_gil([&] { return weight(graph, *u, *v); }, Expect::brief_call));
    });
}

py::object row_of_weights(const WeightedHandle& w, py::handle value) {
    return w.visit([&]<PythonVertex V>(const Weighted<V>& graph) -> py::object {
        const V v = w.vertex<V>(value);
        std::vector<V> successors;
        std::vector<double> weights;
        const auto read = [&] {
            for (const auto& [to, weight] : weighted_successors(graph, v)) {
                successors.push_back(to);
                weights.push_back(weight);
            }
        };
        without_gil(read, Expect::brief_call);
        return py::make_tuple(column_of(successors), array_of<double>(weights));
    });
}

py::object matrix_of_weights(const WeightedHandle& w) {
    const WeightMatrix matrix = without_gil(
        [&] { return w.visit([](const auto& graph) { return weight_matrix(graph); }); });
    return py::make_tuple(array_of<Integer>(matrix.starts), array_of<std::int32_t>(matrix.columns),
                          array_of<double>(matrix.weights));
}

/// Multiplies by each row of `vectors`, and writes the same row of `products`.
void multiply_by_weights(const WeightedHandle& w, bool is_transposed, py::handle vectors,
                         py::handle products) {
    const Array<const double> x(vectors);
    const Array<double> y(products);
    require_equal_lengths(x.size(), y.size());
    const WeightedOperator forward =
        w.visit([](const auto& graph) { return adjacency_operator(graph); });
    const WeightedOperator a = is_transposed ? forward.transposed() : forward;
    const std::size_t n = x.length(1);
    for (std::size_t i = 0; i < x.length(0); ++i)
        without_gil([&] { a.apply(x.values().subspan(i * n, n), y.values().subspan(i * n, n)); });
}

py::object communities_of(const WeightedHandle& w, double resolution, std::uint64_t seed,
                          py::handle on_progress) {
    const CommunityOptions options{resolution, seed, progress_to(on_progress)};
    return w.compute([&](const auto& graph) {
        auto [classes, modularity] = communities(graph, options);
        return std::pair(std::move(classes), modularity);
    });
}

double modularity_of_columns(const WeightedHandle& w, py::handle values,
                             const std::vector<std::size_t>& starts, double resolution) {
    const Column members(values);
    const Kind kind = common_kind(w.kind(), members.kind());
    const LibraryCall released;
    return by_kind(kind, [&]<PythonVertex V>() {
        return modularity(w.as<V>(), members.grouped<V>(starts), resolution);
    });
}

py::list walks_from(const WeightedHandle& w, py::handle values, std::uint64_t steps,
                    std::uint64_t seed) {
    const Column starts(values);
    return by_kind(common_kind(w.kind(), starts.kind()), [&]<PythonVertex V>() {
        const auto walks =
            without_gil([&] { return random_walks(w.as<V>(), starts.as<V>(), steps, seed); });
        py::list result;
        // They are drawn in batches, so that Ctrl-C acts and they are not all held twice.
        for (auto next = walks.begin(); next != walks.end();) {
            std::vector<std::vector<V>> batch;
            without_gil([&] {
                for (std::size_t drawn = 0; drawn < 65536 && next != walks.end(); ++next)
                    drawn += batch.emplace_back(*next).size();
            });
            for (const std::vector<V>& walk : batch) result.append(walk);
        }
        return result;
    });
}

}  // namespace

void bind_weighted_queries(py::module_& module) {
    using W = WeightedHandle;
    def_on_graph<W>(module, "weighted_graph", [](const auto& w) { return graph(w); });
    def_on_graph<W>(
        module, "weighted_vertex_count", [](const auto& w) { return vertex_count(w); },
        Expect::brief_call);
    def_on_graph<W>(module, "weighted_vertex_list", [](const auto& w) { return vertex_list(w); });
    def_on_graph<W>(module, "weighted_edge_count", [](const auto& w) { return edge_count(w); });
    def_on_graph<W>(module, "weighted_is_symmetric", [](const auto& w) { return is_symmetric(w); });
    def_on_graph<W>(module, "strengths", [](const auto& w) { return strengths(w); });
    def_on_graph<W>(module, "weighted_hash", []<PythonVertex V>(const Weighted<V>& w) {
        return std::hash<Weighted<V>>{}(w);
    });
    module.def("weighted_has_vertex", holds_vertex<W>);
    module.def("weighted_equal", [](const W& a, const W& b) {
        return a.kind() == b.kind() && without_gil([&] {
                   return by_kind(a.kind(),
                                  [&]<PythonVertex V>() { return a.as<V>() == b.as<V>(); });
               });
    });
    module.def("weight", weight_of_edge);
    module.def("weighted_successors", row_of_weights);
    module.def("weight_matrix", matrix_of_weights);
    module.def("weighted_multiply", multiply_by_weights);
    module.def("weighted_pagerank", rank_vertices<W>);
    module.def("communities", communities_of);
    module.def("modularity", modularity_of_columns);
    module.def("random_walks", walks_from);
    module.def("sample_successors", [](const W& w, py::handle value, std::uint64_t count,
                                       std::uint64_t seed) {
        return w.visit([&]<PythonVertex V>(const Weighted<V>& graph) {
            const V v = w.vertex<V>(value);
            return py::cast(without_gil([&] { return sample_successors(graph, v, count, seed); }));
        });
    });
    def_on_vertices<W>(module, "weighted_distances",
                       [](const auto& w, const auto& from) { return distances(w, from); });
    def_on_vertices<W>(module, "weighted_shortest_path", [](const auto& w, const auto& ends) {
        const auto found = shortest_path(w, ends[0], ends[1]);
        return found ? std::optional(std::pair(found->vertices, found->length)) : std::nullopt;
    });
}

}  // namespace alga::python
