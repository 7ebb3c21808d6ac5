#pragma once

#include <alga/detail/label_columns.hpp>
#include <alga/graph/graph.hpp>
#include <alga/io/read_options.hpp>

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

// These functions read tables whose rows name vertices of a graph, and throw ParseError for a row
// that names any other. They heed the options `encoding`, `verbatim`, `missing`, `decimal_comma`,
// the limits and `on_note`, and those for two columns heed `value_columns`. Each takes O(s) time,
// plus O(log n) for each row.

namespace alga {

using VertexValues = std::variant<std::vector<std::int64_t>, std::vector<double>>;
using VertexLabels = std::variant<std::vector<std::int64_t>, std::vector<std::string>>;

namespace detail {

/// Returns each listed rank once, in the file's order if `keeps_order`, and otherwise ascending.
[[nodiscard]] std::vector<Id> read_ranks(const LabelColumn& vertices, const Source& source,
                                         const ReadOptions& options, bool keeps_order);
[[nodiscard]] VertexValues read_values_by_rank(const LabelColumn& vertices, const Source& source,
                                               const ReadOptions& options,
                                               bool are_durations = false);
[[nodiscard]] VertexLabels read_labels_by_rank(const LabelColumn& vertices, const Source& source,
                                               const ReadOptions& options);
[[nodiscard]] std::vector<std::pair<Id, std::uint64_t>> read_colours_by_rank(
    const LabelColumn& vertices, const Source& source, const ReadOptions& options);

}  // namespace detail

/// Reads a list of vertices of `g`, and returns them in ascending order without repeats.
template <detail::ScalarLabel V>
[[nodiscard]] std::vector<V> read_vertices(const Graph<V>& g, const Source& source,
                                           const ReadOptions& options = {}) {
    const detail::Dag dag = detail::dag_of(g);
    return dag.labels<V>(
        detail::read_ranks(detail::label_columns<V>(dag)[0], source, options, false));
}

/// Reads a list of vertices of `g` in order of first mention, as `greedy_colouring` takes them.
template <detail::ScalarLabel V>
[[nodiscard]] std::vector<V> read_order(const Graph<V>& g, const Source& source,
                                        const ReadOptions& options = {}) {
    const detail::Dag dag = detail::dag_of(g);
    return dag.labels<V>(
        detail::read_ranks(detail::label_columns<V>(dag)[0], source, options, true));
}

/// Reads (vertex, number) rows, and returns each vertex's number in ascending order of vertex. The
/// numbers are integers if all are written as such. A vertex without a row is an error.
template <detail::ScalarLabel V>
[[nodiscard]] VertexValues read_values(const Graph<V>& g, const Source& source,
                                       const ReadOptions& options = {}) {
    const detail::LabelColumns labels = detail::label_columns<V>(detail::dag_of(g));
    return detail::read_values_by_rank(labels[0], source, options);
}

/// Reads a number for each vertex as `read_values` does, but from the column named "duration" if
/// the header has one and the options choose no other.
template <detail::ScalarLabel V>
[[nodiscard]] VertexValues read_durations(const Graph<V>& g, const Source& source,
                                          const ReadOptions& options = {}) {
    const detail::LabelColumns labels = detail::label_columns<V>(detail::dag_of(g));
    return detail::read_values_by_rank(labels[0], source, options, true);
}

/// Reads rows of a vertex and a colour, which is a number from 0 on, as `ColourConstraints` takes
/// them. A vertex may have any number of rows.
template <detail::ScalarLabel V>
[[nodiscard]] std::vector<std::pair<V, std::uint64_t>> read_colours(
    const Graph<V>& g, const Source& source, const ReadOptions& options = {}) {
    const detail::Dag dag = detail::dag_of(g);
    std::vector<std::pair<V, std::uint64_t>> colours;
    for (const auto& [rank, colour] :
         detail::read_colours_by_rank(detail::label_columns<V>(dag)[0], source, options))
        colours.emplace_back(dag.label<V>(rank), colour);
    return colours;
}

/// Reads (vertex, new label) rows, and returns each vertex's new label in ascending order of
/// vertex. A vertex without a row keeps its label. The labels are integers if
/// all are written as such.
template <detail::ScalarLabel V>
[[nodiscard]] VertexLabels read_labels(const Graph<V>& g, const Source& source,
                                       const ReadOptions& options = {}) {
    const detail::LabelColumns labels = detail::label_columns<V>(detail::dag_of(g));
    return detail::read_labels_by_rank(labels[0], source, options);
}

}  // namespace alga
