#pragma once

#include <alga/detail/label_columns.hpp>
#include <alga/graph/graph.hpp>
#include <alga/io/read_options.hpp>

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

// Tables whose first column names vertices of a graph. A row that names any other is a ParseError.
// Of the options they heed `encoding`, `verbatim`, the limits and `on_note`. Each takes O(s), and
// O(log n) a row.

namespace alga {

using VertexValues = std::variant<std::vector<std::int64_t>, std::vector<double>>;
using VertexLabels = std::variant<std::vector<std::int64_t>, std::vector<std::string>>;

namespace detail {

/// Each once, as the file has them or else ascending.
[[nodiscard]] std::vector<Id> read_ranks(const LabelColumn& vertices, const Source& source,
                                         const ReadOptions& options, bool keeps_order);
[[nodiscard]] VertexValues read_values_by_rank(const LabelColumn& vertices, const Source& source,
                                               const ReadOptions& options);
[[nodiscard]] VertexLabels read_labels_by_rank(const LabelColumn& vertices, const Source& source,
                                               const ReadOptions& options);

}  // namespace detail

/// The vertices of `g` that a file lists, in ascending order and without repeats.
template <detail::ScalarLabel V>
[[nodiscard]] std::vector<V> read_vertices(const Graph<V>& g, const Source& source,
                                           const ReadOptions& options = {}) {
    const detail::Dag dag = detail::dag_of(g);
    return dag.labels<V>(
        detail::read_ranks(detail::label_columns<V>(dag)[0], source, options, false));
}

/// The same in the order in which the file first names them, as `greedy_colouring` takes them.
template <detail::ScalarLabel V>
[[nodiscard]] std::vector<V> read_order(const Graph<V>& g, const Source& source,
                                        const ReadOptions& options = {}) {
    const detail::Dag dag = detail::dag_of(g);
    return dag.labels<V>(
        detail::read_ranks(detail::label_columns<V>(dag)[0], source, options, true));
}

/// A number for each vertex, in ascending order of vertex, from rows of (vertex, number).
/// They are integers if all are written as such. A vertex without a row is an error.
template <detail::ScalarLabel V>
[[nodiscard]] VertexValues read_values(const Graph<V>& g, const Source& source,
                                       const ReadOptions& options = {}) {
    const detail::LabelColumns labels = detail::label_columns<V>(detail::dag_of(g));
    return detail::read_values_by_rank(labels[0], source, options);
}

/// A new label for each vertex, in ascending order of vertex, from rows of (vertex, new label).
/// A vertex without a row keeps its label. They are integers if all are written as such.
template <detail::ScalarLabel V>
[[nodiscard]] VertexLabels read_labels(const Graph<V>& g, const Source& source,
                                       const ReadOptions& options = {}) {
    const detail::LabelColumns labels = detail::label_columns<V>(detail::dag_of(g));
    return detail::read_labels_by_rank(labels[0], source, options);
}

}  // namespace alga
