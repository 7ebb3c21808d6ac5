#pragma once

#include <alga/graph/graph.hpp>

#include <concepts>
#include <utility>

namespace alga::detail {

/// A function of a graph that goes to the right of a `|`. Two stages make a longer one.
template <std::move_constructible F>
struct Stage {
    F apply;

    template <Vertex V>
        requires std::invocable<const F&, const Graph<V>&>
    [[nodiscard]] friend auto operator|(const Graph<V>& g, const Stage& stage) {
        return stage.apply(g);
    }
};

template <std::move_constructible F>
[[nodiscard]] Stage<F> stage(F apply) {
    return {std::move(apply)};
}

template <std::move_constructible F, std::move_constructible G>
[[nodiscard]] auto operator|(Stage<F> first, Stage<G> second) {
    return stage([f = std::move(first), g = std::move(second)](const AnyGraph auto& graph) {
        return graph | f | g;
    });
}

}  // namespace alga::detail
