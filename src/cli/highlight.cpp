#include "cli/highlight.hpp"

#include "cli/interrupt.hpp"

#include <alga/solve/clique.hpp>
#include <alga/solve/colouring.hpp>

#include <algorithm>

namespace alga::cli {
namespace {

using detail::Id;

Attributes filled(const std::string& colour) {
    return {{"style", "filled"}, {"fillcolor", colour}};
}

}  // namespace

detail::RankStyle highlight(const Request& request, const detail::Dag& dag) {
    const Interruptible search(request.search);
    if (request.highlight == Highlight::colouring) {
        // Hue, saturation and value. Neighbouring hues differ in saturation too.
        return {
            .vertex = [colours = detail::colouring(dag, false, search.options()).colours](Id v) {
                const Id colour = colours.part_of[v];
                return filled(std::to_string(static_cast<double>(colour) / colours.count) +
                              (colour % 2 == 0 ? " 0.35 1" : " 0.6 1"));
            }};
    }
    const bool of_complement = request.highlight == Highlight::independent_set;
    const auto has = [ranks = detail::large_clique(dag, of_complement, search.options()).ranks](
                         Id v) { return std::ranges::binary_search(ranks, v); };
    return {.vertex = [has](Id v) { return has(v) ? filled("gold") : Attributes(); },
            .edge =
                [has](Id u, Id v) {
                    return has(u) && has(v) ? Attributes{{"penwidth", "3"}} : Attributes();
                }};
}

}  // namespace alga::cli
