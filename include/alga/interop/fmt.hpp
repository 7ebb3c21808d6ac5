#pragma once

#include <alga/graph/print.hpp>

#include <fmt/format.h>

/// Formats a graph as `<<` writes it, with the format options of a string.
template <alga::Vertex V>
struct fmt::formatter<alga::Graph<V>> : fmt::formatter<fmt::string_view> {
    template <std::destructible Context>
    auto format(const alga::Graph<V>& g, Context& context) const -> decltype(context.out()) {
        const std::string text = alga::to_string(g);
        return fmt::formatter<fmt::string_view>::format(text, context);
    }
};
