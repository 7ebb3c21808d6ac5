#pragma once

#include <alga/error.hpp>

#include <concepts>
#include <cstdint>
#include <limits>
#include <optional>
#include <sstream>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

// C++ would silently turn a number that an integer vertex type cannot hold into another vertex.

namespace alga::detail {

template <std::destructible V, std::destructible T>
[[nodiscard]] bool fits(const T& value) {
    if constexpr (std::integral<V> && std::is_arithmetic_v<T> && !std::same_as<V, T>) {
        if constexpr (std::floating_point<T>) {
            // Out of range, the cast below is undefined. Both bounds are exact in T.
            constexpr auto half = std::numeric_limits<V>::max() / 2 + 1;
            const bool is_in_range = value >= static_cast<T>(std::numeric_limits<V>::min()) &&
                                     value < 2 * static_cast<T>(half);
            if (!is_in_range) return false;
        }
        const auto narrowed = static_cast<V>(value);
        return static_cast<T>(narrowed) == value && (narrowed < V{}) == (value < T{});
    } else {
        return true;
    }
}

[[noreturn]] inline void throw_misfit(long double number) {
    std::ostringstream message;
    message.precision(std::numeric_limits<std::uint64_t>::digits10 + 1);
    message << "vertex " << number << " does not fit the vertex type";
    throw UnknownVertex(message.str());
}

template <std::destructible V, class T>
    requires std::constructible_from<V, T>
[[nodiscard]] V to_vertex(T&& value) {
    if constexpr (std::is_arithmetic_v<std::remove_cvref_t<T>>) {
        if (!fits<V>(value)) throw_misfit(value);
    }
    return V(std::forward<T>(value));
}

/// An integer argument that throws only when it is read, so that a question can answer "no".
template <std::integral V>
class IntegerArg {
public:
    template <std::convertible_to<V> T>
    IntegerArg(const T& value) {
        if (fits<V>(value)) value_ = static_cast<V>(value);
        if constexpr (std::is_arithmetic_v<T>) number_ = value;
    }

    [[nodiscard]] bool has_value() const { return value_.has_value(); }

    operator const V&() const {
        if (!value_) throw_misfit(number_);
        return *value_;
    }

private:
    std::optional<V> value_;
    long double number_ = 0;  ///< As given, for the message.
};

template <std::integral V>
[[nodiscard]] bool fits(const IntegerArg<V>& value) {
    return value.has_value();
}

/// A string argument, which may also be a view. It borrows a std::string, and copies anything else.
class TextArg {
public:
    TextArg(const std::string& text) : borrowed_(&text) {}
    TextArg(std::initializer_list<char> characters) : owned_(characters) {}

    template <class T>
        requires std::convertible_to<const T&, std::string> ||
                 std::convertible_to<const T&, std::string_view>
    TextArg(const T& text) : owned_(text) {}

    /// As in {pointer, length}.
    template <class A, class B>
        requires std::constructible_from<std::string, const A&, const B&>
    TextArg(const A& a, const B& b) : owned_(a, b) {}

    TextArg(const TextArg&) = delete;

    operator const std::string&() const { return borrowed_ != nullptr ? *borrowed_ : owned_; }

private:
    const std::string* borrowed_ = nullptr;
    std::string owned_;
};

template <std::destructible V>
struct ArgType : std::type_identity<V> {};
template <>
struct ArgType<std::string> : std::type_identity<TextArg> {};
template <std::destructible V>
    requires std::integral<V>
struct ArgType<V> : std::type_identity<IntegerArg<V>> {};

/// A vertex as a parameter: the graph decides the type, and the argument converts to it. It reads
/// as a `const V&` if it `fits<V>`.
template <std::destructible V>
using VertexArg = const typename ArgType<V>::type&;

}  // namespace alga::detail
