#pragma once

#include <concepts>
#include <cstdint>
#include <functional>
#include <ranges>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>

namespace alga::detail {

template <class T>
concept TupleLike = requires { std::tuple_size<T>::value; };

template <class T>
concept HasStdHash = requires(const T& value) {
    { std::hash<T>{}(value) } -> std::convertible_to<std::size_t>;
};

template <class T>
concept BorrowedText =
    std::same_as<T, const char*> || std::same_as<T, char*> || std::same_as<T, std::string_view>;

/// Whether T has a std::hash, or is a pair, tuple or container of such types. Borrowed text does
/// not count: a pointer hashes by its address, and a view's text can change while a table holds it.
template <std::destructible T>
consteval bool is_hashable() {
    if constexpr (HasStdHash<T>) {
        return !BorrowedText<T>;
    } else if constexpr (std::ranges::forward_range<const T>) {
        return is_hashable<std::ranges::range_value_t<const T>>();
    } else if constexpr (TupleLike<T>) {
        return []<std::size_t... I>(std::index_sequence<I...>) {
            return (is_hashable<std::remove_cvref_t<std::tuple_element_t<I, T>>>() && ...);
        }(std::make_index_sequence<std::tuple_size_v<T>>{});
    } else {
        return false;
    }
}

template <class T>
concept Hashable = is_hashable<T>();

/// A bijection in which every output bit depends on every input bit (SplitMix64's constants).
[[nodiscard]] constexpr std::uint64_t scramble(std::uint64_t x) {
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
    x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
    return x ^ (x >> 31);
}

template <Hashable T>
[[nodiscard]] std::uint64_t hash_of(const T& value) {
    if constexpr (HasStdHash<T>) {
        return std::hash<T>{}(value);
    } else {
        std::uint64_t hash = 1;
        const auto mix_in = [&](const auto& part) { hash = scramble(hash) + hash_of(part); };
        if constexpr (std::ranges::forward_range<const T>) {
            for (const auto& part : value) mix_in(part);
        } else {
            std::apply([&](const auto&... parts) { (mix_in(parts), ...); }, value);
        }
        return hash;
    }
}

}  // namespace alga::detail
