#pragma once

#include <alga/circuit/semigroups.hpp>
#include <alga/graph/graph.hpp>

#include <concepts>
#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <variant>
#include <vector>

namespace alga {

/// Chooses how several weights of one edge become one, and is `Sum{}`, `Min{}` or `Max{}`.
using Combine = std::variant<Sum, Min, Max>;

namespace detail {

class WeightedState;

/// A weighted graph with its vertex type erased. It is never null.
using Weights = std::shared_ptr<const WeightedState>;

/// Spells a vertex for a message.
using LabelSpeller = std::string (*)(const void* label);

template <Vertex V>
[[nodiscard]] std::string spell_label(const void* label) {
    return describe(as<V>(label));
}

[[nodiscard]] Weights no_weights();
[[nodiscard]] Weights uniform_weights(const Expression& g, double weight, LabelSpeller spell);
[[nodiscard]] Weights overlay_weights(std::span<const Weights> operands, Combine combine);
[[nodiscard]] Weights scale_weights(const Weights& w, double factor);
[[nodiscard]] Expression edges_of_weights(const Weights& w);
[[nodiscard]] bool are_equal_weights(const Weights& a, const Weights& b);
[[nodiscard]] std::uint64_t hash_weights(const Weights& w);

/// The vertices in ascending order. A vertex's rank is its index here.
[[nodiscard]] const LabelArray& labels_of(const Weights& w);

/// The rank of `v`, or `none`.
template <Vertex V>
[[nodiscard]] Id find_rank(const Weights& w, VertexArg<V> v) {
    if (!fits<V>(v)) return none;
    return labels_of(w).find(std::addressof(static_cast<const V&>(v)));
}

/// The rank of `v`, which must be in the graph.
template <Vertex V>
[[nodiscard]] Id known_rank(const Weights& w, const V& v) {
    const Id rank = labels_of(w).find(std::addressof(v));
    if (rank == none) Dag::throw_unknown(v);
    return rank;
}

template <Vertex V>
[[nodiscard]] std::vector<V> labels_at(const Weights& w, std::span<const Id> ranks) {
    const LabelArray& labels = labels_of(w);
    std::vector<V> result;
    result.reserve(ranks.size());
    for (const Id rank : ranks) result.push_back(as<V>(labels[rank]));
    return result;
}

}  // namespace detail

/// Holds an immutable directed graph with a finite weight on each edge. An edge of weight 0 is
/// still an edge. Its "description" is a sum of "layers", each of which is a list of weighted
/// edges, a "block" (a graph with one weight on all edges) or a `projection`. Its memory is linear
/// in that description, however many edges there are. It copies in O(1) time,
/// and threads may share it.
template <Vertex V>
class Weighted {
public:
    using vertex_type = V;

    /// Makes the graph without vertices.
    Weighted() : weights_(detail::no_weights()) {}

    /// Only the library calls this constructor.
    explicit Weighted(detail::Weights weights) : weights_(std::move(weights)) {}

    // These are declared so that a move copies, and leaves a usable graph behind.
    Weighted(const Weighted&) = default;
    Weighted& operator=(const Weighted&) = default;

private:
    friend const detail::Weights& weights_of(const Weighted& w) { return w.weights_; }

    detail::Weights weights_;
};

namespace detail {

/// An overload for Weighted of a function on graphs is a template on this and not on the vertex
/// type, so that `overlay<int>` still names one function, which can be passed to another.
template <class W>
concept SomeWeighted = std::same_as<W, Weighted<typename W::vertex_type>>;

}  // namespace detail

/// Gives every edge of `g` the same weight, in O(s) time and memory. Throws InvalidArgument if the
/// weight is not finite.
///
///     graph(weighted(g, c)) == g
template <Vertex V>
[[nodiscard]] Weighted<V> weighted(const Graph<V>& g, double weight) {
    return Weighted<V>(detail::uniform_weights(expression_of(g), weight, detail::spell_label<V>));
}

/// Returns the vertices and edges without their weights. The first call takes time linear in the
/// description of `w`, and later ones O(1).
template <Vertex V>
[[nodiscard]] Graph<V> graph(const Weighted<V>& w) {
    return Graph<V>(detail::edges_of_weights(weights_of(w)));
}

/// Returns the vertices and edges of both graphs. An edge that both have gets the two weights
/// combined. Sum only joins the two descriptions. Min and Max cost an `intersection` for each two
/// blocks that overlap, and list the edges of any projection, or throw
/// TooLarge if those do not fit.
///
///     graph(overlay(a, b)) == graph(a) + graph(b)        overlay(a, a, Min{}) == a
template <detail::SomeWeighted W, Vertex V = typename W::vertex_type>
[[nodiscard]] Weighted<V> overlay(const W& a, const W& b, Combine combine = Sum{}) {
    const detail::Weights both[] = {weights_of(a), weights_of(b)};
    return Weighted<V>(detail::overlay_weights(both, combine));
}

/// Overlays a whole range of weighted graphs at once, which is quicker than one at a time.
template <std::ranges::range R>
    requires detail::SomeWeighted<std::ranges::range_value_t<R>>
[[nodiscard]] std::ranges::range_value_t<R> overlays(R&& graphs, Combine combine = Sum{}) {
    std::vector<detail::Weights> operands;
    for (const auto& w : graphs) operands.push_back(weights_of(w));
    return std::ranges::range_value_t<R>(detail::overlay_weights(operands, combine));
}

/// Returns `overlay(a, b)`, which adds the weights of the edges that both graphs have.
template <Vertex V>
[[nodiscard]] Weighted<V> operator+(const Weighted<V>& a, const Weighted<V>& b) {
    return overlay(a, b);
}

template <Vertex V>
Weighted<V>& operator+=(Weighted<V>& a, const Weighted<V>& b) {
    return a = overlay(a, b);
}

/// Multiplies every weight by `factor`, without copying any. Throws InvalidArgument if a weight
/// would not be finite.
///
///     graph(c * w) == graph(w)        c * weighted(g, d) == weighted(g, c * d)
template <Vertex V>
[[nodiscard]] Weighted<V> operator*(double factor, const Weighted<V>& w) {
    return Weighted<V>(detail::scale_weights(weights_of(w), factor));
}

template <Vertex V>
[[nodiscard]] Weighted<V> operator*(const Weighted<V>& w, double factor) {
    return factor * w;
}

/// Returns whether the two have the same vertices, edges and weights, however they were written. It
/// takes linear time for equal descriptions, costs as much as comparing plain graphs for listed
/// edges and blocks, and otherwise reads rows up to the first difference.
template <Vertex V>
[[nodiscard]] bool operator==(const Weighted<V>& a, const Weighted<V>& b) {
    return detail::are_equal_weights(weights_of(a), weights_of(b));
}

}  // namespace alga

/// Hashes equal weighted graphs alike. It reads the vertices and a few rows.
template <alga::Vertex V>
struct std::hash<alga::Weighted<V>> {
    std::size_t operator()(const alga::Weighted<V>& w) const {
        return alga::detail::hash_weights(weights_of(w));
    }
};
