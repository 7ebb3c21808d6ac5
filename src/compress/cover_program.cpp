#include "compress/greedy_cover.hpp"
#include "compress/pairing.hpp"
#include "structure/neighbour_circuit.hpp"
#include "structure/recognise/recognise.hpp"

#include <alga/detail/dag.hpp>

namespace alga::detail {
namespace {

/// Output i is the union of set i, and sets share the gates for the members that they share. It
/// compresses the graph with an edge from each set to each of its members.
Circuit shared_unions(const std::vector<std::span<const Id>>& sets, Id n, std::uint64_t work) {
    Buffer<Cell> memberships;
    for (Id set = 0; set < sets.size(); ++set) {
        for (const Id v : sets[set]) memberships.push_back({n + set, v});
    }
    Circuit unions(n);
    if (sets.empty()) return unions;
    const Program paired =
        *pair_up(Adjacency::of_cells(n + static_cast<Id>(sets.size()), memberships, false), work);
    Buffer<Id> sources = first_ids(n);
    sources.resize(paired.inputs, none);
    unions.outputs = unions.append(neighbour_circuit(paired, Direction::successors), sources);
    unions.outputs.erase(unions.outputs.begin(), unions.outputs.begin() + n);
    return unions;
}

}  // namespace

std::size_t membership_count(const BlockCover<Id>& cover) {
    std::size_t count = 0;
    for (const auto& clique : cover.cliques) count += clique.size();
    for (const auto& biclique : cover.bicliques)
        count += biclique.left.size() + biclique.right.size();
    return count;
}

Structure structure_of_cover(const BlockCover<Id>& cover, Id n) {
    BlockList blocks;
    const auto add_biclique = [&](std::span<const Id> sources, std::span<const Id> targets) {
        blocks.sources.push_list(sources);
        blocks.targets.push_list(targets);
    };
    for (const std::vector<Id>& clique : cover.cliques) blocks.cliques.push_list(clique);
    for (const auto& [left, right, both_ways] : cover.bicliques) {
        add_biclique(left, right);
        if (both_ways) add_biclique(right, left);
    }
    return structure_of(n, std::move(blocks));
}

// The two operands of a gate are disjoint. So if the gate is part of a clique, making it a connect,
// once each way round, gives the edges between them.
Program program_of_cover(const BlockCover<Id>& cover, Id n, std::uint64_t work) {
    std::vector<std::span<const Id>> sets(cover.cliques.begin(), cover.cliques.end());
    for (const Biclique<Id>& biclique : cover.bicliques) {
        sets.insert(sets.end(), {biclique.left, biclique.right});
    }
    const Circuit unions = shared_unions(sets, n, work);
    const auto cliques = std::span(unions.outputs).first(cover.cliques.size());
    std::vector<bool> is_in_clique(unions.wires());
    for (const Id wire : cliques) is_in_clique[wire] = true;
    for (Id wire = unions.wires(); wire-- > n;) {
        if (!is_in_clique[wire]) continue;
        is_in_clique[unions.step(wire).left()] = is_in_clique[unions.step(wire).right()] = true;
    }

    Program program(n);
    Buffer<Id> forward = first_ids(unions.wires());
    Buffer<Id> backward = forward;
    for (Id wire = n; wire < unions.wires(); ++wire) {
        const Step gate = unions.step(wire);
        forward[wire] =
            program.add(forward[gate.left()], forward[gate.right()], is_in_clique[wire]);
        if (!is_in_clique[wire]) continue;
        backward[wire] = program.add(backward[gate.right()], backward[gate.left()], connect_tag);
    }

    BalancedSum top(program);
    for (const Id wire : cliques) top.add(program.add(forward[wire], backward[wire]));
    std::size_t next = cliques.size();
    for (const Biclique<Id>& biclique : cover.bicliques) {
        const Id left = forward[unions.outputs[next++]];
        const Id right = forward[unions.outputs[next++]];
        top.add(program.add(left, right, connect_tag));
        if (biclique.both_ways) top.add(program.add(right, left, connect_tag));
    }
    const Buffer<Id> uses = unions.count_uses();
    for (Id v = 0; v < n; ++v) {
        if (uses[v] == 0) top.add(v);
    }
    program.outputs = {top.total()};
    return program;
}

}  // namespace alga::detail
