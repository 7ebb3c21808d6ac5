#pragma once

#include <alga/graph/graph.hpp>

namespace alga {

/// Combines graphs by `overlay`, as an operation for DenseOperator or `aggregate_successors`.
struct Overlay {
    static constexpr bool idempotent = true;

    template <Vertex V>
    Graph<V> operator()(const Graph<V>& g, const Graph<V>& h) const {
        return overlay(g, h);
    }
};

}  // namespace alga
