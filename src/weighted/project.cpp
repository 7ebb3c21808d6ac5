#include "weighted/projection_part.hpp"
#include "weighted/state.hpp"

namespace alga::detail {
namespace {

/// A row for each group.
ValuedLists checked_members(const ProjectionInput& input) {
    const auto name = [&](Cell cell) {
        return "member " + input.spell_member(input.members.labels[cell.column]) + " of group " +
               input.spell_group(input.groups.labels[cell.row]);
    };
    Buffer<Cell> cells(input.members.ranks.size());
    for (std::size_t i = 0; i < cells.size(); ++i) {
        cells[i] = {input.groups.ranks[i], input.members.ranks[i]};
    }
    for (std::size_t i = 0; i < input.values.size(); ++i) {
        const double value = input.values[i];
        if (!std::isfinite(value)) {
            throw InvalidArgument(name(cells[i]) + " has the value " + describe(value) +
                                  "; give it a finite one, or leave it out");
        }
        if (value < 0 && input.weighting == Weighting::jaccard) {
            throw InvalidArgument(name(cells[i]) + " has the value " + describe(value) +
                                  ", and Jaccard takes none below 0; use cosine for those");
        }
    }
    const auto on_repeat = [&](Cell cell, double a, double b) {
        if (input.combine) return combined_weight(*input.combine, a, b);
        throw InvalidArgument(name(cell) + " is listed twice, with the values " + describe(a) +
                              " and " + describe(b) +
                              "; list it once, or set combine to sum, min or max");
    };
    return lists_of_cells(static_cast<Id>(input.groups.labels.size()),
                          static_cast<Id>(input.members.labels.size()), std::move(cells),
                          input.values, on_repeat);
}

double checked_group_weight(const ProjectionInput& input, Id group, Id size) {
    const bool is_newman = input.weighting == Weighting::newman;
    if (size == 1 && (is_newman || input.weighting == Weighting::count)) return 1;
    const double weight = input.group_weight(input.groups.labels[group], size);
    if (!(weight >= 0 && std::isfinite(weight))) {
        throw InvalidArgument("group " + input.spell_group(input.groups.labels[group]) +
                              ", of size " + describe(size) + ", has the weight " +
                              describe(weight) + "; give it a finite one of at least 0");
    }
    return is_newman ? weight / (size - 1) : weight;
}

}  // namespace

Weights project(const ProjectionInput& input) {
    const auto n = static_cast<Id>(input.members.labels.size());
    if (n == 0) return no_weights();
    const ValuedLists members = checked_members(input);
    Buffer<double> weights(members.size());
    for (Id group = 0; group < members.size(); ++group) {
        weights[group] = checked_group_weight(input, group, members.length(group));
    }
    const auto by_size = Lists<Id>::group(n + 1, [&](auto put) {
        for (Id group = 0; group < members.size(); ++group) put(members.length(group), group);
    });
    Buffer<double> sorted_weights;
    for (const Id group : by_size.items) sorted_weights.push_back(weights[group]);
    const auto part = std::make_shared<ProjectionPart>(
        n, chosen_lists(members, by_size.items), std::move(sorted_weights),
        input.weighting == Weighting::newman ? Weighting::count : input.weighting);
    if (const Id member = part->first_overflow(); member != none) {
        throw InvalidArgument("the values and group weights of member " +
                              input.spell_member(input.members.labels[member]) +
                              " are too large to multiply; scale them down");
    }
    return make_weights({{part, 1, input.members.labels}}, input.spell_member);
}

}  // namespace alga::detail
