#include "module.hpp"

namespace alga::python {
namespace {

/// `vertices` is None, a count or a column. `build` takes what the C++ builder does before its
/// options.
template <std::copy_constructible Build>
Handle from_pairs(py::handle vertices, py::handle first, py::handle second, Build build) {
    const Column sources(first);
    const Column targets(second);
    const Kind kind = common_kind(sources.kind(), targets.kind());
    if (vertices.is_none()) {
        return build_as(kind,
                        [&]<PythonVertex V>() { return build(sources.paired_with<V>(targets)); });
    }
    if (py::isinstance<py::int_>(vertices)) {
        static_cast<void>(common_kind(kind, Kind::integer));
        const Integer n = to_integer(vertices);
        return without_gil([&] { return Handle(build(n, sources.paired_with<Integer>(targets))); });
    }
    const Column given(vertices);
    return build_as(common_kind(kind, given.kind()), [&]<PythonVertex V>() {
        return build(given.as<V>(), sources.paired_with<V>(targets));
    });
}

template <std::copy_constructible Build>
void def_family(py::module_& module, const char* name, Build build) {
    module.def(name, [build](py::handle values) {
        const Column column(values);
        return build_as(column.kind(), [&]<PythonVertex V>() { return build(column.as<V>()); });
    });
}

template <std::copy_constructible Build>
void def_grouped(py::module_& module, const char* name, Build build) {
    module.def(name, [build](py::handle values, const std::vector<std::size_t>& starts) {
        const Column members(values);
        return build_as(members.kind(),
                        [&]<PythonVertex V>() { return build(members.grouped<V>(starts)); });
    });
}

/// The package ranks the ends and numbers the keys, so that both may be of any type.
Handle intervals(py::handle vertices, py::handle first, py::handle second, py::handle within,
                 bool closed) {
    const Column labels(vertices);
    const Column begins(first);
    const Column ends(second);
    const Column keys(within);
    return build_as(labels.kind(), [&]<PythonVertex V>() {
        IntervalOptions options{.closed = closed};
        if (keys.kind() == Kind::integer) options.within = keys.as<Integer>();
        return from_intervals(labels.as<V>(), begins.paired_with<Integer>(ends), options);
    });
}

/// The package numbers the groups.
Handle memberships(py::handle first, py::handle second) {
    const Column members(first);
    const Column groups(second);
    static_cast<void>(common_kind(groups.kind(), Kind::integer));
    return build_as(members.kind(), [&]<PythonVertex V>() {
        return from_memberships(members.paired_with<V, Integer>(groups));
    });
}

Handle two_sides(py::handle left_side, py::handle right_side, py::handle first, py::handle second) {
    const Column left(left_side);
    const Column right(right_side);
    const Column sources(first);
    const Column targets(second);
    const Kind kind = common_kind(common_kind(left.kind(), right.kind()),
                                  common_kind(sources.kind(), targets.kind()));
    return build_as(kind, [&]<PythonVertex V>() {
        return biclique_except(left.as<V>(), right.as<V>(), sources.paired_with<V>(targets));
    });
}

Handle combine_all(const std::vector<Handle>& graphs, bool is_connect) {
    Kind kind = Kind::end;
    for (const Handle& g : graphs) kind = common_kind(kind, g.kind());
    return build_as(kind, [&]<PythonVertex V>() {
        const auto typed = graphs | std::views::transform(&Handle::as<V>);
        return is_connect ? connects(typed) : overlays(typed);
    });
}

}  // namespace

void bind_builders(py::module_& module) {
    module.def("vertex", [](py::handle v) {
        const Kind kind = tag_of(v);
        return kind == Kind::integer ? Handle(vertex(to_integer(v)))
                                     : Handle(vertex(to_key(v)), kind);
    });
    module.def("edge", [](py::handle u, py::handle v) {
        const Kind kind = common_kind(tag_of(u), tag_of(v));
        return kind == Kind::integer ? Handle(edge(to_integer(u), to_integer(v)))
                                     : Handle(edge(to_key(u), to_key(v)), kind);
    });
    module.def("from_complement", [](py::handle vertices, py::handle sources, py::handle targets,
                                     bool symmetric, bool self_loops,
                                     const std::string& construction, std::uint64_t seed) {
        const ComplementOptions options{symmetric, self_loops, construction_named(construction),
                                        seed};
        return from_pairs(vertices, sources, targets,
                          [&](const auto&... all) { return from_complement(all..., options); });
    });
    module.def("from_edges",
               [](py::handle vertices, py::handle sources, py::handle targets, bool symmetric) {
                   return from_pairs(vertices, sources, targets, [&](const auto&... all) {
                       return from_edges(all..., EdgeOptions{symmetric});
                   });
               });
    module.def("edges", [](py::handle first, py::handle second) {
        const Column sources(first);
        const Column targets(second);
        return build_as(common_kind(sources.kind(), targets.kind()),
                        [&]<PythonVertex V>() { return edges(sources.paired_with<V>(targets)); });
    });
    module.def("from_intervals", intervals);
    module.def("from_memberships", memberships);
    module.def("biclique_except", two_sides);
    module.def("combine_all", combine_all);
    def_family(module, "vertices", [](const auto& range) { return vertices(range); });
    def_family(module, "path", [](const auto& range) { return path(range); });
    def_family(module, "circuit", [](const auto& range) { return circuit(range); });
    def_family(module, "clique", [](const auto& range) { return clique(range); });
    def_family(module, "complete_graph", [](const auto& range) { return complete_graph(range); });
    def_grouped(module, "from_groups", [](const auto& groups) { return from_groups(groups); });
    def_grouped(module, "complete_multipartite",
                [](const auto& parts) { return complete_multipartite(parts); });
    module.def("de_bruijn", [](std::size_t length, const Handle& alphabet) {
        return without_gil([&] {
            const auto words = de_bruijn(length, vertex_list(keyed(alphabet)));
            return Handle(map(words, [](const std::vector<Key>& word) { return Key::of(word); }),
                          Kind::tuple);
        });
    });
}

}  // namespace alga::python
