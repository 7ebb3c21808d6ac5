#include "graph/distinct.hpp"

#include <alga/graph/families.hpp>

#include <algorithm>

namespace alga::detail {
namespace {

/// The overlay of the inputs begin .. end-1.
Id add_vertices(Program& program, std::size_t begin, std::size_t end) {
    BalancedSum sum(program);
    for (std::size_t i = begin; i < end; ++i) sum.add(static_cast<Id>(i));
    return sum.total();
}

/// The edges from input i to the next, for every `stride`-th i below `count`, wrapping around.
Id add_edges(Program& program, Id count, Id stride) {
    BalancedSum sum(program);
    for (Id i = 0; i < count; i += stride) {
        sum.add(program.add(i, (i + 1) % program.inputs, connect_tag));
    }
    return sum.total();
}

/// Each part connected to every other one.
Id add_both_ways(Program& program, Buffer<Id> parts) {
    const Id forward = program.add_all(parts, connect_tag);
    if (parts.size() < 2) return forward;
    std::ranges::reverse(parts);
    return program.add(forward, program.add_all(parts, connect_tag));
}

Id add_family(Program& program, Family family) {
    const Id n = program.inputs;
    switch (family) {
        case Family::vertices:
            break;
        case Family::edges:
            return add_edges(program, n, 2);
        case Family::path:
            if (n < 2) break;
            return add_edges(program, n - 1, 1);
        case Family::circuit:
            return add_edges(program, n, 1);
        case Family::clique:
            return program.add_all(first_ids(n), connect_tag);
        case Family::complete:
            return add_both_ways(program, first_ids(n));
    }
    return add_vertices(program, 0, n);
}

Expression build_family(Family family, std::span<const Id> leaves) {
    Program program(leaves.size());
    program.outputs = {add_family(program, family)};
    return build(program, leaves).marked_regular(are_distinct(leaves));
}

}  // namespace

Expression make_family(Family family, const Leaves& leaves) {
    // Elsewhere a repeat has its meaning. Here it would give a self-loop.
    if (family == Family::complete) return build_family(family, distinct_nodes(leaves.ids()));
    return build_family(family, leaves.ids());
}

Expression make_family(GroupFamily family, const Groups& groups) {
    Program program(groups.leaves.ids().size());
    Buffer<Id> parts;
    std::size_t begin = 0;
    for (const std::size_t end : groups.ends) {
        if (family == GroupFamily::stars) {
            const Id leaves = add_vertices(program, begin + 1, end);
            parts.push_back(program.add(static_cast<Id>(begin), leaves, connect_tag));
        } else if (begin < end) {
            parts.push_back(add_vertices(program, begin, end));
        }
        begin = end;
    }
    program.outputs = {family == GroupFamily::multipartite
                           ? add_both_ways(program, parts)
                           : program.add_all(parts, family == GroupFamily::biclique)};
    return build(program, groups.leaves.ids()).marked_regular(are_distinct(groups.leaves.ids()));
}

Expression combine_all(std::span<const Expression> parts, bool connect) {
    Buffer<Id> roots;
    for (const Expression& part : parts) roots.push_back(part.id());
    Program program(roots.size());
    program.outputs = {program.add_all(first_ids(roots.size()), connect)};
    return build(program, roots);
}

}  // namespace alga::detail
