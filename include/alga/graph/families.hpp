#pragma once

#include <alga/detail/braces.hpp>
#include <alga/detail/numbering.hpp>
#include <alga/graph/graph.hpp>

#include <concepts>
#include <cstddef>
#include <functional>
#include <initializer_list>
#include <ranges>
#include <set>
#include <span>
#include <utility>
#include <vector>

// These functions make standard graphs. Where one takes "linear time", its time and its nodes are
// linear in its input, besides sorting the vertices.

namespace alga {

namespace detail {

enum class Family { vertices, edges, path, circuit, clique, complete };
[[nodiscard]] Dag make_family(Family family, const Numbered& vertices);

enum class GroupFamily { biclique, stars, multipartite };
[[nodiscard]] Dag make_family(GroupFamily family, const Groups& groups);

template <VertexRange R>
[[nodiscard]] Graph<VertexOf<R>> family(Family which, R& range) {
    return Graph<VertexOf<R>>(make_family(which, number<VertexOf<R>>(range)));
}

template <class R>
concept GraphRange = std::ranges::range<R> && AnyGraph<std::ranges::range_value_t<R>>;

[[nodiscard]] Expression combine_all(std::span<const Expression> parts, bool connect);

template <GraphRange R>
[[nodiscard]] std::ranges::range_value_t<R> combine_graphs(R& graphs, bool connect) {
    using G = std::ranges::range_value_t<R>;
    std::vector<Expression> parts;
    if constexpr (std::ranges::sized_range<R>) parts.reserve(std::ranges::size(graphs));
    for (const G& g : graphs) parts.push_back(expression_of(g));
    return G(combine_all(parts, connect));
}

}  // namespace detail

/// Makes a graph with these vertices and no edges, in linear time.
template <VertexRange R>
[[nodiscard]] auto vertices(R&& range) {
    return detail::family(detail::Family::vertices, range);
}

/// Makes a graph with an edge from each listed vertex to the next, in linear time.
template <VertexRange R>
[[nodiscard]] auto path(R&& range) {
    return detail::family(detail::Family::path, range);
}

/// Makes a path through the vertices plus an edge from the last to the first, in linear time.
///
///     circuit({v}) == edge(v, v)
template <VertexRange R>
[[nodiscard]] auto circuit(R&& range) {
    return detail::family(detail::Family::circuit, range);
}

/// Makes a graph with an edge from each listed vertex to every later one, in linear time.
///
///     clique(xs ++ ys) == clique(xs) * clique(ys)
template <VertexRange R>
[[nodiscard]] auto clique(R&& range) {
    return detail::family(detail::Family::clique, range);
}

/// Makes a graph with edges both ways between any two distinct vertices, in linear time.
///
///     complete_graph(xs) == complement(vertices(xs))
template <VertexRange R>
[[nodiscard]] auto complete_graph(R&& range) {
    return detail::family(detail::Family::complete, range);
}

/// Overlays one `edge` for each pair, in linear time. For the edges of a dense graph,
/// `from_edges` needs fewer nodes.
template <EdgeRange R>
[[nodiscard]] Graph<detail::EndpointOf<R>> edges(R&& pairs) {
    using V = detail::EndpointOf<R>;
    detail::Numbering<V> ends;
    ends.push_endpoints(pairs);
    return Graph<V>(detail::make_family(detail::Family::edges, ends.finish()));
}

/// Returns the overlay of all the graphs, in linear time.
template <detail::GraphRange R>
[[nodiscard]] auto overlays(R&& graphs) {
    return detail::combine_graphs(graphs, false);
}

/// Overlays the graphs and connects each to every later one, in linear time.
template <detail::GraphRange R>
[[nodiscard]] auto connects(R&& graphs) {
    return detail::combine_graphs(graphs, true);
}

/// Makes a graph with an edge from each of `sources` to each of `targets`, in linear time.
///
///     biclique(xs, ys) == vertices(xs) * vertices(ys)
template <VertexRange Sources, RangeOf<detail::VertexOf<Sources>> Targets =
                                   std::initializer_list<detail::VertexOf<Sources>>>
[[nodiscard]] auto biclique(Sources&& sources, Targets&& targets) {
    using V = detail::VertexOf<Sources>;
    const auto groups = detail::collect_groups<V>([&](auto& numbering, auto end_group) {
        numbering.push_all(sources);
        end_group();
        numbering.push_all(targets);
        end_group();
    });
    return Graph<V>(detail::make_family(detail::GroupFamily::biclique, groups));
}

/// Makes a graph with an edge from `centre` to each of `leaves`, in linear time.
template <detail::VertexLike V, RangeOf<detail::Owned<V>> R = std::initializer_list<V>>
[[nodiscard]] Graph<detail::Owned<V>> star(V centre, R&& leaves) {
    return biclique(std::span<const V>(std::addressof(centre), 1), leaves);
}

/// Overlays one `star` for each (centre, leaves) pair, in linear time.
template <AdjacencyRange R>
[[nodiscard]] auto stars(R&& rows) {
    using V = detail::PairElement<0, R>;
    const auto groups = detail::collect_groups<V>([&](auto& numbering, auto end_group) {
        for (auto&& row : rows) {
            numbering.push(std::get<0>(row));
            numbering.push_all(std::get<1>(row));
            end_group();
        }
    });
    return Graph<V>(detail::make_family(detail::GroupFamily::stars, groups));
}

/// Makes a graph with edges both ways between any two vertices of different parts, in linear time.
template <detail::GroupRange Parts>
[[nodiscard]] auto complete_multipartite(Parts&& parts) {
    return Graph<detail::MemberOf<Parts>>(
        detail::make_family(detail::GroupFamily::multipartite, detail::number_groups(parts)));
}

/// Makes a graph with an edge from each vertex v to each of `children(v)`, starting from `roots`.
/// `children` is called once per vertex, even if one is met twice. It takes O((n + m) log n) time.
template <VertexRange Roots, std::invocable<const detail::VertexOf<Roots>&> Children>
    requires RangeOf<std::invoke_result_t<Children&, const detail::VertexOf<Roots>&>,
                     detail::VertexOf<Roots>>
[[nodiscard]] auto forest(Roots&& roots, Children children) {
    using V = detail::VertexOf<Roots>;
    std::set<V> seen;
    std::vector<const V*> queue;
    const auto meet = [&](const auto& v) {
        if (const auto [at, is_new] = seen.emplace(v); is_new) queue.push_back(std::addressof(*at));
    };
    for (auto&& root : detail::elements(roots)) meet(root);
    const auto groups = detail::collect_groups<V>([&](auto& numbering, auto end_group) {
        // The queue grows during the loop.
        for (std::size_t next = 0; next < queue.size();) {
            const V& parent = *queue[next++];
            numbering.push(parent);
            for (auto&& child : std::invoke(children, parent)) {
                numbering.push(child);
                meet(child);
            }
            end_group();
        }
    });
    return Graph<V>(detail::make_family(detail::GroupFamily::stars, groups));
}

/// Makes the `forest` that grows from the single vertex `root`, in O((n + m) log n) time.
template <detail::VertexLike V, std::invocable<const detail::Owned<V>&> Children>
[[nodiscard]] Graph<detail::Owned<V>> tree(V root, Children children) {
    return forest(std::initializer_list<V>{root}, std::move(children));
}

// These overloads take lists in braces, as in `path({1, 2, 3})`.

template <detail::VertexLike V>
[[nodiscard]] auto vertices(std::initializer_list<V> list) {
    return vertices(std::span(list));
}

template <detail::VertexLike V>
[[nodiscard]] auto path(std::initializer_list<V> list) {
    return path(std::span(list));
}

template <detail::VertexLike V>
[[nodiscard]] auto circuit(std::initializer_list<V> list) {
    return circuit(std::span(list));
}

template <detail::VertexLike V>
[[nodiscard]] auto clique(std::initializer_list<V> list) {
    return clique(std::span(list));
}

template <detail::VertexLike V>
[[nodiscard]] auto complete_graph(std::initializer_list<V> list) {
    return complete_graph(std::span(list));
}

template <detail::VertexLike V>
[[nodiscard]] auto biclique(std::initializer_list<V> sources, std::initializer_list<V> targets) {
    return biclique(std::span(sources), std::span(targets));
}

template <detail::VertexLike V, RangeOf<detail::Owned<V>> Targets>
[[nodiscard]] auto biclique(std::initializer_list<V> sources, Targets&& targets) {
    return biclique(std::span(sources), targets);
}

template <detail::VertexLike V>
[[nodiscard]] auto edges(std::initializer_list<std::initializer_list<V>> pairs) {
    return edges(detail::pairs_of(pairs));
}

template <detail::Pair P>
[[nodiscard]] auto edges(std::initializer_list<P> pairs) {
    return edges(std::span(pairs));
}

template <Vertex V>
[[nodiscard]] auto overlays(std::initializer_list<Graph<V>> graphs) {
    return overlays(std::span(graphs));
}

template <Vertex V>
[[nodiscard]] auto connects(std::initializer_list<Graph<V>> graphs) {
    return connects(std::span(graphs));
}

template <detail::VertexLike V>
[[nodiscard]] auto complete_multipartite(std::initializer_list<std::initializer_list<V>> parts) {
    return complete_multipartite(std::span(parts));
}

template <std::integral V = int>
[[nodiscard]] auto stars(std::initializer_list<std::pair<V, std::vector<V>>> rows) {
    return stars(std::span(rows));
}

template <std::same_as<std::string> V = std::string>
[[nodiscard]] auto stars(std::initializer_list<std::pair<V, std::vector<V>>> rows) {
    return stars(std::span(rows));
}

template <detail::VertexLike V, std::invocable<const detail::Owned<V>&> Children>
[[nodiscard]] auto forest(std::initializer_list<V> roots, Children children) {
    return forest(std::span(roots), std::move(children));
}

}  // namespace alga
