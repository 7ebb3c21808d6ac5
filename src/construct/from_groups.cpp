#include "circuit/operator_state.hpp"
#include "structure/express.hpp"
#include "structure/layers/blocks.hpp"
#include "structure/structure.hpp"

#include <alga/construct/from_groups.hpp>
#include <alga/query/shared_groups.hpp>

namespace alga::detail {
namespace {

Lists<Id> members_by_group(const Memberships& memberships) {
    return sorted(
               group_by_row(memberships.group_count, memberships.members.size(), memberships.cells))
        .rows;
}

}  // namespace

Memberships memberships_of(const Groups& groups) {
    if (groups.ends.size() >= id_limit) Program::throw_too_many_wires();
    Buffer<Cell> cells;
    cells.reserve(groups.members.ranks.size());
    for (Id group = 0; group < groups.ends.size(); ++group) {
        while (cells.size() < groups.ends[group]) {
            cells.push_back({group, groups.members.ranks[cells.size()]});
        }
    }
    return {groups.members.labels, groups.ends.size(), std::move(cells)};
}

Memberships memberships_of(const Numbered& members, const Numbered& groups) {
    Buffer<Cell> cells(members.ranks.size());
    for (std::size_t i = 0; i < cells.size(); ++i) cells[i] = {groups.ranks[i], members.ranks[i]};
    return {members.labels, groups.labels.size(), std::move(cells)};
}

Dag from_memberships(Memberships memberships) {
    const Lists<Id> groups = members_by_group(memberships);
    memberships.cells = {};
    Program program(memberships.members.size());
    program.steps.reserve(2 * groups.items.size());
    BalancedSum sum(program);
    BlockList blocks;
    blocks.cliques.items.reserve(groups.items.size());
    for (Id group = 0; group < groups.size(); ++group) {
        sum.add(add_both_ways(program, groups[group]));
        if (groups[group].size() > 1) blocks.cliques.push_list(groups[group]);
    }
    program.outputs = {sum.total()};
    const Id n = program.inputs;
    return {std::move(memberships.members), std::move(program),
            Structure(n, layers_of(n, std::move(blocks)), false, {}, true)};
}

DenseOperator shared_groups_operator(const Memberships& memberships) {
    return make_group_operator(members_by_group(memberships), memberships.members.size());
}

}  // namespace alga::detail
