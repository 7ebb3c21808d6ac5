#pragma once

#include <alga/detail/braces.hpp>
#include <alga/detail/numbering.hpp>
#include <alga/graph/graph.hpp>

#include <initializer_list>
#include <tuple>
#include <utility>

namespace alga {

/// Matches any range of (member, group) pairs. The two may be of different vertex types.
template <class R>
concept MembershipRange =
    detail::PairRange<R> && Vertex<detail::PairElement<0, R>> && Vertex<detail::PairElement<1, R>>;

namespace detail {

/// Each cell is a group's number and a member's rank.
struct Memberships {
    LabelArray members;
    std::size_t group_count;
    Buffer<Cell> cells;
};

[[nodiscard]] Memberships memberships_of(const Groups& groups);
[[nodiscard]] Memberships memberships_of(const Numbered& members, const Numbered& groups);

template <MembershipRange R>
[[nodiscard]] Memberships number_memberships(R&& pairs) {
    Numbering<PairElement<0, R>> members;
    Numbering<PairElement<1, R>> groups;
    for (auto&& pair : pairs) {
        members.push(std::get<0>(pair));
        groups.push(std::get<1>(pair));
    }
    return memberships_of(members.finish(), groups.finish());
}

[[nodiscard]] Dag from_memberships(Memberships memberships);

}  // namespace detail

/// Makes a graph with edges both ways between any two distinct members of a group. A lone member is
/// still a vertex, and a repeat within a group counts once. For k memberships it takes at most n +
/// 2k nodes and O(k) expected time, besides sorting the vertices and each group.
///
///     from_groups(groups) == overlays(groups | transform(complete_graph))
template <detail::GroupRange R>
[[nodiscard]] Graph<detail::MemberOf<R>> from_groups(R&& groups) {
    return Graph<detail::MemberOf<R>>(
        detail::from_memberships(detail::memberships_of(detail::number_groups(groups))));
}

/// Makes the graph of `from_groups` from (member, group) pairs in any order, at the same cost. Only
/// the members become vertices.
template <MembershipRange R>
[[nodiscard]] Graph<detail::PairElement<0, R>> from_memberships(R&& pairs) {
    return Graph<detail::PairElement<0, R>>(
        detail::from_memberships(detail::number_memberships(pairs)));
}

// These overloads take lists in braces, as in `from_memberships({{"Ann", 1}, {"Bob", 1}})`.

template <detail::VertexLike V>
[[nodiscard]] auto from_groups(std::initializer_list<std::initializer_list<V>> groups) {
    return from_groups(std::span(groups));
}

template <detail::VertexLike V>
[[nodiscard]] auto from_memberships(std::initializer_list<std::initializer_list<V>> pairs) {
    return from_memberships(detail::pairs_of(pairs));
}

template <std::same_as<std::string> Member = std::string, std::integral Group = int>
[[nodiscard]] auto from_memberships(std::initializer_list<std::pair<Member, Group>> pairs) {
    return from_memberships(std::span(pairs));
}

template <std::integral Member = int, std::same_as<std::string> Group = std::string>
[[nodiscard]] auto from_memberships(std::initializer_list<std::pair<Member, Group>> pairs) {
    return from_memberships(std::span(pairs));
}

}  // namespace alga
