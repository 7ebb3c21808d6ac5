#include "compress/greedy_cover.hpp"
#include "compress/patterns.hpp"

#include <alga/compress.hpp>
#include <alga/relation/simplify.hpp>

#include <functional>
#include <string>

namespace alga::detail {
namespace {

/// The effort, rounded down to a power of two. A search repeats those of the lower powers, so that
/// it cannot do worse than they did.
std::uint64_t highest_level(CompressOptions options) {
    if (options.effort >= 1 && options.effort <= 1000) {
        return std::bit_floor(static_cast<std::uint64_t>(options.effort));
    }
    throw InvalidArgument("the effort of compression is " + std::to_string(options.effort) +
                          "; give a whole number from 1 to 1000");
}

std::uint64_t most_edges_at(std::uint64_t level) { return level << 28; }

/// A graph of what is allowed is often the complement of some groups or intervals.
std::optional<Structure> structure_by_complement(const Structure& graph, std::uint64_t edge_count,
                                                 std::uint64_t level) {
    const std::uint64_t n = graph.vertex_count();
    if (graph.size() <= 4 * n || n * n > 3 * edge_count) return std::nullopt;
    const EdgeParts missing = *read_edge_parts(graph.complement(), UINT64_MAX);
    const auto found = structure_of_parts(n, missing, patterns_of(missing, level));
    if (!found) return std::nullopt;
    return found->complement().with_loops(graph.self_loops());
}

/// Appends the blocks of one part, on ranks.
void append_ranked(BlockCover<Id>& all, BlockCover<Id> cover, const EdgePart& part) {
    const auto ranked = [&](std::vector<Id>& members) {
        for (Id& v : members) v = part.rank_of[v];
        std::ranges::sort(members);
        return std::move(members);
    };
    for (std::vector<Id>& clique : cover.cliques) all.cliques.push_back(ranked(clique));
    for (auto& [left, right, both_ways] : cover.bicliques) {
        all.bicliques.push_back({ranked(left), ranked(right), both_ways});
    }
}

}  // namespace

Expression compress(const Expression& g, CompressOptions options) {
    const std::uint64_t highest = highest_level(options);
    const Dag dag = dag_of(g);
    if (dag.vertex_count() == 0) return g;
    const std::optional<EdgeParts> edges = read_edge_parts(dag.structure(), most_edges_at(highest));
    if (!edges) return simplify(g);

    const Id n = dag.vertex_count();
    Structure structure = dag.structure();
    const auto offer = [&](const std::optional<Structure>& found) {
        if (found && is_clearly_cheaper(*found, structure)) structure = *found;
    };
    Expression best;
    for (std::uint64_t level = 1; level <= highest; level *= 2) {
        const std::vector<PartPattern> patterns = patterns_of(*edges, level);
        offer(structure_of_parts(n, *edges, patterns));
        Expression found = Dag(dag.label_array(), program_of_parts(n, *edges, patterns, level));
        if (level == 1 || node_count(found) < node_count(best)) best = std::move(found);
    }
    offer(structure_by_complement(structure, edges->edge_count, highest));
    if (node_count(g) < node_count(best)) best = g;
    // An expression much smaller than the structure may show a better one, as that of a cograph
    // does.
    if (2 * node_count(best) < structure.size()) offer(dag_of(best).structure());
    return Dag(dag.label_array(), dag_of(best).program(), structure);
}

BlockCover<Id> block_cover(const Expression& g, CompressOptions options) {
    const std::uint64_t level = highest_level(options);
    const std::optional<EdgeParts> edges =
        read_edge_parts(dag_of(g).structure(), most_edges_at(level));
    if (!edges) {
        throw TooLarge("the graph has more than " + std::to_string(most_edges_at(level)) +
                       " edges to cover by blocks; doubling the effort doubles that limit");
    }
    BlockCover<Id> all;
    for (const EdgePart& part : edges->parts) {
        append_ranked(all, greedy_cover(part.graph, 4 * work_at(level, part)), part);
    }
    std::ranges::sort(all.cliques);
    std::ranges::stable_sort(all.bicliques, {}, &Biclique<Id>::left);
    std::ranges::stable_sort(all.cliques, std::greater<>(),
                             [](const std::vector<Id>& clique) { return clique.size(); });
    std::ranges::stable_sort(all.bicliques, std::greater<>(), [](const Biclique<Id>& block) {
        return block.left.size() * block.right.size() * (block.both_ways ? 2 : 1);
    });
    return all;
}

}  // namespace alga::detail
