#include "compress/patterns.hpp"

#include "compress/find_intervals.hpp"
#include "compress/greedy_cover.hpp"
#include "structure/opaque.hpp"

namespace alga::detail {
namespace {

/// About how much room a structure takes, and how many steps a sum over its rows.
std::uint64_t cost_of_structure(const Structure& structure) {
    if (has_opaque(structure.layers())) return 64 * structure.size();
    std::uint64_t cost = structure.size() + structure.flips().count();
    for (const LayerPtr& layer : structure.layers()) cost += layer->work_of_sums();
    return cost;
}

}  // namespace

std::vector<PartPattern> patterns_of(const EdgeParts& edges, std::uint64_t level) {
    std::vector<PartPattern> patterns;
    for (const EdgePart& part : edges.parts) {
        auto& [intervals, cover] = patterns.emplace_back();
        if (part.graph.is_undirected()) intervals = find_intervals(part.graph.sides[0], level);
        // There is no need for a cover if intervals get nearly every pair right.
        if (intervals && intervals->flips().count() <= part.graph.size() / 4) continue;
        cover = greedy_cover(part.graph, work_at(level, part));
    }
    return patterns;
}

void keep_cheaper(Structure& best, const Structure& other) {
    if (cost_of_structure(other) < cost_of_structure(best)) best = other;
}

Structure structure_of_parts(Id n, std::span<const EdgePart> parts,
                             std::span<const PartPattern> patterns) {
    std::vector<Buffer<Id>> places(parts.size());
    std::vector<Operand> operands;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const auto& [intervals, cover] = patterns[i];
        const Id size = parts[i].graph.size();
        Structure own = cover ? structure_of_cover(*cover, size) : *intervals;
        if (cover && intervals) keep_cheaper(own, *intervals);
        places[i] = parts[i].rank_of;
        std::ranges::sort(places[i]);
        Buffer<Id> images = parts[i].rank_of;
        for (Id& v : images) v = std::ranges::lower_bound(places[i], v) - places[i].begin();
        operands.push_back({*own.renamed(images, size), places[i]});
    }
    return parts.size() == 1 && places[0].size() == n ? operands[0].structure : unite(n, operands);
}

}  // namespace alga::detail
