#pragma once

#include <alga/construct/from_groups.hpp>
#include <alga/query/aggregate.hpp>

// A graph has each edge once, however many groups its ends share. The functions here count a
// neighbour once for each shared group.

namespace alga {

namespace detail {

[[nodiscard]] DenseOperator shared_groups_operator(const Memberships& memberships);

template <Vertex V, std::invocable<const V&> F, Semigroup<ResultOn<F, V>> Op>
[[nodiscard]] auto aggregate_shared(const Memberships& memberships, F& value_of, Op& op) {
    return aggregate_rows<V>(memberships.members, shared_groups_operator(memberships), value_of,
                             op);
}

}  // namespace detail

/// Returns the matrix whose entry (u, v) is the number of groups that two distinct members share,
/// as an operator that combines input v into row u that many times. Rows and columns follow
/// `vertex_list(from_memberships(pairs))`. It has at most four gates for each membership,
/// however the groups overlap.
template <MembershipRange R>
[[nodiscard]] DenseOperator membership_operator(R&& pairs) {
    return detail::shared_groups_operator(detail::number_memberships(pairs));
}

/// Returns, for each member, the `value_of` the other members of each of its groups, combined by
/// the commutative `op`, or an empty optional if it shares no group. Sum thus weights each value by
/// the number of shared groups. It takes O(k) time for k memberships, besides sorting.
template <detail::GroupRange R, std::invocable<const detail::MemberOf<R>&> F,
          detail::CommutativeSemigroup<detail::ResultOn<F, detail::MemberOf<R>>> Op>
[[nodiscard]] auto aggregate_groups(R&& groups, F value_of, Op op) {
    return detail::aggregate_shared<detail::MemberOf<R>>(
        detail::memberships_of(detail::number_groups(groups)), value_of, op);
}

/// Does what `aggregate_groups` does, with the groups given as (member, group) pairs.
template <MembershipRange R, std::invocable<const detail::PairElement<0, R>&> F,
          detail::CommutativeSemigroup<detail::ResultOn<F, detail::PairElement<0, R>>> Op>
[[nodiscard]] auto aggregate_memberships(R&& pairs, F value_of, Op op) {
    return detail::aggregate_shared<detail::PairElement<0, R>>(detail::number_memberships(pairs),
                                                               value_of, op);
}

// These overloads take lists in braces, as in `aggregate_groups({{1, 2}, {2, 3}}, f, Sum{})`.

template <detail::VertexLike V>
[[nodiscard]] DenseOperator membership_operator(
    std::initializer_list<std::initializer_list<V>> pairs) {
    return membership_operator(detail::pairs_of(pairs));
}

template <detail::VertexLike V, std::invocable<const detail::Owned<V>&> F,
          std::move_constructible Op>
[[nodiscard]] auto aggregate_groups(std::initializer_list<std::initializer_list<V>> groups,
                                    F value_of, Op op) {
    return aggregate_groups(std::span(groups), std::move(value_of), std::move(op));
}

template <detail::VertexLike V, std::invocable<const detail::Owned<V>&> F,
          std::move_constructible Op>
[[nodiscard]] auto aggregate_memberships(std::initializer_list<std::initializer_list<V>> pairs,
                                         F value_of, Op op) {
    return aggregate_memberships(detail::pairs_of(pairs), std::move(value_of), std::move(op));
}

}  // namespace alga
