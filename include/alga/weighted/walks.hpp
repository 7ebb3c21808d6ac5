#pragma once

#include <alga/circuit/construction.hpp>
#include <alga/weighted/weighted.hpp>

#include <range/v3/view/facade.hpp>

#include <cstdint>
#include <initializer_list>
#include <ranges>
#include <vector>

// A draw picks a successor in proportion to its edge's weight, or on a plain graph uniformly. The
// first draw builds tables that are linear in the description and stay with the Weighted, so keep
// `weighted(g, 1)` to draw from one graph many times. After that a draw does not read the vertex's
// row: it takes O(log n) time, or for overlapping groups a few comparisons of two vertices' groups.
// The same seed gives the same draws. All functions here throw InvalidArgument for a negative
// weight, and UnknownVertex for a vertex that is not in the graph.

namespace alga {

namespace detail {

/// Builds the tables for draws, unless `w` has them.
void prepare_draws(const Weights& w);

[[nodiscard]] Buffer<Id> draw_successors(const Weights& w, Id from, std::uint64_t count,
                                         std::uint64_t seed);

/// Draws the walk that has this index among those with this seed.
[[nodiscard]] Buffer<Id> draw_walk(const Weights& w, Id start, std::uint64_t steps,
                                   std::uint64_t seed, std::uint64_t index);

/// A lazy forward view of walks, each of which is drawn when it is read.
template <Vertex V>
class Walks : public ranges::view_facade<Walks<V>, ranges::finite>, public std::ranges::view_base {
public:
    struct Plan {
        Weights w;
        Buffer<Id> starts;
        std::uint64_t steps;
        std::uint64_t seed;
    };

    Walks() = default;
    explicit Walks(Plan plan) : plan_(std::make_shared<const Plan>(std::move(plan))) {}

    [[nodiscard]] std::size_t size() const { return plan_ == nullptr ? 0 : plan_->starts.size(); }

private:
    friend ranges::range_access;

    struct Cursor {
        std::shared_ptr<const Plan> plan;
        std::size_t index = 0;

        [[nodiscard]] std::vector<V> read() const {
            const auto& [w, starts, steps, seed] = *plan;
            return labels_at<V>(w, draw_walk(w, starts[index], steps, seed, index));
        }
        [[nodiscard]] bool equal(const Cursor& other) const { return index == other.index; }
        void next() { ++index; }
    };

    [[nodiscard]] Cursor begin_cursor() const { return {plan_, 0}; }
    [[nodiscard]] Cursor end_cursor() const { return {plan_, size()}; }

    std::shared_ptr<const Plan> plan_;
};

}  // namespace detail

/// Draws `count` successors of `v` independently, so that one may come up several times. The result
/// is empty if `v` has no edge of positive weight.
template <Vertex V>
[[nodiscard]] std::vector<V> sample_successors(const Weighted<V>& w, detail::VertexArg<V> v,
                                               std::uint64_t count,
                                               std::uint64_t seed = default_seed) {
    const detail::Weights& weights = weights_of(w);
    return detail::labels_at<V>(
        weights, detail::draw_successors(weights, detail::known_rank<V>(weights, v), count, seed));
}

/// Returns a lazy view of one walk from each of `starts`, which may repeat. A walk is a vector of
/// its start and `steps` more vertices, or fewer if it meets a vertex with nowhere to go.
template <Vertex V, RangeOf<V> Starts = std::initializer_list<V>>
[[nodiscard]] detail::Walks<V> random_walks(const Weighted<V>& w, Starts&& starts,
                                            std::uint64_t steps,
                                            std::uint64_t seed = default_seed) {
    detail::Buffer<detail::Id> ranks;
    for (auto&& v : detail::elements(starts)) {
        ranks.push_back(detail::known_rank<V>(weights_of(w), detail::to_vertex<V>(v)));
    }
    detail::prepare_draws(weights_of(w));
    return detail::Walks<V>({weights_of(w), std::move(ranks), steps, seed});
}

/// Draws `count` successors of `v` in a plain graph, independently and each with the same chance.
template <Vertex V>
[[nodiscard]] std::vector<V> sample_successors(const Graph<V>& g, detail::VertexArg<V> v,
                                               std::uint64_t count,
                                               std::uint64_t seed = default_seed) {
    return sample_successors(weighted(g, 1), v, count, seed);
}

/// Returns a lazy view of one walk from each of `starts`, with all successors equally likely.
template <Vertex V, RangeOf<V> Starts = std::initializer_list<V>>
[[nodiscard]] detail::Walks<V> random_walks(const Graph<V>& g, Starts&& starts, std::uint64_t steps,
                                            std::uint64_t seed = default_seed) {
    return random_walks(weighted(g, 1), starts, steps, seed);
}

}  // namespace alga
