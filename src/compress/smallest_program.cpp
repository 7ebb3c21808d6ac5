#include "compress/greedy_cover.hpp"
#include "compress/pairing.hpp"
#include "compress/patterns.hpp"
#include "structure/express.hpp"

namespace alga::detail {
namespace {

/// The smallest program that any method gives for one part.
Program program_of_part(const EdgePart& part, const PartPattern& pattern, std::uint64_t level) {
    const Id n = part.graph.size();
    const std::uint64_t work = work_at(level, part);
    Program best;
    std::size_t fewest = SIZE_MAX;
    const auto offer = [&](Program program) {
        if (program.wires() >= fewest) return;
        fewest = program.wires();
        best = std::move(program);
    };
    if (pattern.intervals) offer(express(*pattern.intervals));

    // A member of a block takes at most two nodes. It takes far fewer only if blocks overlap much.
    const std::size_t members = pattern.cover ? membership_count(*pattern.cover) : id_limit;
    std::optional<Program> paired = pair_up(part.graph, work, std::min(fewest, n + 2 * members));
    if (paired) offer(*std::move(paired));
    if (pattern.cover && (members < part.edge_count / 8 || 2 * members < fewest)) {
        offer(program_of_cover(*pattern.cover, n, work / 4));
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

}  // namespace

Program program_of_parts(Id n, const EdgeParts& edges, std::span<const PartPattern> patterns,
                         std::uint64_t level) {
    std::vector<Program> programs;
    for (std::size_t i = 0; i < patterns.size(); ++i) {
        programs.push_back(program_of_part(edges.parts[i], patterns[i], level));
    }
    Program best = overlay_of_parts(n, edges.parts, programs);
    if (const std::optional<EdgePart>& whole = edges.whole) {
        if (const auto paired = pair_up(whole->graph, work_at(level, *whole), best.wires())) {
            Program other = overlay_of_parts(n, {&*whole, 1}, {&*paired, 1});
            if (other.wires() < best.wires()) best = std::move(other);
        }
    }
    return best;
}

}  // namespace alga::detail
