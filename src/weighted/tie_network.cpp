#include "weighted/tie_network.hpp"

#include "weighted/tally.hpp"

#include <alga/interrupt.hpp>

namespace alga::detail {

void TieNetwork::close_group(double weight) {
    const Id first = members.ids.starts.back();
    if (members.entry_count() < first + 2) {
        members.ids.items.resize(first);
        members.values.resize(first);
        return;
    }
    members.ids.close_list();
    group_weights.push_back(weight);
}

TieNetwork merged_network(const TieNetwork& network, std::span<const Id> class_of, Id count) {
    TieNetwork merged;
    merged.strengths.assign(count, {});
    WeightTally tally(count);
    for (Id group = 0; group < network.members.size(); ++group) {
        if (group % 4096 == 0) interruption_point();
        network.members.for_each(group, [&](Id node, double a) { tally.add(class_of[node], a); });
        for (const Id node : tally.ids()) merged.members.push(node, tally[node]);
        tally.clear();
        merged.close_group(network.group_weights[group]);
    }
    merged.index_groups();

    const auto nodes = Lists<Id>::group(count, [&](auto put) {
        for (Id node = 0; node < network.size(); ++node) put(class_of[node], node);
    });
    WeightedRow scratch;
    for (Id own = 0; own < count; ++own) {
        for (const Id node : nodes[own]) {
            if (node % 256 == 0) interruption_point();
            merged.strengths[own].add(network.strengths[node]);
            network.for_each_tie(node, scratch,
                                 [&](Id other, double tie) { tally.add(class_of[other], tie); });
        }
        for (const Id other : tally.ids()) {
            if (other != own) merged.pairs.push(other, tally[other]);
        }
        tally.clear();
        merged.pairs.ids.close_list();
    }
    return merged;
}

TieNetwork network_within(const TieNetwork& network, std::span<const Id> class_of) {
    TieNetwork within;
    within.strengths = network.strengths;
    for (Id node = 0; node < network.size(); ++node) {
        network.pairs.for_each(node, [&](Id other, double tie) {
            if (class_of[other] == class_of[node]) within.pairs.push(other, tie);
        });
        within.pairs.ids.close_list();
    }
    // The members of a group are chained by class.
    const ValuedLists& members = network.members;
    Buffer<Id> last_of(network.size(), none);
    Buffer<Id> earlier;
    for (Id group = 0; group < members.size(); ++group) {
        if (group % 4096 == 0) interruption_point();
        const std::span<const Id> nodes = members.ids[group];
        earlier.resize(nodes.size());
        for (Id i = 0; i < nodes.size(); ++i)
            earlier[i] = std::exchange(last_of[class_of[nodes[i]]], i);
        for (const Id node : nodes) {
            const Id last = std::exchange(last_of[class_of[node]], none);
            if (last == none || earlier[last] == none) continue;
            for (Id i = last; i != none; i = earlier[i]) {
                within.members.push(nodes[i], members.values[members.begin(group) + i]);
            }
            within.close_group(network.group_weights[group]);
        }
    }
    within.index_groups();
    return within;
}

}  // namespace alga::detail
