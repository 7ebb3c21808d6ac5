#pragma once

#include <alga/io/save.hpp>
#include <alga/weighted/weighted.hpp>

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <variant>

namespace alga {

using AnyWeighted = std::variant<Weighted<std::int64_t>, Weighted<std::string>>;

namespace detail {

/// Every file of a weighted graph starts with these bytes.
inline constexpr std::string_view weighted_magic =
    "\x89"
    "ALGW\r\n\x1A";

/// A file holds its vertices as a .alga file of a graph without edges, which these write and read.
using VertexSaver = std::function<void(const Expression& vertices, const Target&)>;
using VertexLoader =
    std::function<std::pair<Expression, LabelSpeller>(const Source&, const ReadOptions&)>;

void save_weights(const Weights& w, const Target& target, const VertexSaver& save_vertices);
[[nodiscard]] Weights load_weights(const Source& source, const ReadOptions& options,
                                   const VertexLoader& load_vertices);

}  // namespace detail

/// Stores the description of a weighted graph, whatever the target's name, in time and bytes that
/// are linear in it. V is an integer type, std::string, or a pair or tuple of those. A name that
/// ends in .gz is gzipped. A file is replaced only once the new one is complete.
///
///     save(w, path), load_weighted<V>(path) == w
template <detail::SomeWeighted W, detail::StorableLabel V = typename W::vertex_type>
void save(const W& w, const Target& target) {
    detail::save_weights(weights_of(w), target,
                         [](const auto& g, const Target& into) { save(Graph<V>(g), into); });
}

/// Reads what `save` wrote of a weighted graph, in linear time. Labels and the limits in `options`
/// are treated as by `load`. Throws FileError, ParseError or TooLarge.
template <detail::StorableLabel V>
[[nodiscard]] Weighted<V> load_weighted(const Source& source, const ReadOptions& options = {}) {
    return Weighted<V>(
        detail::load_weights(source, options, [](const Source& from, const ReadOptions& limits) {
            return std::pair(expression_of(load<V>(from, limits)), &detail::spell_label<V>);
        }));
}

/// Stores a weighted graph with vertices of any type. `parts_of(v)` gives the label of each vertex,
/// under the rules of `save_with` for a plain graph.
template <Vertex V, std::invocable<const V&> PartsOf>
void save_with(const Weighted<V>& w, const Target& target, PartsOf parts_of) {
    detail::save_weights(weights_of(w), target, [&](const auto& g, const Target& into) {
        save_with(Graph<V>(g), into, parts_of);
    });
}

/// Reads a weighted graph with labels of any shape. `make(parts)` gives the vertex for each label,
/// under the rules of `load_with`.
template <Vertex V, std::invocable<const LabelParts&> Make>
[[nodiscard]] Weighted<V> load_weighted_with(const Source& source, Make make,
                                             const ReadOptions& options = {}) {
    return Weighted<V>(
        detail::load_weights(source, options, [&](const Source& from, const ReadOptions& limits) {
            return std::pair(expression_of(load_with<V>(from, make, limits)),
                             &detail::spell_label<V>);
        }));
}

/// Reads a weighted graph with integer or text labels, whichever the file has.
[[nodiscard]] AnyWeighted load_any_weighted(const Source& source, const ReadOptions& options = {});

}  // namespace alga
