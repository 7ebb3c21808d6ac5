#include "module.hpp"

namespace alga::python {
namespace {

template <std::copy_constructible Work>
void def_binary(py::module_& module, const char* name, Work work,
                Expect expect = Expect::long_call) {
    module.def(name, [work, expect](const Handle& g, const Handle& h) {
        return build_as(
            common_kind(g.kind(), h.kind()),
            [&]<PythonVertex V>() { return work(g.as<V>(), h.as<V>()); }, expect);
    });
}

Handle relabel(const Handle& g, py::handle values) {
    const Column images(values);
    return build_as(images.kind(), [&]<PythonVertex W>() {
        return g.visit([&](const auto& graph) {
            if (images.size() != vertex_count(graph)) {
                throw InvalidArgument("there are " + std::to_string(images.size()) +
                                      " new labels for " + std::to_string(vertex_count(graph)) +
                                      " vertices; give one for each");
            }
            std::size_t next = 0;
            return map(graph, [&](const auto& /*v*/) -> W { return images.at<W>(next++); });
        });
    });
}

Handle substitute(const Handle& g, const std::vector<Handle>& parts) {
    Kind kind = Kind::end;
    for (const Handle& part : parts) kind = common_kind(kind, part.kind());
    return build_as(kind, [&]<PythonVertex W>() {
        std::size_t next = 0;
        return g.visit([&](const auto& graph) {
            return flat_map(graph, [&](const auto& /*v*/) { return parts.at(next++).as<W>(); });
        });
    });
}

py::object fold_objects(const Handle& g, const py::object& empty, const py::object& on_vertex,
                        const py::object& on_overlay, const py::object& on_connect) {
    return g.visit([&](const auto& graph) {
        // This makes the form that the fold needs.
        static_cast<void>(without_gil([&] { return leaf_count(graph); }));
        return fold(
            graph, empty, [&](const auto& v) { return call(on_vertex, v); },
            [&](const py::object& a, const py::object& b) { return call(on_overlay, a, b); },
            [&](const py::object& a, const py::object& b) { return call(on_connect, a, b); });
    });
}

py::object blocks_of(const Handle& g, std::int64_t effort) {
    return g.visit([&](const auto& graph) -> py::object {
        const auto cover = without_gil([&] { return block_cover(graph, {effort}); });
        py::list bicliques;
        for (const auto& [left, right, both_ways] : cover.bicliques)
            bicliques.append(py::make_tuple(left, right, both_ways));
        return py::make_tuple(cover.cliques, bicliques);
    });
}

Handle join(const Handle& g, py::handle value, py::handle first, py::handle second) {
    const Column added(py::make_tuple(value));
    const Column not_to(first);
    const Column not_from(second);
    const Kind kind = common_kind(common_kind(g.kind(), added.kind()),
                                  common_kind(not_to.kind(), not_from.kind()));
    return build_as(kind, [&]<PythonVertex V>() {
        return join_vertex(g.as<V>(), added.at<V>(0), not_to.as<V>(), not_from.as<V>());
    });
}

}  // namespace

void bind_transforms(py::module_& module) {
    def_on_graph(module, "transpose", [](const auto& g) { return transpose(g); });
    def_on_graph(module, "complement", [](const auto& g) { return complement(g); });
    def_on_graph(module, "simplify", [](const auto& g) { return simplify(g); });
    def_on_graph(module, "reflexive_closure", [](const auto& g) { return reflexive_closure(g); });
    def_on_graph(module, "symmetric_closure", [](const auto& g) { return symmetric_closure(g); });
    def_on_graph(module, "transitive_closure", [](const auto& g) { return transitive_closure(g); });
    def_on_graph(module, "transitive_reduction",
                 [](const auto& g) { return transitive_reduction(g); });
    module.def("compress", [](const Handle& g, std::int64_t effort) {
        return g.compute([&](const auto& graph) { return compress(graph, {effort}); });
    });
    module.def("block_cover", blocks_of);
    def_binary(
        module, "overlay", [](const auto& g, const auto& h) { return g + h; }, Expect::brief_call);
    def_binary(
        module, "connect", [](const auto& g, const auto& h) { return g * h; }, Expect::brief_call);
    def_binary(module, "compose", [](const auto& g, const auto& h) { return compose(g, h); });
    def_binary(module, "intersection",
               [](const auto& g, const auto& h) { return intersection(g, h); });
    def_binary(module, "difference", [](const auto& g, const auto& h) { return difference(g, h); });
    module.def("box", [](const Handle& g, const Handle& h) {
        const auto as_tuple = [](const std::pair<Key, Key>& v) {
            return Key::of(std::array{v.first, v.second});
        };
        return without_gil(
            [&] { return Handle(map(box(keyed(g), keyed(h)), as_tuple), Kind::tuple); });
    });
    module.def("relabel", relabel);
    module.def("flat_map", substitute);
    module.def("fold", fold_objects);
    module.def("join_vertex", join);
    module.def("induce", [](const Handle& g, py::handle values) {
        const Array<const bool> mask(values);
        return g.compute([keep = in_turn(mask)](const auto& graph) { return induce(graph, keep); });
    });
    module.def("subgraph", [](const Handle& g, py::handle values) {
        const Column kept(values);
        return build_as(common_kind(g.kind(), kept.kind()),
                        [&]<PythonVertex V>() { return subgraph(g.as<V>(), kept.as<V>()); });
    });
    module.def("remove_edges", [](const Handle& g, py::handle first, py::handle second) {
        const Column sources(first);
        const Column targets(second);
        return build_as(
            common_kind(g.kind(), common_kind(sources.kind(), targets.kind())),
            [&]<PythonVertex V>() {
                return remove_edges(g.as<V>(), sources.paired_with<V>(targets));
            },
            sources.size() > 1 ? Expect::long_call : Expect::brief_call);
    });
    module.def("split_vertex", [](const Handle& g, py::handle value, py::handle values) {
        const Column old(py::make_tuple(value));
        const Column copies(values);
        return build_as(common_kind(g.kind(), common_kind(old.kind(), copies.kind())),
                        [&]<PythonVertex V>() {
                            const Graph<V>& graph = g.as<V>();
                            if (copies.size() == 0) return remove_vertex(graph, old.at<V>(0));
                            if (copies.size() == 1)
                                return replace_vertex(graph, old.at<V>(0), copies.at<V>(0));
                            return split_vertex(graph, old.at<V>(0), copies.as<V>());
                        });
    });
}

}  // namespace alga::python
