#pragma once

#include <alga/algorithm/components.hpp>
#include <alga/circuit/construction.hpp>
#include <alga/weighted/weighted.hpp>

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <vector>

// Modularity is the share of the weight that lies within classes, less `resolution` times the sum
// over the classes of their share of the outgoing weight times their share of the incoming weight.
// That is Newman's definition for a symmetric graph, and Leicht and Newman's for any other. It is 0
// if the total weight is 0. All functions here throw InvalidArgument for a negative weight
// or a negative resolution.

namespace alga {

template <Vertex V>
struct Communities {
    /// Each class is ascending. Larger classes come first, and ties go to the least vertex.
    std::vector<std::vector<V>> classes;
    double modularity = 0;
};

struct CommunityOptions {
    /// A higher resolution gives more and smaller communities.
    double resolution = 1;
    std::uint64_t seed = default_seed;
    /// This is told, on the calling thread, how many rounds are done and how many there can
    /// be at most. It may throw.
    std::function<void(std::uint64_t done, std::uint64_t total)> on_progress{};
};

namespace detail {

struct RankCommunities {
    Partition partition;
    double modularity = 0;
};

[[nodiscard]] RankCommunities find_communities(const Weights& w, const CommunityOptions& options);

/// Class i is the ranks of `members` before `ends[i]`.
[[nodiscard]] double modularity_of_classes(const Weights& w, std::span<const Id> members,
                                           std::span<const std::size_t> ends, double resolution);

template <class R, class V>
concept ClassRange = std::ranges::range<R> && RangeOf<std::ranges::range_reference_t<R>, V>;

}  // namespace detail

/// Finds a partition of high modularity by the Leiden method, and returns it with its exact
/// modularity. The same seed gives the same answer. Memory is linear in the description of `w`, and
/// a round takes time linear in the listed edges and the memberships. The search samples the edges
/// of large blocks and Jaccard projections, which also cost a call of `strengths` and `modularity`.
template <Vertex V>
[[nodiscard]] Communities<V> communities(const Weighted<V>& w,
                                         const CommunityOptions& options = {}) {
    const auto [partition, modularity] = detail::find_communities(weights_of(w), options);
    const detail::LabelArray& labels = detail::labels_of(weights_of(w));
    Communities<V> result{std::vector<std::vector<V>>(partition.count), modularity};
    for (detail::Id v = 0; v < labels.size(); ++v) {
        result.classes[partition.part_of[v]].push_back(detail::as<V>(labels[v]));
    }
    return result;
}

/// Returns the modularity of a partition, given as a range of classes. It costs about as much as
/// `strengths`. Throws InvalidArgument unless the classes hold every vertex exactly once.
///
///     modularity(w, communities(w).classes) == communities(w).modularity
template <Vertex V, detail::ClassRange<V> R = std::initializer_list<std::initializer_list<V>>>
[[nodiscard]] double modularity(const Weighted<V>& w, R&& classes, double resolution = 1) {
    detail::Buffer<detail::Id> members;
    detail::Buffer<std::size_t> ends;
    for (auto&& one_class : classes) {
        for (auto&& v : detail::elements(one_class)) {
            members.push_back(detail::known_rank<V>(weights_of(w), detail::to_vertex<V>(v)));
        }
        ends.push_back(members.size());
    }
    return detail::modularity_of_classes(weights_of(w), members, ends, resolution);
}

/// Finds communities in a plain graph, where each edge weighs 1.
template <Vertex V>
[[nodiscard]] Communities<V> communities(const Graph<V>& g, const CommunityOptions& options = {}) {
    return communities(weighted(g, 1), options);
}

/// Returns the modularity of a partition of a plain graph, where each edge weighs 1.
template <Vertex V, detail::ClassRange<V> R = std::initializer_list<std::initializer_list<V>>>
[[nodiscard]] double modularity(const Graph<V>& g, R&& classes, double resolution = 1) {
    return modularity(weighted(g, 1), classes, resolution);
}

}  // namespace alga
