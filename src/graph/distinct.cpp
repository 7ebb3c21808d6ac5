#include "graph/distinct.hpp"

#include "detail/id_table.hpp"

#include <alga/detail/expression.hpp>

#include <algorithm>

namespace alga::detail {

Buffer<Id> distinct_nodes(std::span<const Id> nodes) {
    IdTable seen;
    seen.make_room(nodes.size());
    Buffer<Id> result;
    result.reserve(nodes.size());
    constexpr std::size_t lookahead = 16;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        if (i + lookahead < nodes.size()) seen.prefetch(IdTable::tag_of(nodes[i + lookahead]));
        const Id node = nodes[i];
        if (node == empty_node || seen.find(IdTable::tag_of(node)) != none) continue;
        seen.insert(IdTable::tag_of(node), node);
        result.push_back(node);
    }
    return result;
}

bool are_distinct(std::span<const Id> nodes) {
    return distinct_nodes(nodes).size() + std::ranges::count(nodes, empty_node) == nodes.size();
}

}  // namespace alga::detail
