#include "module.hpp"

// The functions that make a Weighted.

namespace alga::python {
namespace {

/// Throws InvalidArgument unless the three are equally long.
template <PythonVertex V, PythonVertex W>
auto triples_of(const Column& firsts, const Column& seconds, std::span<const double> values) {
    require_equal_lengths(firsts.size(), seconds.size());
    require_equal_lengths(firsts.size(), values.size());
    return std::views::iota(std::size_t{0}, values.size()) |
           std::views::transform([&firsts, &seconds, values](std::size_t i) {
               return std::tuple<V, W, double>(firsts.at<V>(i), seconds.at<W>(i), values[i]);
           });
}

/// `vertices` is None or a column.
WeightedHandle list_weights(py::handle vertices, py::handle first, py::handle second,
                            py::handle third, bool symmetric,
                            const std::optional<std::string>& combine) {
    const py::list none;
    const bool are_given = !vertices.is_none();
    const Column given(are_given ? vertices : py::handle(none));
    const Column sources(first);
    const Column targets(second);
    const Array<const double> values(third);
    const WeightedEdgeOptions options{symmetric, rule_named(combine)};
    const Kind kind = common_kind(given.kind(), common_kind(sources.kind(), targets.kind()));
    return build_as<WeightedHandle>(kind, [&]<PythonVertex V>() {
        const auto triples = triples_of<V, V>(sources, targets, values.values());
        return are_given ? from_weighted_edges(given.as<V>(), triples, options)
                         : from_weighted_edges(triples, options);
    });
}

/// `third` and `group_weight` may each be None.
WeightedHandle project_members(py::handle first, py::handle second, py::handle third,
                               const std::string& name, py::handle group_weight,
                               const std::optional<std::string>& combine) {
    const Column members(first);
    const Column groups(second);
    std::optional<Array<const double>> values;
    if (!third.is_none()) values.emplace(third);
    const Weighting weighting = weighting_named(name);
    return by_kind(groups.kind(), [&]<PythonVertex Group>() {
        ProjectionOptions<Group> options{.combine = rule_named(combine)};
        if (!group_weight.is_none()) {
            options.group_weight = [group_weight](const Group& group, std::uint64_t size) {
                const HeldGil held;
                return call(group_weight, group, size).template cast<double>();
            };
        }
        return build_as<WeightedHandle>(members.kind(), [&]<PythonVertex V>() {
            return values ? projection(triples_of<V, Group>(members, groups, values->values()),
                                       weighting, options)
                          : projection(members.paired_with<V, Group>(groups), weighting, options);
        });
    });
}

WeightedHandle overlay_weighted(const std::vector<WeightedHandle>& graphs,
                                const std::string& combine) {
    Kind kind = Kind::end;
    for (const WeightedHandle& w : graphs) kind = common_kind(kind, w.kind());
    return build_as<WeightedHandle>(kind, [&]<PythonVertex V>() {
        return overlays(graphs | std::views::transform(&WeightedHandle::as<V>),
                        combine_named(combine));
    });
}

WeightedHandle relabel_weighted(const WeightedHandle& w, py::handle values,
                                const std::string& combine) {
    const Column images(values);
    return build_as<WeightedHandle>(images.kind(), [&]<PythonVertex W>() {
        return w.visit([&](const auto& graph) {
            require_equal_lengths(vertex_count(graph), images.size());
            std::size_t next = 0;
            return map(
                graph, [&](const auto& /*v*/) -> W { return images.at<W>(next++); },
                combine_named(combine));
        });
    });
}

WeightedHandle induce_weighted(const WeightedHandle& w, py::handle values) {
    const Array<const bool> mask(values);
    const bool keeps_any = std::ranges::any_of(mask.values(), std::identity{});
    return build_as<WeightedHandle>(keeps_any ? w.kind() : Kind::end, [&]<PythonVertex V>() {
        return keeps_any ? induce(w.as<V>(), in_turn(mask)) : Weighted<V>();
    });
}

/// `rows` is None or a column. Exactly one of `least` and `most` is given.
py::object select_weighted(const WeightedHandle& w, std::optional<double> least,
                           std::optional<std::uint64_t> most, py::handle rows,
                           py::handle on_progress) {
    return w.visit([&]<PythonVertex V>(const Weighted<V>& graph) {
        SelectOptions<V> options{.on_progress = progress_to(on_progress)};
        if (!rows.is_none()) {
            options.rows.emplace();
            for (const py::handle v : rows) options.rows->push_back(w.vertex<V>(v));
        }
        const auto select = [&] {
            return least ? at_least(graph, *least, options)
                         : strongest(graph, most.value_or(0), options);
        };
        return to_python(without_gil(select), w.kind());
    });
}

}  // namespace

void bind_weighted_builders(py::module_& module) {
    module.def("from_weighted_edges", list_weights);
    module.def("projection", project_members);
    module.def("weighted", [](const Handle& g, double weight) {
        return g.compute([&](const auto& graph) { return weighted(graph, weight); });
    });
    module.def("weighted_overlays", overlay_weighted);
    module.def("weighted_scale", [](const WeightedHandle& w, double factor) {
        return w.compute([&](const auto& graph) { return factor * graph; });
    });
    module.def("weighted_relabel", relabel_weighted);
    module.def("weighted_induce", induce_weighted);
    module.def("weighted_select", select_weighted);
    def_on_graph<WeightedHandle>(module, "weighted_transpose",
                                 [](const auto& w) { return transpose(w); });
    def_on_graph<WeightedHandle>(module, "minimum_spanning_forest",
                                 [](const auto& w) { return minimum_spanning_forest(w); });
}

}  // namespace alga::python
