#pragma once

#include <alga/io/read.hpp>
#include <alga/io/write.hpp>

#include <variant>
#include <vector>

namespace alga {

/// Holds a label whose shape is known only at run time, as one part or as the parts of a tuple.
using LabelParts = std::vector<std::variant<std::int64_t, std::string>>;

namespace detail {

/// Throws TooLarge for an integer that needs all 64 bits.
[[nodiscard]] LabelParts parts_at(const LabelColumns& columns, std::size_t rank);

/// Throws InvalidArgument unless the labels have one shape and ascend.
void append_parts(LabelColumns& columns, LabelParts parts);

}  // namespace detail

/// Stores the graph's expression as a .alga file, whatever the target's name. V is an integer type,
/// std::string, or a pair or tuple of those. It takes O(s) time, and at most 4.2 bytes a
/// node besides the labels.
///
///     save(g, path), identical(load<V>(path), g)
template <detail::StorableLabel V>
void save(const Graph<V>& g, const Target& target) {
    write_graph(g, target, {.format = Format::alga});
}

/// Reads a .alga file, in O(s) expected time. Integer labels load into any integer type that holds
/// them, and any other difference from the saved type throws ParseError.
template <detail::StorableLabel V>
[[nodiscard]] Graph<V> load(const Source& source, ReadOptions options = {}) {
    const detail::LabelCodec codec = detail::label_codec<V>();
    options.format = Format::alga;
    return Graph<V>(detail::read_erased(source, options, &codec).expression);
}

/// Stores a graph with vertices of any type as a .alga file, in O(s) time. `parts_of(v)` gives the
/// label of each. Throws InvalidArgument unless the labels all have one shape, of 1 to 255 parts,
/// and sort in the same order as their vertices.
template <Vertex V, std::invocable<const V&> PartsOf>
void save_with(const Graph<V>& g, const Target& target, PartsOf parts_of,
               WriteOptions options = {}) {
    const auto labels = [&](const detail::Dag& dag, bool /*is_native*/) {
        detail::LabelColumns columns;
        for (detail::Id rank = 0; rank < dag.vertex_count(); ++rank)
            detail::append_parts(columns, parts_of(dag.label<V>(rank)));
        if (columns.empty()) columns.emplace_back();
        return columns;
    };
    options.format = Format::alga;
    detail::write_erased(expression_of(g), labels, target, options);
}

/// Reads a .alga file with labels of any shape, in O(s) expected time. `make(parts)` gives the
/// vertex for each label. Throws InvalidArgument unless the vertices sort as their labels do.
///
///     save_with(g, path, parts_of), identical(load_with<V>(path, make), g)
template <Vertex V, std::invocable<const LabelParts&> Make>
[[nodiscard]] Graph<V> load_with(const Source& source, Make make, ReadOptions options = {}) {
    const auto labels = [&](const detail::LabelColumns& columns, std::size_t count) {
        std::vector<V> made;
        for (std::size_t rank = 0; rank < count; ++rank) {
            made.push_back(make(detail::parts_at(columns, rank)));
            if (rank != 0 && !(made[rank - 1] < made[rank]))
                throw InvalidArgument("load_with needs vertices in the order of their labels");
        }
        return detail::make_labels<V>(made, [](const V& v) { return v; });
    };
    const detail::LabelCodec codec{{}, labels};
    options.format = Format::alga;
    return Graph<V>(detail::read_erased(source, options, &codec).expression);
}

}  // namespace alga
