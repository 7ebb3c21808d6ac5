#pragma once

#include <alga/detail/hash.hpp>

#include <concepts>
#include <ranges>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>

namespace alga {

/// A vertex type is copyable, hashable and totally ordered. Integers, strings, any type with `==`,
/// `<` and a `std::hash`, and pairs, tuples and containers of those all qualify. One copy of each
/// value is kept for all graphs, so equal values must be interchangeable.
template <class V>
concept Vertex = std::is_object_v<V> && std::copy_constructible<V> && detail::Hashable<V> &&
                 requires(const V& a, const V& b) {
                     { a == b } -> std::convertible_to<bool>;
                     { a < b } -> std::convertible_to<bool>;
                 };

namespace detail {

template <std::destructible T>
struct OwnedType : std::type_identity<T> {};

/// The vertex type for a T. Borrowed text becomes a string, since a graph may outlive it.
template <class T>
    requires std::destructible<std::decay_t<T>>
using Owned = typename OwnedType<std::decay_t<T>>::type;

template <BorrowedText T>
    requires std::destructible<T>
struct OwnedType<T> : std::type_identity<std::string> {};
template <std::destructible A, std::destructible B>
struct OwnedType<std::pair<A, B>> : std::type_identity<std::pair<Owned<A>, Owned<B>>> {};
template <std::destructible... Parts>
struct OwnedType<std::tuple<Parts...>> : std::type_identity<std::tuple<Owned<Parts>...>> {};

template <class T>
concept VertexLike = Vertex<Owned<T>>;

template <class T>
concept Character = std::same_as<T, char> || std::same_as<T, wchar_t> || std::same_as<T, char8_t> ||
                    std::same_as<T, char16_t> || std::same_as<T, char32_t>;

/// Returns the range itself, or for a string literal, its characters without the closing zero.
template <std::ranges::range R>
[[nodiscard]] decltype(auto) elements(R& range) {
    if constexpr (std::is_array_v<R> && std::is_const_v<R> &&
                  Character<std::ranges::range_value_t<R>>) {
        constexpr std::size_t size = std::extent_v<R>;
        return std::basic_string_view(range, range[size - 1] == 0 ? size - 1 : size);
    } else {
        return (range);
    }
}

template <std::destructible F, Vertex V>
using ResultOn = std::remove_cvref_t<std::invoke_result_t<F&, const V&>>;

template <class T>
concept Pair = TupleLike<T> && std::tuple_size<T>::value == 2;

template <class R>
concept PairRange = std::ranges::range<R> && Pair<std::ranges::range_value_t<R>>;

template <std::size_t I, PairRange R>
using PairElement = Owned<std::tuple_element_t<I, std::ranges::range_value_t<R>>>;

template <std::ranges::range R>
using VertexOf = Owned<std::ranges::range_value_t<R>>;

template <PairRange R>
using EndpointOf = std::common_type_t<PairElement<0, R>, PairElement<1, R>>;

}  // namespace detail

/// Matches any range of vertices. Functions read such a range only once.
template <class R>
concept VertexRange = std::ranges::range<R> && Vertex<detail::VertexOf<R>>;

/// Matches any range of values from which a V can be made.
template <class R, class V>
concept RangeOf =
    std::ranges::range<R> && (std::convertible_to<std::ranges::range_reference_t<R>, V> ||
                              std::same_as<detail::VertexOf<R>, V>);

/// Matches any range of pairs, 2-tuples or 2-arrays of vertices. Functions read it only once.
template <class R>
concept EdgeRange = detail::PairRange<R> && Vertex<detail::EndpointOf<R>>;

/// Matches any range of (vertex, successors), such as a `std::map` of sets or an AdjacencyMap.
template <class R>
concept AdjacencyRange = detail::PairRange<R> && Vertex<detail::PairElement<0, R>> &&
                         RangeOf<detail::PairElement<1, R>&, detail::PairElement<0, R>>;

}  // namespace alga
