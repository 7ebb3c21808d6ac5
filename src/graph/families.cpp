#include "structure/express.hpp"
#include "structure/layers/blocks.hpp"
#include "structure/layers/ranges.hpp"
#include "structure/structure.hpp"

#include <alga/graph/families.hpp>

#include <vector>

namespace alga::detail {
namespace {

/// The edges from vertex i to the next, for every `stride`-th i below `count`, wrapping around.
Id add_edges(Program& program, std::span<const Id> vertices, std::size_t count,
             std::size_t stride) {
    BalancedSum sum(program);
    for (std::size_t i = 0; i < count; i += stride) {
        sum.add(program.add(vertices[i], vertices[(i + 1) % vertices.size()], connect_tag));
    }
    return sum.total();
}

/// Drops repeated vertices, which the other families keep, because here they would give self-loops.
Id add_complete(Program& program, std::span<const Id> vertices) {
    std::vector<bool> is_seen(program.inputs);
    Buffer<Id> distinct;
    for (const Id v : vertices) {
        if (!is_seen[v]) distinct.push_back(v);
        is_seen[v] = true;
    }
    return add_both_ways(program, distinct);
}

Id add_family(Program& program, Family family, std::span<const Id> vertices) {
    const std::size_t n = vertices.size();
    switch (family) {
        case Family::vertices:
            break;
        case Family::edges:
            return add_edges(program, vertices, n, 2);
        case Family::path:
            if (n < 2) break;
            return add_edges(program, vertices, n - 1, 1);
        case Family::circuit:
            return add_edges(program, vertices, n, 1);
        case Family::clique:
            return program.add_all(vertices, connect_tag);
        case Family::complete:
            return add_complete(program, vertices);
    }
    return program.add_all(vertices);
}

}  // namespace

Dag make_family(Family family, const Numbered& vertices) {
    Program program(vertices.labels.size());
    program.outputs = {add_family(program, family, vertices.ranks)};
    const Id n = program.inputs;
    if (family == Family::complete)
        return {vertices.labels, std::move(program), Structure(n, {}, true, {}, true)};
    if (family != Family::clique || !vertices.are_distinct())
        return {vertices.labels, std::move(program)};
    Lists<Run> later;
    for (Id at = 1; at < n; ++at, later.close_list()) later.items.push_back({at, n});
    const LayerPtr ranges =
        std::make_shared<Ranges>(vertices.ranks, std::move(later), Lists<Run>());
    return {vertices.labels, std::move(program), Structure(n, {ranges})};
}

Dag make_family(GroupFamily family, const Groups& groups) {
    Program program(groups.members.labels.size());
    Buffer<Id> parts;
    std::size_t begin = 0;
    for (const std::size_t end : groups.ends) {
        const auto group = std::span(groups.members.ranks).subspan(begin, end - begin);
        if (family == GroupFamily::stars) {
            const Id leaves = program.add_all(group.subspan(1));
            parts.push_back(program.add(group.front(), leaves, connect_tag));
        } else if (!group.empty()) {
            parts.push_back(program.add_all(group));
        }
        begin = end;
    }
    const bool is_symmetric = family == GroupFamily::multipartite;
    program.outputs = {is_symmetric ? add_both_ways(program, parts)
                                    : program.add_all(parts, family == GroupFamily::biclique)};
    if (!is_symmetric || !groups.members.are_distinct())
        return {groups.members.labels, std::move(program)};

    // The complement of a clique on each part.
    const Id n = program.inputs;
    Pattern cliques{n, {{0}, groups.members.ranks}};
    cliques.rows.starts.insert(cliques.rows.starts.end(), groups.ends.begin(), groups.ends.end());
    return {groups.members.labels, std::move(program),
            Structure(n, layers_of(n, {sorted(std::move(cliques)).rows}), true, {}, true)};
}

// The same balanced tree as `Program::add_all` makes.
Expression combine_all(std::span<const Expression> parts, bool connect) {
    std::vector<Expression> pending;
    std::size_t count = 0;
    const auto take_last = [&](const Expression& right) {
        Expression both = make_node(pending.back(), right, connect);
        pending.pop_back();
        return both;
    };
    for (Expression term : parts) {
        for (std::size_t carry = count++; carry % 2 != 0; carry /= 2) term = take_last(term);
        pending.push_back(std::move(term));
    }
    Expression all;
    while (!pending.empty()) all = take_last(all);
    return all;
}

}  // namespace alga::detail
