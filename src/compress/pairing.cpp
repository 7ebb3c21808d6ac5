#include "compress/pairing.hpp"

#include "compress/near_twins.hpp"

#include <alga/detail/dag.hpp>

namespace alga::detail {
namespace {

/// Adds a leftover pair to the star of whichever end has more of them. Returns the stars by the
/// side of the centre that they lie on, and then by centre.
Lists<Id> leftover_stars(std::span<const Cell> pairs, Id nodes, bool is_undirected) {
    const Id shift = is_undirected ? 0 : nodes;
    Buffer<Id> counts(nodes + shift, 0);
    for (const auto [from, to] : pairs) {
        ++counts[from];
        ++counts[to + shift];
    }
    return Lists<Id>::group(counts.size(), [&](auto put) {
        for (const auto [from, to] : pairs) {
            counts[from] >= counts[to + shift] ? put(from, to) : put(to + shift, from);
        }
    });
}

/// A chain of merges with the same link becomes a balanced tree. The edges back of a link both ways
/// go straight to the top, so that no operand of a connect names a vertex twice.
Program program_of_contraction(const Contraction& found, Id n, bool is_undirected) {
    using enum Merge::Link;
    const auto nodes = static_cast<Id>(n + found.merges.size());
    const auto merge_at = [&](Id node) { return found.merges[node - n]; };
    Buffer<Id> uses(nodes, 0);
    std::vector<bool> has_like_parent(nodes);
    for (const auto [from, to] : found.leftover) uses[from] = uses[to] = 2;
    const auto is_needed = [&](Id node) { return uses[node] > 0 || merge_at(node).link != apart; };
    for (Id node = nodes; node-- > n;) {
        if (!is_needed(node)) continue;
        for (const Id part : {merge_at(node).left, merge_at(node).right}) {
            ++uses[part];
            has_like_parent[part] = part >= n && merge_at(part).link == merge_at(node).link;
        }
    }
    const auto is_inner = [&](Id node) { return uses[node] == 1 && has_like_parent[node]; };

    Program program(n);
    BalancedSum top(program);
    Buffer<Id> wires = first_ids(nodes);
    Buffer<Id> stack;
    Buffer<Id> terms;
    for (Id node = 0; node < nodes; ++node) {
        if (node < n && uses[node] == 0) top.add(node);
        if (node < n || !is_needed(node) || is_inner(node)) continue;
        terms.clear();
        for (stack.push_back(node); !stack.empty();) {
            const Id part = stack.back();
            stack.pop_back();
            if (part == node || is_inner(part)) {
                stack.insert(stack.end(), {merge_at(part).right, merge_at(part).left});
            } else {
                terms.push_back(wires[part]);
            }
        }
        wires[node] = program.add_all(terms, merge_at(node).link != apart);
        Id rest = uses[node] == 0 ? wires[node] : none;
        if (merge_at(node).link == both_ways) {
            std::ranges::reverse(terms);
            rest = program.add(rest, program.add_all(terms, connect_tag));
        }
        top.add(rest);
    }

    const Lists<Id> stars = leftover_stars(found.leftover, nodes, is_undirected);
    for (Id star = 0; star < stars.size(); ++star) {
        if (stars[star].empty()) continue;
        BalancedSum sum(program);
        for (const Id node : stars[star]) sum.add(wires[node]);
        const Id leaves = sum.total();
        const Id centre = wires[star % nodes];
        if (star < nodes) top.add(program.add(centre, leaves, connect_tag));
        if (star >= nodes || is_undirected) top.add(program.add(leaves, centre, connect_tag));
    }
    program.outputs = {top.total()};
    return program;
}

/// Takes the leftover pairs as a graph on the nodes that they name, and contracts that.
void contract_leftover(Contraction& found, Id n, bool is_undirected, std::uint64_t round_steps,
                       StepBudget& budget) {
    Buffer<Id> vertex_of(n + found.merges.size(), none);
    Buffer<Id> node_of;
    for (Cell& pair : found.leftover) {
        for (Id* end : {&pair.row, &pair.column}) {
            if (vertex_of[*end] == none) {
                vertex_of[*end] = static_cast<Id>(node_of.size());
                node_of.push_back(*end);
            }
            *end = vertex_of[*end];
        }
    }
    budget.spend(32 * found.leftover.size());
    Contraction next = merge_near_twins(
        Adjacency::of_cells(static_cast<Id>(node_of.size()), found.leftover, is_undirected),
        round_steps, budget);
    for (const Merge merge : next.merges) {
        node_of.push_back(static_cast<Id>(n + found.merges.size()));
        found.merges.push_back({node_of[merge.left], node_of[merge.right], merge.link});
    }
    for (Cell& pair : next.leftover) pair = {node_of[pair.row], node_of[pair.column]};
    found.leftover = std::move(next.leftover);
}

}  // namespace

std::optional<Program> pair_up(Adjacency graph, std::uint64_t work, std::size_t enough) {
    const Id n = graph.size();
    const bool is_undirected = graph.is_undirected();
    StepBudget budget(32 * work);
    const std::uint64_t round_steps = work / 2;
    Contraction found = merge_near_twins(std::move(graph), round_steps, budget);
    if (2 * found.leftover.size() / 3 > enough) return std::nullopt;
    Program best = program_of_contraction(found, n, is_undirected);
    for (bool pays = true; pays && !found.leftover.empty() && !budget.is_spent();) {
        contract_leftover(found, n, is_undirected, round_steps, budget);
        Program next = program_of_contraction(found, n, is_undirected);
        pays = next.wires() < best.wires() - best.wires() / 50;
        if (next.wires() < best.wires()) best = std::move(next);
    }
    return best;
}

}  // namespace alga::detail
