#pragma once

#include <alga/graph/vertex.hpp>

#include <cstddef>
#include <cstdint>
#include <new>
#include <typeinfo>

namespace alga::detail {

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
};

class LabelTable;

/// The one table of this type in the process, whichever shared library asks for it.
[[nodiscard]] LabelTable& register_label_type(const LabelType& type);

template <Vertex V>
[[nodiscard]] const V& as(const void* label) {
    return *static_cast<const V*>(label);
}

template <Vertex V>
[[nodiscard]] LabelTable& label_table() {
    static LabelTable& table = register_label_type({
        .identity = &typeid(V),
        .size = sizeof(V),
        .alignment = alignof(V),
        .copy = [](void* place, const void* value) { ::new (place) V(as<V>(value)); },
        .destroy = [](void* value) noexcept { static_cast<V*>(value)->~V(); },
        .hash = [](const void* value) { return hash_of(as<V>(value)); },
        .equal = [](const void* a, const void* b) -> bool { return as<V>(a) == as<V>(b); },
        .less = [](const void* a, const void* b) -> bool { return as<V>(a) < as<V>(b); },
    });
    return table;
}

}  // namespace alga::detail
