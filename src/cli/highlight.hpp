#pragma once

#include "cli/interrupt.hpp"
#include "cli/request.hpp"

#include <alga/solve/clique.hpp>
#include <alga/solve/colouring.hpp>

#include <algorithm>

namespace alga::cli {

/// Finds what `request.highlight` asks for, and gives the attributes that show it.
template <Vertex V>
[[nodiscard]] Style<V> highlight(const Request& request, const Graph<V>& g) {
    const auto filled = [](const std::string& colour) {
        return Attributes{{"style", "filled"}, {"fillcolor", colour}};
    };
    const Interruptible search(request.search);
    if (request.highlight == Highlight::colouring) {
        const Colouring<V> found = colouring(g, search.options());
        // Hue, saturation and value. Neighbouring hues differ in saturation too.
        return {.vertex = [filled, colours = found.colours(), count = found.size()](const V& v) {
            const std::uint64_t colour = colours.at(v);
            return filled(std::to_string(static_cast<double>(colour) / static_cast<double>(count)) +
                          (colour % 2 == 0 ? " 0.35 1" : " 0.6 1"));
        }};
    }
    const VertexSet<V> found = request.highlight == Highlight::clique
                                   ? large_clique(g, search.options())
                                   : large_independent_set(g, search.options());
    const auto has = [members = found.vertices](const V& v) {
        return std::ranges::binary_search(members, v);
    };
    return {.vertex = [=](const V& v) { return has(v) ? filled("gold") : Attributes(); },
            .edge =
                [has](const V& u, const V& v) {
                    return has(u) && has(v) ? Attributes{{"penwidth", "3"}} : Attributes();
                }};
}

}  // namespace alga::cli
