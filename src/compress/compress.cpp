#include "compress/greedy_cover.hpp"
#include "compress/interval_order.hpp"
#include "compress/pairing.hpp"
#include "compress/parts.hpp"
#include "structure/express.hpp"
#include "structure/ranges.hpp"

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

std::uint64_t work_at(std::uint64_t level, const EdgePart& part) {
    return level * std::max<std::uint64_t>(part.edge_count, 1 << 12);
}

/// Tries each method on one part, and returns the smallest program.
Program search_part(const EdgePart& part, std::uint64_t level) {
    const Id n = part.graph.size();
    const std::uint64_t work = work_at(level, part);
    Program best;
    std::size_t fewest = SIZE_MAX;
    const auto offer = [&](Program program) {
        if (program.wires() >= fewest) return;
        fewest = program.wires();
        best = std::move(program);
    };

    std::optional<OrderedRuns> runs;
    if (part.graph.is_undirected()) runs = find_interval_order(part.graph.sides[0], level);
    if (runs)
        offer(express(
            Structure(runs->order.size(), {make_ranges(runs->order, runs->later, runs->later)})));
    std::optional<BlockCover<Id>> cover;
    if (!runs || runs->stray_count > 0) cover = greedy_cover(part.graph, work);

    // A member of a block takes at most two nodes. It takes far fewer only if blocks overlap much.
    const std::size_t members = cover ? membership_count(*cover) : id_limit;
    std::optional<Program> paired = pair_up(part.graph, work, std::min(fewest, n + 2 * members));
    if (paired) offer(*std::move(paired));
    if (cover && (members < part.edge_count / 8 || 2 * members < fewest)) {
        offer(program_of_cover(*cover, n, work / 4));
    }
    return best;
}

/// Overlays a program for each part, and the vertices that no part has.
Program overlay_of_parts(Id n, std::span<const EdgePart> parts, std::span<const Program> programs) {
    Program program(n);
    BalancedSum top(program);
    std::vector<bool> is_named(n);
    for (std::size_t i = 0; i < parts.size(); ++i) {
        top.add(program.append(programs[i], parts[i].rank_of).front());
        for (const Id v : parts[i].rank_of) is_named[v] = true;
    }
    for (Id v = 0; v < n; ++v) {
        if (!is_named[v]) top.add(v);
    }
    program.outputs = {top.total()};
    return program;
}

Dag search_graph(const LabelArray& labels, const EdgeParts& edges, std::uint64_t level) {
    const auto n = static_cast<Id>(labels.size());
    std::vector<Program> programs;
    for (const EdgePart& part : edges.parts) programs.push_back(search_part(part, level));
    Program best = overlay_of_parts(n, edges.parts, programs);
    if (const std::optional<EdgePart>& whole = edges.whole) {
        if (const auto paired = pair_up(whole->graph, work_at(level, *whole), best.wires())) {
            Program other = overlay_of_parts(n, {&*whole, 1}, {&*paired, 1});
            if (other.wires() < best.wires()) best = std::move(other);
        }
    }
    return {labels, std::move(best)};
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
    const std::optional<EdgeParts> edges = read_edge_parts(dag, most_edges_at(highest));
    if (!edges) return simplify(g);
    Expression best = g;
    for (std::uint64_t level = 1; level <= highest; level *= 2) {
        Expression found = search_graph(dag.label_array(), *edges, level);
        if (node_count(found) <= node_count(best)) best = std::move(found);
    }
    return best;
}

BlockCover<Id> block_cover(const Expression& g, CompressOptions options) {
    const std::uint64_t level = highest_level(options);
    const std::optional<EdgeParts> edges = read_edge_parts(dag_of(g), most_edges_at(level));
    if (!edges) {
        throw TooLarge("the graph has more than " + std::to_string(most_edges_at(level)) +
                       " edges to cover by blocks; doubling the effort doubles that limit");
    }
    BlockCover<Id> all;
    for (const EdgePart& part : edges->parts) {
        append_ranked(all, greedy_cover(part.graph, 4 * work_at(level, part)), part);
    }
    std::ranges::stable_sort(all.cliques, std::greater<>(),
                             [](const std::vector<Id>& clique) { return clique.size(); });
    std::ranges::stable_sort(all.bicliques, std::greater<>(), [](const Biclique<Id>& block) {
        return block.left.size() * block.right.size() * (block.both_ways ? 2 : 1);
    });
    return all;
}

}  // namespace alga::detail
