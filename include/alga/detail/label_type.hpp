#pragma once

#include <alga/detail/buffer.hpp>
#include <alga/graph/vertex.hpp>

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <new>
#include <span>
#include <typeinfo>
#include <utility>
#include <vector>

namespace alga::detail {

class LabelTable;

template <Vertex V>
[[nodiscard]] LabelTable& label_table();

template <Vertex V>
[[nodiscard]] const V& as(const void* label) {
    return *static_cast<const V*>(label);
}

/// Keeps vector<bool> from packing the values.
template <Vertex V>
struct Boxed {
    V value;
};

/// An immutable array of vertex values with their type erased. O(1) to copy.
class LabelArray {
public:
    LabelArray() = default;

    template <Vertex V>
    explicit LabelArray(std::vector<Boxed<V>> values)
        : table_(&label_table<V>()), size_(values.size()), stride_(sizeof(Boxed<V>)) {
        const auto owner = std::make_shared<std::vector<Boxed<V>>>(std::move(values));
        first_ = std::shared_ptr<const void>(owner, owner->data());
    }

    /// The table that identifies the vertex type. A default-constructed array has none to return.
    [[nodiscard]] LabelTable& table() const { return *table_; }

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] const void* operator[](std::size_t i) const {
        return static_cast<const std::byte*>(first_.get()) + i * stride_;
    }
    template <Vertex V>
    [[nodiscard]] std::span<const Boxed<V>> values() const {
        return {static_cast<const Boxed<V>*>(first_.get()), size_};
    }

    /// The index of `label` in an ascending array, or `none`.
    [[nodiscard]] Id find(const void* label) const;

    /// Copies of the values at these indices.
    [[nodiscard]] LabelArray select(std::span<const Id> indices) const;

private:
    LabelTable* table_ = nullptr;
    std::shared_ptr<const void> first_;
    std::size_t size_ = 0;
    std::size_t stride_ = 0;
};

/// All that the compiled library needs to know about a vertex type.
struct LabelType {
    const std::type_info* identity;
    std::size_t size;
    std::size_t alignment;
    void (*copy)(void* place, const void* value);
    void (*destroy)(void* value) noexcept;
    std::uint64_t (*hash)(const void* value);
    bool (*equal)(const void* a, const void* b);
    bool (*less)(const void* a, const void* b);
    LabelArray (*gather)(std::span<const void* const> values);

    /// These two are null except for integer types. An integer is ranked by its *key*, an unsigned
    /// number that sorts as the integer does.
    std::uint64_t (*key)(const void* value) = nullptr;
    LabelArray (*from_keys)(std::span<const std::uint64_t> keys) = nullptr;
};

/// The one table of this type in the process, whichever shared library asks for it.
[[nodiscard]] LabelTable& register_label_type(const LabelType& type);

/// `make(x)` for each x of `xs`.
template <Vertex V, std::ranges::sized_range R, std::invocable<std::ranges::range_value_t<R>> Make>
[[nodiscard]] LabelArray make_labels(const R& xs, Make make) {
    std::vector<Boxed<V>> values;
    values.reserve(std::ranges::size(xs));
    for (const auto& x : xs) values.push_back({make(x)});
    return LabelArray(std::move(values));
}

template <Vertex V>
[[nodiscard]] LabelType label_type() {
    LabelType type{
        .identity = &typeid(V),
        .size = sizeof(V),
        .alignment = alignof(V),
        .copy = [](void* place, const void* value) { ::new (place) V(as<V>(value)); },
        .destroy = [](void* value) noexcept { static_cast<V*>(value)->~V(); },
        .hash = [](const void* value) { return hash_of(as<V>(value)); },
        .equal = [](const void* a, const void* b) -> bool { return as<V>(a) == as<V>(b); },
        .less = [](const void* a, const void* b) -> bool { return as<V>(a) < as<V>(b); },
        .gather = [](std::span<const void* const> values) { return make_labels<V>(values, as<V>); },
    };
    if constexpr (std::integral<V> && sizeof(V) <= sizeof(std::uint64_t)) {
        // NOLINTBEGIN(bugprone-signed-char-misuse): the sign is meant to extend.
        static constexpr auto least = static_cast<std::uint64_t>(std::numeric_limits<V>::min());
        type.key = [](const void* value) {
            return static_cast<std::uint64_t>(as<V>(value)) - least;
        };
        // NOLINTEND(bugprone-signed-char-misuse)
        type.from_keys = [](std::span<const std::uint64_t> keys) {
            return make_labels<V>(keys,
                                  [](std::uint64_t key) { return static_cast<V>(key + least); });
        };
    }
    return type;
}

template <Vertex V>
LabelTable& label_table() {
    // A static with a guard would hang a child that was forked while another thread filled it.
    static constinit std::atomic<LabelTable*> table = nullptr;
    if (table.load(std::memory_order_acquire) == nullptr)
        table = &register_label_type(label_type<V>());
    return *table.load(std::memory_order_acquire);
}

}  // namespace alga::detail
