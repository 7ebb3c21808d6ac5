#pragma once

#include <alga/detail/dag.hpp>
#include <alga/detail/numbering.hpp>

#include <concepts>
#include <cstdint>
#include <functional>
#include <limits>
#include <string>
#include <tuple>
#include <type_traits>
#include <vector>

// Converts between the user's vertex type and the labels that files hold: integers and text.

namespace alga::detail {

template <class T>
concept ScalarLabel = (std::integral<T> && sizeof(T) <= 8) || std::same_as<T, std::string>;

template <class T>
inline constexpr bool is_label_tuple = false;
template <ScalarLabel A, ScalarLabel B>
inline constexpr bool is_label_tuple<std::pair<A, B>> = true;
template <ScalarLabel First, ScalarLabel... Rest>
inline constexpr bool is_label_tuple<std::tuple<First, Rest...>> = true;

template <class T>
concept StorableLabel = ScalarLabel<T> || is_label_tuple<T>;

/// The values are those of the .alga format.
enum class LabelKind : std::uint8_t { signed_integer = 0, unsigned_integer = 1, text = 2 };

/// One part of every vertex's label, by rank.
struct LabelColumn {
    LabelKind kind = LabelKind::signed_integer;
    std::vector<std::uint64_t> integers{};  ///< Two's complement if signed.
    std::vector<std::string> texts{};

    [[nodiscard]] bool is_text() const { return kind == LabelKind::text; }
    [[nodiscard]] std::size_t size() const { return is_text() ? texts.size() : integers.size(); }
    [[nodiscard]] std::string spell(std::size_t rank) const;
    [[nodiscard]] bool less(std::size_t a, std::size_t b) const;
};
using LabelColumns = std::vector<LabelColumn>;

/// The values that one part of a vertex type can hold.
struct LabelRange {
    bool text = false;
    std::int64_t least = 0;
    std::uint64_t greatest = 0;
};

struct LabelCodec {
    std::vector<LabelRange> parts;  ///< If empty, any labels in a .alga file are accepted.
    /// The labels must lie within `parts`.
    std::function<LabelArray(const LabelColumns& columns, std::size_t count)> make;
};

/// Calls `visit(part, index)` on each part of a label.
template <class V, std::copy_constructible Visit>
    requires StorableLabel<std::remove_const_t<V>>
void for_each_part(V& label, Visit visit) {
    std::size_t index = 0;
    if constexpr (ScalarLabel<std::remove_const_t<V>>) {
        visit(label, index);
    } else {
        std::apply([&](auto&... parts) { (visit(parts, index++), ...); }, label);
    }
}

template <StorableLabel V>
[[nodiscard]] LabelArray labels_of_columns(const LabelColumns& columns, std::size_t count) {
    const auto label_at = [&](std::size_t rank) {
        V label{};
        for_each_part(label, [&]<ScalarLabel T>(T& part, std::size_t index) {
            if constexpr (std::integral<T>) {
                part = static_cast<T>(columns[index].integers[rank]);
            } else {
                part = columns[index].texts[rank];
            }
        });
        return label;
    };
    return make_labels<V>(std::views::iota(std::size_t{0}, count), label_at);
}

template <StorableLabel V>
[[nodiscard]] LabelCodec label_codec() {
    LabelCodec codec{.parts = {}, .make = labels_of_columns<V>};
    const V sample{};
    for_each_part(sample, [&]<ScalarLabel T>(const T&, std::size_t) {
        if constexpr (std::integral<T>) {
            using Limits = std::numeric_limits<T>;
            codec.parts.push_back({.least = Limits::min(), .greatest = Limits::max()});
        } else {
            codec.parts.push_back({.text = true});
        }
    });
    return codec;
}

/// A column is unsigned only if a value needs it, so a file does not depend on the width or the
/// signedness that a machine gives to a type.
template <StorableLabel V, std::ranges::range R>
[[nodiscard]] LabelColumns columns_of(const R& labels) {
    LabelColumns columns;
    for (const LabelRange& part : label_codec<V>().parts) {
        columns.push_back({.kind = part.text ? LabelKind::text : LabelKind::signed_integer});
    }
    for (const V& label : labels) {
        for_each_part(label, [&]<ScalarLabel T>(const T& part, std::size_t index) {
            LabelColumn& column = columns[index];
            if constexpr (std::integral<T>) {
                column.integers.push_back(static_cast<std::uint64_t>(part));
                if (std::is_unsigned_v<T> && column.integers.back() > INT64_MAX) {
                    column.kind = LabelKind::unsigned_integer;
                }
            } else {
                column.texts.push_back(part);
            }
        });
    }
    return columns;
}

template <StorableLabel V>
[[nodiscard]] LabelColumns label_columns(const Dag& dag) {
    return columns_of<V>(dag.label_array().values<V>() | std::views::transform(&Boxed<V>::value));
}

}  // namespace alga::detail
