#include "compress/patterns.hpp"

#include "compress/find_intervals.hpp"
#include "compress/greedy_cover.hpp"
#include "structure/layers/opaque.hpp"
#include "structure/layers/ranges.hpp"

namespace alga::detail {
namespace {

/// About how much room a structure takes, and how many steps a sum over its rows. Plain intervals
/// count for nothing, since the solvers are exact on them.
std::uint64_t cost_of_structure(const Structure& structure) {
    const Ranges* const ranges = structure.only<Ranges>();
    if (ranges != nullptr && structure.flips().count() == 0 && ranges->are_intervals()) return 0;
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

bool is_clearly_cheaper(const Structure& other, const Structure& best) {
    return 2 * cost_of_structure(other) < cost_of_structure(best);
}

std::optional<Structure> structure_of_parts(Id n, const EdgeParts& edges,
                                            std::span<const PartPattern> patterns) {
    std::size_t members = 0;
    for (const auto& [intervals, cover] : patterns)
        members += intervals ? 0 : membership_count(*cover);
    if (8 * members > edges.edge_count) return std::nullopt;

    std::vector<Buffer<Id>> places(patterns.size());
    std::vector<Operand> operands;
    for (std::size_t i = 0; i < patterns.size(); ++i) {
        const auto& [intervals, cover] = patterns[i];
        const Id size = edges.parts[i].graph.size();
        Structure own = cover ? structure_of_cover(*cover, size) : *intervals;
        if (intervals && is_clearly_cheaper(*intervals, own)) own = *intervals;
        Buffer<Id> images = edges.parts[i].rank_of;
        places[i] = images;
        std::ranges::sort(places[i]);
        for (Id& v : images) v = std::ranges::lower_bound(places[i], v) - places[i].begin();
        operands.push_back({*own.renamed(images, size), places[i]});
    }
    const Structure all = unite(n, operands);
    const bool is_undirected = patterns.size() == 1 && edges.parts[0].graph.is_undirected();
    return Structure(n, all.layers(), all.is_complemented(), all.flips(), is_undirected);
}

}  // namespace alga::detail
