#pragma once

#include <alga/detail/describe.hpp>
#include <alga/graph/graph.hpp>

#include <functional>
#include <ostream>
#include <string>

namespace alga {

namespace detail {

void write_expression(std::ostream& out, const Dag& dag,
                      const std::function<void(Id)>& write_vertex);

}  // namespace detail

/// Writes the graph's expression, such as `1 * (2 + 3)` or `empty`. An overlay or connect that is
/// used twice gets a name, as in `let $1 = 1 + 2 in $1 * $1`, so the text has O(s) terms.
template <Vertex V>
std::ostream& operator<<(std::ostream& out, const Graph<V>& g) {
    const detail::Dag dag = detail::canonical_dag_of(g);
    detail::write_expression(
        out, dag, [&](detail::Id rank) { detail::write_label(out, dag.label<V>(rank)); });
    return out;
}

/// Returns the graph's expression as text, as `<<` writes it.
template <Vertex V>
[[nodiscard]] std::string to_string(const Graph<V>& g) {
    return detail::describe(g);
}

}  // namespace alga
