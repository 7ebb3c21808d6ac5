#pragma once

#include <alga/error.hpp>

#include <concepts>
#include <cstdint>
#include <functional>
#include <ranges>
#include <string>
#include <type_traits>

namespace alga {

/// Matches an associative operation on T. No identity, inverse or default constructor is needed.
///
/// The operation or the value type may declare `static constexpr bool commutative = false`, and is
/// then refused by every construction that reorders. An operation that declares
/// `static constexpr bool idempotent = true` may be given an operand twice.
template <class Op, class T>
concept Semigroup = std::copy_constructible<T> && std::invocable<Op&, const T&, const T&> &&
                    std::constructible_from<T, std::invoke_result_t<Op&, const T&, const T&>>;

namespace detail {

template <class T>
concept SaysNotCommutative = requires { requires !T::commutative; };

template <class Op>
concept SaysIdempotent = requires { requires Op::idempotent; };

template <class T>
concept Wrapping = std::integral<T> && !std::same_as<T, bool>;

/// Wide enough not to be promoted to int, whose overflow is undefined.
template <Wrapping T>
using Modular = std::common_type_t<std::make_unsigned_t<T>, unsigned>;

template <std::copy_constructible T>
constexpr bool is_nan(const T& x) {
    if constexpr (std::floating_point<T>) {
        return x != x;  // NOLINT(misc-redundant-expression)
    } else {
        return false;
    }
}

template <std::same_as<bool> T>
[[deprecated(
    "alga::Sum over bool gives true, not a count; make the values integers to count them, or use "
    "alga::Or")]] constexpr void
warn_of_sum_over() {}

}  // namespace detail

/// Adds two values with `+`. Integers wrap around, even signed ones.
struct Sum {
    template <std::copy_constructible T>
    constexpr T operator()(const T& a, const T& b) const {
        if constexpr (detail::Wrapping<T>) {
            return static_cast<T>(detail::Modular<T>(a) + detail::Modular<T>(b));
        } else {
// It stays a warning under -Werror.
#pragma GCC diagnostic push
#pragma GCC diagnostic warning "-Wdeprecated-declarations"
            if constexpr (std::same_as<T, bool>) detail::warn_of_sum_over<T>();
#pragma GCC diagnostic pop
            return static_cast<T>(a + b);
        }
    }
};

/// Multiplies two values with `*`. Integers wrap around, even signed ones.
struct Product {
    template <std::copy_constructible T>
    constexpr T operator()(const T& a, const T& b) const {
        if constexpr (detail::Wrapping<T>) {
            return static_cast<T>(detail::Modular<T>(a) * detail::Modular<T>(b));
        } else {
            return static_cast<T>(a * b);
        }
    }
};

/// Returns the smaller of two values by `<`, or NaN if either is NaN.
struct Min {
    static constexpr bool idempotent = true;
    template <std::copy_constructible T>
    constexpr T operator()(const T& a, const T& b) const {
        return a < b || detail::is_nan(a) ? a : b;
    }
};

/// Returns the larger of two values by `<`, or NaN if either is NaN.
struct Max {
    static constexpr bool idempotent = true;
    template <std::copy_constructible T>
    constexpr T operator()(const T& a, const T& b) const {
        return b < a || detail::is_nan(a) ? a : b;
    }
};

/// Combines two bools, words of packed bits or bitsets with `|`.
struct Or {
    static constexpr bool idempotent = true;
    template <std::copy_constructible T>
    constexpr T operator()(const T& a, const T& b) const {
        return static_cast<T>(a | b);
    }
};

/// Combines two bools, words of packed bits or bitsets with `&`.
struct And {
    static constexpr bool idempotent = true;
    template <std::copy_constructible T>
    constexpr T operator()(const T& a, const T& b) const {
        return static_cast<T>(a & b);
    }
};

/// Combines two bools, words of packed bits or bitsets with `^`.
struct Xor {
    template <std::copy_constructible T>
    constexpr T operator()(const T& a, const T& b) const {
        return static_cast<T>(a ^ b);
    }
};

/// Holds a total and a count for `Average` to combine. `Mean<double>{x}` is the single value x.
template <std::copy_constructible T>
struct Mean {
    T total;
    std::uint64_t count = 1;

    [[nodiscard]] constexpr double value() const {
        return static_cast<double>(total) / static_cast<double>(count);
    }
    friend bool operator==(const Mean&, const Mean&) = default;
};

/// Combines two `Mean`s by adding their totals and their counts.
struct Average {
    template <std::copy_constructible T>
    constexpr Mean<T> operator()(const Mean<T>& a, const Mean<T>& b) const {
        return {Sum{}(a.total, b.total), a.count + b.count};
    }
};

/// Applies an operation to two containers of the same length, element by element.
template <std::copy_constructible Op>
struct Elementwise {
    static constexpr bool commutative = !detail::SaysNotCommutative<Op>;
    static constexpr bool idempotent = detail::SaysIdempotent<Op>;

    Op op{};

    template <std::ranges::sized_range Container>
        requires Semigroup<const Op, std::ranges::range_value_t<Container>>
    Container operator()(Container a, const Container& b) const {
        using T = std::ranges::range_value_t<Container>;
        if (std::ranges::size(a) != std::ranges::size(b)) {
            throw InvalidArgument("an element-wise operation got containers of " +
                                  std::to_string(std::ranges::size(a)) + " and " +
                                  std::to_string(std::ranges::size(b)) + " elements");
        }
        auto other = std::ranges::begin(b);
        for (auto&& x : a) x = op(static_cast<const T&>(x), static_cast<const T&>(*other++));
        return a;
    }
};

template <std::copy_constructible Op>
Elementwise(Op) -> Elementwise<Op>;

/// Marks any operation as not commutative, so that it cannot be reordered by mistake.
template <std::copy_constructible Op>
struct NonCommutative {
    static constexpr bool commutative = false;

    Op op{};

    template <std::copy_constructible T>
        requires Semigroup<const Op, T>
    T operator()(const T& a, const T& b) const {
        return T(std::invoke(op, a, b));
    }
};

template <std::copy_constructible Op>
NonCommutative(Op) -> NonCommutative<Op>;

namespace detail {

/// Whether the operation, the value type or its element type is declared not commutative.
template <std::destructible Op, std::destructible T>
consteval bool needs_order() {
    if constexpr (std::ranges::range<T>) {
        if (SaysNotCommutative<std::ranges::range_value_t<T>>) return true;
    }
    return SaysNotCommutative<Op> || SaysNotCommutative<T>;
}

}  // namespace detail

}  // namespace alga
