#pragma once

#include <alga/io/read.hpp>
#include <alga/io/write.hpp>

namespace alga {

/// Stores the expression itself as a .alga file, whatever the target's name. V is an integer type,
/// std::string, or a pair or tuple of those. O(s) time, and at most 4.2 bytes a node plus labels.
///
///     save(g, path), identical(load<V>(path), g)
template <detail::StorableLabel V>
void save(const Graph<V>& g, const Target& target) {
    write_graph(g, target, {.format = Format::alga});
}

/// Reads a .alga file. Integer labels load into any integer type that holds them; any other
/// difference from the saved type is a ParseError. O(s) expected.
template <detail::StorableLabel V>
[[nodiscard]] Graph<V> load(const Source& source, ReadOptions options = {}) {
    const detail::LabelCodec codec = detail::label_codec<V>();
    options.format = Format::alga;
    return Graph<V>(detail::read_erased(source, options, &codec).expression);
}

}  // namespace alga
