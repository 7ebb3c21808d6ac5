#pragma once

#include <alga/construct/from_groups.hpp>
#include <alga/weighted/from_weighted_edges.hpp>

#include <cstdint>
#include <functional>
#include <optional>

namespace alga {

/// Chooses the weight of the edge between two members. Below, a and b are their values in a group,
/// and c is that group's weight. All three are 1 unless given. Sums are over the shared groups.
enum class Weighting {
    /// The weight is the sum of c a b.
    count,
    /// The weight is the sum of c a b / (k - 1), where the group has k members.
    newman,
    /// The weight is the sum of c a b, divided by sqrt(p q), where p and q are the two members'
    /// sums of c a a and c b b over all their own groups.
    cosine,
    /// The weight is the sum of c min(a, b), divided by the sum of c max(a, b) over the
    /// groups of either member.
    jaccard,
};

template <Vertex Group>
struct ProjectionOptions {
    /// This gives a group's weight, at least 0, from its name and its number of distinct members.
    /// Under `count` and `newman` it is not called for a group of one member, which makes no edge.
    std::function<double(const Group& group, std::uint64_t size)> group_weight{};
    /// This combines the values of a repeated membership. If unset, several values are an error.
    std::optional<Combine> combine{};
};

/// Matches any range of (member, group, value) tuples. Functions read such a range only once.
template <class R>
concept ValuedMembershipRange = detail::TripleRange<R> && Vertex<detail::ElementVertex<0, R>> &&
                                Vertex<detail::ElementVertex<1, R>>;

namespace detail {

struct ProjectionInput {
    Numbered members;
    Numbered groups;
    Buffer<double> values;  ///< Empty if the memberships have none.
    Weighting weighting;
    std::optional<Combine> combine;
    std::function<double(const void* group, std::uint64_t size)> group_weight;
    LabelSpeller spell_member;
    LabelSpeller spell_group;
};

[[nodiscard]] Weights project(const ProjectionInput& input);

}  // namespace detail

/// Makes a weighted graph with edges between any two distinct members that share a group, from
/// (member, group) pairs or (member, group, value) triples. A repeated pair counts once. Time and
/// memory are linear in the memberships, besides sorting the names. Throws InvalidArgument for a
/// value or a group's weight that is not finite, for a negative group weight, and for a
/// negative value under `jaccard`.
///
///     graph(projection(pairs, weighting)) == from_memberships(pairs)
template <class R>
    requires MembershipRange<R> || ValuedMembershipRange<R>
[[nodiscard]] Weighted<detail::ElementVertex<0, R>> projection(
    R&& memberships, Weighting weighting = Weighting::count,
    const ProjectionOptions<detail::ElementVertex<1, R>>& options = {}) {
    using Member = detail::ElementVertex<0, R>;
    using Group = detail::ElementVertex<1, R>;
    detail::Numbering<Member> members;
    detail::Numbering<Group> groups;
    detail::Buffer<double> values;
    for (auto&& membership : memberships) {
        members.push(std::get<0>(membership));
        groups.push(std::get<1>(membership));
        if constexpr (ValuedMembershipRange<R>) {
            values.push_back(static_cast<double>(std::get<2>(membership)));
        }
    }
    const auto group_weight = [&](const void* group, std::uint64_t size) {
        return options.group_weight ? options.group_weight(detail::as<Group>(group), size) : 1.0;
    };
    return Weighted<Member>(detail::project(
        {members.finish(), groups.finish(), std::move(values), weighting, options.combine,
         group_weight, detail::spell_label<Member>, detail::spell_label<Group>}));
}

/// Makes a projection from a list in braces, such as `{{"Ann", "chess"}, {"Bob", "chess"}}`.
template <detail::VertexLike V>
[[nodiscard]] auto projection(std::initializer_list<std::initializer_list<V>> pairs,
                              Weighting weighting = Weighting::count,
                              const ProjectionOptions<detail::Owned<V>>& options = {}) {
    return projection(detail::pairs_of(pairs), weighting, options);
}

}  // namespace alga
